// The text between a statement's quotes. Repeats stay folded until the statement runs.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "terminal/character_set.hpp"

namespace blockterm {

struct Piece {
  enum class Kind : std::uint8_t {
    Character,  // ASCII, translated on an EBCDIC line
    Byte,       // <xNN>, never translated
    Bcc,
    BadBcc,
  };

  Kind kind = Kind::Character;
  char code = 0;
  bool bad_parity = false;  // <PE> and <FE> spoil only the first character of a piece
  bool bad_stop = false;
  std::uint32_t count = 1;

  bool is_check() const { return kind == Kind::Bcc || kind == Kind::BadBcc; }
};
using Text = std::vector<Piece>;

constexpr size_t kLongestText = size_t{1} << 20;

// What becomes of an ASCII character that the set lacks. The line needs them all, for polls and
// ESC sequences.
enum class MissingAscii { KeepsItsCode, IsRefused };

// Throws InputError for a wrong <name>, for a character that has no code, and for more than
// kLongestText characters after repeats.
Text parse_text(std::string_view source, const CharacterSet& set = usascii(),
                MissingAscii missing = MissingAscii::KeepsItsCode);

// What parse_text reads back as the same characters.
std::string to_string(const Text& text, const CharacterSet& set = usascii());

// Each character as itself.
Text plain_text(std::string_view characters);
Text plain_text(char character);

Text operator+(Text first, const Text& second);

// The codes of a text without block checks, untranslated and with repeats unfolded.
std::string characters_of(const Text& text);

}  // namespace blockterm
