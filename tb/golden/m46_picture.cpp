#include "golden/m46_picture.hpp"

#include "common/ascii.hpp"
#include "common/font.hpp"
#include "common/m46_codes.hpp"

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

// A lamp's place has a dark cell at each end, and its name starts in the third.
void draw_lamp(Frame& frame, int top, int place, int width, std::string_view name, bool lit) {
  std::string cells = " " + std::string(name);
  cells.resize(width - 2, ' ');
  for (int i = 0; i < width - 2; ++i) {
    draw_cell(frame, place * width + 1 + i, top, cells[i], lit ? Level::Black : Level::Dim,
              lit ? Level::Normal : Level::Black);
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
  constexpr std::string_view kDigits = "0123456789ABCDEF";
  for (int i = 0; i < kPanelLamps; ++i) {
    draw_lamp(frame, kRows * kCellHeight, i, 5, kDigits.substr(i, 1), screen.lamp(panel_lamp(i)));
  }
  int place = 0;
  for (const Lamp lamp : {Lamp::Local, Lamp::Remote, Lamp::Lock, Lamp::Ctrl}) {
    draw_lamp(frame, Frame::kHeight - kCellHeight, place++, 10,
              kLampNames.at(static_cast<size_t>(lamp)), screen.lamp(lamp));
  }
  return frame;
}

}  // namespace blockterm::m46
