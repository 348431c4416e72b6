// The character generator's glyphs, read from rtl/video/font.txt.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace blockterm {

// Top row first; bit 4 is the leftmost dot.
using Glyph = std::array<std::uint8_t, 7>;
using Font = std::array<Glyph, 128>;

// `code` is 0 to 127. A code that the font does not draw is blank.
const Glyph& glyph(int code);

// Throws InputError, which names the line, for text that is not in the format of font.txt.
Font parse_font(std::string_view text);

}  // namespace blockterm
