#include "support/text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <cctype>

#include "support/ascii.hpp"
#include "support/errors.hpp"

namespace blockterm {
namespace {

// Insertions, deletions, replacements and swaps of neighbours each count one.
size_t edit_distance(const std::string& a, const std::string& b) {
  std::vector<std::vector<size_t>> cost(a.size() + 1, std::vector<size_t>(b.size() + 1));
  for (size_t i = 0; i <= a.size(); ++i) {
    for (size_t j = 0; j <= b.size(); ++j) {
      if (i == 0 || j == 0) {
        cost[i][j] = i + j;
        continue;
      }
      cost[i][j] = std::min({cost[i - 1][j] + 1, cost[i][j - 1] + 1,
                             cost[i - 1][j - 1] + (a[i - 1] == b[j - 1] ? 0 : 1)});
      if (i > 1 && j > 1 && a[i - 1] == b[j - 2] && a[i - 2] == b[j - 1]) {
        cost[i][j] = std::min(cost[i][j], cost[i - 2][j - 2] + 1);
      }
    }
  }
  return cost[a.size()][b.size()];
}

bool is_hex_digit(char c) { return std::isxdigit(static_cast<unsigned char>(c)) != 0; }

}  // namespace

std::string to_lower(std::string_view text) {
  std::string result(text);
  for (char& c : result) c = static_cast<char>(std::tolower(static_cast<unsigned char>(c)));
  return result;
}

std::string to_upper(std::string_view text) {
  std::string result(text);
  for (char& c : result) c = static_cast<char>(std::toupper(static_cast<unsigned char>(c)));
  return result;
}

std::string_view trimmed(std::string_view text) {
  text.remove_prefix(std::min(text.find_first_not_of(" \t"), text.size()));
  return text.substr(0, text.find_last_not_of(" \t") + 1);
}

std::string_view unquoted(std::string_view text) {
  const bool quoted = text.size() >= 2 && text.front() == text.back() &&
                      (text.front() == '"' || text.front() == '\'');
  return quoted ? text.substr(1, text.size() - 2) : text;
}

std::string_view as_on_or_off(std::string_view word) {
  const std::string lower = to_lower(word);
  return lower == "true" ? "on" : lower == "false" ? "off" : word;
}

// In the order of their codes, DEL aside.
const std::vector<std::string>& character_names() {
  static const std::vector<std::string> names = {
      "NUL", "SOH", "STX", "ETX", "EOT", "ENQ", "ACK", "BEL", "BS",  "HT",  "LF",  "VT",
      "FF",  "CR",  "SO",  "SI",  "DLE", "DC1", "DC2", "DC3", "DC4", "NAK", "SYN", "ETB",
      "CAN", "EM",  "SUB", "ESC", "FS",  "GS",  "RS",  "US",  "SP",  "DEL"};
  return names;
}

std::optional<char> character_named(std::string_view name) {
  const std::string upper = to_upper(name);
  if (upper == "DEL") return ascii::DEL;
  const auto& names = character_names();
  const auto found = std::find(names.begin(), names.end(), upper);
  if (found != names.end()) return static_cast<char>(found - names.begin());
  if (upper.size() == 3 && upper[0] == 'X' && is_hex_digit(upper[1]) && is_hex_digit(upper[2])) {
    return static_cast<char>(std::stoi(upper.substr(1), nullptr, 16));
  }
  return std::nullopt;
}

std::string decode_characters(std::string_view text) {
  std::string bytes;
  for (size_t at = 0; at < text.size(); ++at) {
    if (text[at] != '<') {
      bytes += text[at];
      continue;
    }
    const size_t close = text.find('>', at);
    if (close == std::string_view::npos) throw InputError("'<' without '>'; write <x3C> for '<'");
    const std::string_view name = text.substr(at + 1, close - at - 1);
    const auto character = character_named(name);
    if (!character) {
      throw InputError(
          fmt::format("unknown character <{}>{}", name, did_you_mean(name, character_names())));
    }
    bytes += *character;
    at = close;
  }
  return bytes;
}

std::string printable(std::string_view bytes) {
  std::string text;
  for (const char c : bytes) {
    const auto code = static_cast<unsigned char>(c);
    if (code < ' ') {
      text += fmt::format("<{}>", character_names()[code]);
    } else if (c == ascii::DEL) {
      text += "<DEL>";
    } else if (code > 0x7F || c == '<') {
      text += fmt::format("<x{:02X}>", code);
    } else {
      text += c;
    }
  }
  return text;
}

std::string did_you_mean(std::string_view wrong, const std::vector<std::string>& valid) {
  constexpr size_t kLongestName = 64;
  if (wrong.empty() || wrong.size() > kLongestName) return "";
  const std::string* nearest = nullptr;
  size_t least = std::max<size_t>(2, wrong.size() / 2) + 1;
  for (const std::string& name : valid) {
    const size_t distance = edit_distance(to_lower(wrong), to_lower(name));
    if (distance < least) {
      least = distance;
      nearest = &name;
    }
  }
  return nearest == nullptr ? "" : fmt::format(" (did you mean {}?)", *nearest);
}

}  // namespace blockterm
