#include "command.hpp"

#include <algorithm>
#include <cctype>
#include <string_view>
#include <utility>

#include "support/errors.hpp"

namespace blockterm {

Argument flag(std::string name, std::string help, bool& target) {
  return {std::move(name), "", std::move(help), [&target](const std::string&) { target = true; }};
}

Argument text_option(std::string name, std::string value_name, std::string help,
                     std::string& target) {
  return {std::move(name), std::move(value_name), std::move(help),
          [&target](const std::string& value) {
            if (value.empty()) throw InputError("the value is empty");
            target = value;
          }};
}

std::string shell_word(const std::string& word) {
  const auto is_plain = [](char c) {
    return std::isalnum(static_cast<unsigned char>(c)) != 0 ||
           std::string_view("-_./=+,:@").find(c) != std::string_view::npos;
  };
  if (!word.empty() && std::all_of(word.begin(), word.end(), is_plain)) return word;
  std::string quoted = "'";
  for (const char c : word) quoted += c == '\'' ? "'\\''" : std::string(1, c);
  return quoted + "'";
}

std::string shell_path(const std::string& path) {
  return shell_word(path.rfind('-', 0) == 0 ? "./" + path : path);
}

}  // namespace blockterm
