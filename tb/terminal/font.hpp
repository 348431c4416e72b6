// The character generator's glyphs, read from the font files in rtl/video.
#pragma once

#include <cstdint>
#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace blockterm {

struct DotMatrix {
  int width;
  int height;
};
constexpr DotMatrix kSmallMatrix = {5, 7}, kLargeMatrix = {7, 9};

// Top row first; bit 0 is the rightmost dot.
using Glyph = std::vector<std::uint8_t>;
// By character, in UTF-8.
using Font = std::map<std::string, Glyph>;

const Font& small_font();
const Font& large_font();

// The small glyph of an ASCII code, 0 to 127.
const Glyph& glyph(int code);

// Throws InputError, which names `file` and the line, for text that is not in the format of
// font.txt.
Font parse_font(std::string_view text, std::string_view file, DotMatrix matrix);

}  // namespace blockterm
