#include "families/m46/golden/picture.hpp"

#include "families/m46/codes.hpp"
#include "golden/lamp_strip.hpp"
#include "support/ascii.hpp"
#include "terminal/font.hpp"

namespace blockterm::m46 {
namespace {

constexpr int kCellWidth = 8, kCellHeight = 18, kGlyphWidth = 5, kUnderlineHeight = 2;

Glyph shape_of(char c) {
  if (c == ascii::ETX) return {0x01, 0x01, 0x01, 0x01, 0x01, 0x01, 0x1F};
  if (c == ascii::SUB) return {0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F, 0x1F};
  return glyph(c == SPS || c == EPS || c == SBS || c == EBS ? ' ' : c);
}

// The cell's lines from `inverted_from` down have ink and paper swapped.
void draw_cell(Frame& frame, int column, int top, char c, Level ink, Level paper,
               int inverted_from = kCellHeight) {
  const Glyph shape = shape_of(c);
  for (int y = 0; y < kCellHeight; ++y) {
    const bool in_glyph = y >= 2 && y < 2 + 2 * static_cast<int>(shape.size());
    for (int x = 0; x < kCellWidth; ++x) {
      const bool dot = in_glyph && x >= 1 && x <= kGlyphWidth &&
                       (shape[y / 2 - 1] >> (kGlyphWidth - x) & 1) != 0;
      frame.at(column * kCellWidth + x, top + y) = dot != (y >= inverted_from) ? ink : paper;
    }
  }
}

void draw_lamps(Frame& frame, const Screen& screen) {
  const auto draw_letter = [&frame](int column, int top, char c, Level ink) {
    draw_cell(frame, column, top, c, ink, ink == Level::Black ? Level::Normal : Level::Black);
  };
  constexpr std::string_view kDigits = "0123456789ABCDEF";
  golden::LampStrip panel(frame, draw_letter, kPanelLamps, kRows * kCellHeight);
  for (int i = 0; i < kPanelLamps; ++i) panel.add(kDigits.substr(i, 1), screen.lamp(panel_lamp(i)));
  golden::LampStrip strip(frame, draw_letter);
  for (const Lamp lamp : {Lamp::Local, Lamp::Remote, Lamp::Lock, Lamp::Ctrl}) {
    strip.add(kLampNames.at(static_cast<size_t>(lamp)), screen.lamp(lamp));
  }
}

}  // namespace

Frame picture(const Screen& screen, const Configuration& options, Duration since_power_on) {
  const bool lit = since_power_on / std::chrono::milliseconds(250) % 2 == 0;
  const bool negative = options.is("polarity", "black-on-white");
  const int cursor_top = options.on("cursor-symbol") ? 0 : kCellHeight - kUnderlineHeight;
  Frame frame;
  bool blinking = false;
  for (int row = 0; row < kRows; ++row) {
    for (int column = 0; column < kColumns; ++column) {
      const char c = screen.rows.at(row).at(column);
      if (c == SBS || c == EBS) blinking = c == SBS;
      const bool cursor = lit && row == screen.cursor_row && column == screen.cursor_column;
      draw_cell(frame, column, row * kCellHeight, blinking && !lit ? ' ' : c,
                negative ? Level::Black : Level::Normal, negative ? Level::Normal : Level::Black,
                cursor ? cursor_top : kCellHeight);
    }
  }
  draw_lamps(frame, screen);
  return frame;
}

}  // namespace blockterm::m46
