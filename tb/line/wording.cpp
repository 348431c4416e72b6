#include "line/wording.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "line/line_code.hpp"
#include "support/text.hpp"

namespace blockterm {
namespace {

std::string excerpt(std::string_view text, size_t difference, bool ebcdic) {
  constexpr size_t kReach = 80;
  if (text.empty()) return "nothing";
  const size_t from = difference - std::min(difference, kReach);
  const size_t to = difference + kReach;
  return fmt::format("{}\"{}\"{}", from > 0 ? "..." : "",
                     spelled(text.substr(from, to - from), ebcdic), to < text.size() ? "..." : "");
}

}  // namespace

std::string abridged(std::string_view text) {
  constexpr size_t kLongest = 60;
  return text.size() <= kLongest ? std::string(text)
                                 : fmt::format("{}...", text.substr(0, kLongest));
}

std::string milliseconds(Duration time) {
  return fmt::format("{}.{:03} ms", time.count() / 1000, time.count() % 1000);
}

std::string spelled(std::string_view characters, bool ebcdic) {
  if (!ebcdic) return printable(characters);
  std::string text;
  for (const char byte : characters) {
    const char c = from_ebcdic(byte);
    text += to_ebcdic(c) == byte && c != '<'
                ? printable({&c, 1})
                : fmt::format("<x{:02X}>", static_cast<std::uint8_t>(byte));
  }
  return text;
}

size_t first_difference(std::string_view a, std::string_view b) {
  return std::mismatch(a.begin(), a.end(), b.begin(), b.end()).first - a.begin();
}

std::string side_by_side(std::string_view expected, std::string_view actual, bool ebcdic,
                         std::string_view expected_label, std::string_view actual_label) {
  const size_t at = first_difference(expected, actual);
  return fmt::format("\n  {:8} {}\n  {:8} {}", expected_label, excerpt(expected, at, ebcdic),
                     actual_label, excerpt(actual, at, ebcdic));
}

}  // namespace blockterm
