#include "scenario/setting_list.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <optional>

#include "support/errors.hpp"
#include "support/text.hpp"

namespace blockterm {
namespace {

constexpr std::string_view kBlanks = " \t";

size_t end_of_word(std::string_view text, size_t from) {
  return std::min(text.find_first_of(kBlanks, from), text.size());
}

std::optional<std::vector<Setting>> exact_settings(std::string_view words, const Model& model) {
  std::vector<Setting> settings;
  try {
    for (size_t end = 0; !words.empty(); words = trimmed(words.substr(end))) {
      end = end_of_word(words, 0);
      settings.push_back(parse_exact_setting(words.substr(0, end), model));
    }
  } catch (const InputError&) {
    return std::nullopt;
  }
  return settings;
}

// A value in quotes runs to the first word that ends in the same quote.
size_t end_of_value(std::string_view words, size_t start) {
  const char quote = words[start];
  if (quote == '"' || quote == '\'') {
    for (size_t at = start; (at = words.find(quote, at + 1)) != std::string_view::npos;) {
      if (end_of_word(words, at) == at + 1) return at + 1;
    }
  }
  return end_of_word(words, start);
}

bool starts_like_a_setting(std::string_view word) {
  constexpr size_t kShortestName = 2;
  const size_t end = to_lower(word).find_first_not_of("abcdefghijklmnopqrstuvwxyz0123456789-");
  return end != std::string::npos && end >= kShortestName && word[end] == '=';
}

size_t end_of_setting(std::string_view words) {
  const size_t equals = words.find_first_not_of(kBlanks, words.find_first_of(" \t="));
  if (equals == std::string_view::npos || words[equals] != '=') return end_of_word(words, 0);
  const size_t start = words.find_first_not_of(kBlanks, equals + 1);
  if (start == std::string_view::npos) return words.size();
  const size_t end = end_of_value(words, start);
  const bool lacks_value =
      start > equals + 1 && starts_like_a_setting(words.substr(start, end - start));
  return lacks_value ? equals + 1 : end;
}

}  // namespace

std::vector<Setting> parse_settings(std::string_view words, const Model& model) {
  words = trimmed(words);
  if (words.empty()) throw InputError("NAME=VALUE is missing");
  if (auto exact = exact_settings(words, model)) return *exact;
  std::vector<Setting> settings;
  for (size_t end = 0; !words.empty(); words = trimmed(words.substr(end))) {
    end = end_of_setting(words);
    std::string setting(words.substr(0, end));
    // With a blank after its name it is not exact, so no blank or quote goes into the value.
    if (end_of_word(setting, 0) < end) setting.insert(setting.find('='), " ");
    settings.push_back(parse_setting(setting, model));
  }
  return settings;
}

std::string doubt_about(const Setting& setting, std::string_view words) {
  const std::string_view value = setting.value, inner = unquoted(value);
  const bool has_quotes = inner != value && !inner.empty();
  if (!has_quotes && as_on_or_off(value) == value) return "";
  if (words.find("=" + setting.value) == std::string_view::npos) return "";
  return fmt::format("{} is set to the {} characters {}; for {}, write {} = {}", setting.name,
                     decode_characters(value).size(), value,
                     has_quotes ? "those without the quotes" : "its usual meaning", setting.name,
                     value);
}

}  // namespace blockterm
