// The glyphs of the B9351 and the Sanders 620, rasterized from rtl/stream/strokes.txt.
#pragma once

#include <array>
#include <cstdint>
#include <string_view>

namespace blockterm {

constexpr int kStrokeGlyphWidth = 7;
constexpr int kMostStrokes = 12;

// Top row first; bit 6 is the leftmost dot.
using StrokeGlyph = std::array<std::uint8_t, 13>;
using StrokeFont = std::array<StrokeGlyph, 128>;

// `code` is 0 to 127. A code that the font does not draw is blank.
const StrokeGlyph& stroke_glyph(int code);

// Throws InputError, which names the line, for text that is not in the format of strokes.txt.
StrokeFont parse_stroke_font(std::string_view text);

}  // namespace blockterm
