// The values of option `charset`: which character each code stands for, and its glyph.
// docs/character-sets.md gives the tables and their sources.
#pragma once

#include <array>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "terminal/font.hpp"

namespace blockterm {

class Configuration;

constexpr int kCharsetRegister = 0xA5;

struct CharacterSet {
  std::string name;
  std::array<std::string, 128> characters;  // by code, in UTF-8
  bool capitals_only = false;               // 60 to 7E hex look like 40 to 5E
  bool large = false;                       // drawn in 7x9 dots

  DotMatrix matrix() const { return large ? kLargeMatrix : kSmallMatrix; }

  // Blank for a control character that the set's terminals cannot store.
  const Glyph& glyph(int code) const;

  // Small national letters count as their capitals, and full-width Katakana as half-width.
  std::optional<char> code_of(std::string_view character) const;

  // The same, but `a` to `z` become capitals in a set that uses their codes for other letters.
  std::optional<char> nearest_code(std::string_view character) const;
};

// Numbered as in the register and in rtl/video/video_pkg.sv: USASCII first, Katakana last.
const std::vector<CharacterSet>& character_sets();
inline const CharacterSet& usascii() { return character_sets().front(); }
const CharacterSet& character_set(const Configuration& configuration);

}  // namespace blockterm
