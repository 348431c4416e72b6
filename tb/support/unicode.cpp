#include "support/unicode.hpp"

#include <utf8.h>

#include <cstdint>
#include <iterator>

namespace blockterm {

char32_t take_utf8(std::string_view& bytes) {
  constexpr size_t kLongestCharacter = 4;
  const std::string_view head = bytes.substr(0, kLongestCharacter);
  const char* next = head.data();
  const char* const end = next + head.size();
  if (utf8::find_invalid(next, end) == next) {
    bytes.remove_prefix(1);
    return kInvalidCharacter;
  }
  const char32_t character = utf8::next(next, end);
  bytes.remove_prefix(next - head.data());
  return character;
}

std::string_view first_utf8(std::string_view bytes) {
  std::string_view rest = bytes;
  take_utf8(rest);
  return bytes.substr(0, bytes.size() - rest.size());
}

std::vector<std::string> split_utf8(std::string_view bytes) {
  std::vector<std::string> characters;
  while (!bytes.empty()) bytes.remove_prefix(characters.emplace_back(first_utf8(bytes)).size());
  return characters;
}

std::string to_utf8(char32_t character) {
  std::string bytes;
  utf8::append(character, std::back_inserter(bytes));
  return bytes;
}

Transcoded from_utf16(std::string_view bytes, bool big_endian) {
  std::u16string units;
  for (; bytes.size() >= 2; bytes.remove_prefix(2)) {
    const auto high = static_cast<std::uint8_t>(bytes[big_endian ? 0 : 1]);
    const auto low = static_cast<std::uint8_t>(bytes[big_endian ? 1 : 0]);
    units += static_cast<char16_t>(high << 8 | low);
  }
  Transcoded result{{}, bytes.empty()};
  try {
    utf8::utf16to8(units.begin(), units.end(), std::back_inserter(result.utf8));
  } catch (const utf8::invalid_utf16&) {
    result.complete = false;
  }
  return result;
}

}  // namespace blockterm
