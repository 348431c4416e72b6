// UTF-8 and UTF-16, by utfcpp. Bad input is reported in the result, never by an exception.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace blockterm {

// Removes the first character from `bytes`, which is not empty. If that is not valid UTF-8, removes
// one byte and returns kInvalidCharacter.
constexpr char32_t kInvalidCharacter = 0xFFFFFFFF;
char32_t take_utf8(std::string_view& bytes);

// The bytes that take_utf8 would remove.
std::string_view first_utf8(std::string_view bytes);
std::vector<std::string> split_utf8(std::string_view bytes);

// `character` is a valid code point.
std::string to_utf8(char32_t character);

struct Transcoded {
  std::string utf8;  // up to the first fault
  bool complete = true;
};
Transcoded from_utf16(std::string_view bytes, bool big_endian);

}  // namespace blockterm
