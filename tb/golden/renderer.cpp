#include "golden/renderer.hpp"

#include <algorithm>

#include "common/ascii.hpp"
#include "common/font.hpp"
#include "golden/page.hpp"

namespace blockterm::golden {
namespace {

using namespace ascii;

constexpr int kCellWidth = 8, kCellHeight = 18;
constexpr int kGlyphLeft = 1, kGlyphTop = 2, kGlyphWidth = 5;
constexpr int kPageHeight = 432;
constexpr int kCellsPerLamp = 10;

struct Highlights {
  bool reverse = false;
  bool blink = false;
  bool blank = false;
};

void fill(Frame& frame, int left, int top, int width, int height, Level level) {
  for (int y = top; y < top + height; ++y) std::fill_n(&frame.at(left, y), width, level);
}

void draw_glyph(Frame& frame, int left, int top, char c, Level ink) {
  int y = top + kGlyphTop;
  for (const unsigned dots : glyph(c)) {
    for (int x = 0; x < kGlyphWidth; ++x) {
      if ((dots >> (kGlyphWidth - 1 - x) & 1U) != 0) {
        fill(frame, left + kGlyphLeft + x, y, 1, 2, ink);
      }
    }
    y += 2;
  }
}

void draw_page(Frame& frame, const Screen& screen, const Video& video) {
  const Page page(screen.rows);
  const int cursor = screen.cursor_row * page.columns() + screen.cursor_column;
  const bool fields_reversed = video.negative && screen.lamp(Lamp::Forms);
  if (video.negative) fill(frame, 0, 0, Frame::kWidth, kPageHeight, Level::Normal);

  Highlights active;
  for (int cell = 0; cell < page.size(); ++cell) {
    const char c = video.saturated ? '$' : page[cell];
    if (c == SI) active = {};
    active.reverse |= c == SO || (fields_reversed && (c == US || c == GS));
    active.blink |= c == CAN;
    active.blank |= c == EM;

    const bool inverted =
        (video.negative != active.reverse) != (cell == cursor && video.cursor_shown);
    const Level paper = inverted ? Level::Normal : Level::Black;
    const Level ink = inverted ? Level::Black : Level::Normal;
    const bool shown = !is_highlight(c) && (video.blink_lit || !active.blink);
    const int left = cell % page.columns() * kCellWidth;
    const int top = cell / page.columns() * (kPageHeight / page.rows());
    fill(frame, left, top, kCellWidth, kCellHeight, shown && active.blank ? ink : paper);
    if (shown) draw_glyph(frame, left, top, c, ink);

    if (fields_reversed && c == RS) active = {};
  }
}

void draw_lamps(Frame& frame, const Screen& screen) {
  constexpr int kTop = Frame::kHeight - kCellHeight;
  for (size_t lamp = 0; lamp < kLampNames.size(); ++lamp) {
    int left = (static_cast<int>(lamp) * kCellsPerLamp + 1) * kCellWidth;
    const bool on = screen.lamps[lamp];
    if (on) fill(frame, left, kTop, (kCellsPerLamp - 2) * kCellWidth, kCellHeight, Level::Normal);
    for (const char c : kLampNames[lamp]) {
      left += kCellWidth;
      draw_glyph(frame, left, kTop, c, on ? Level::Black : Level::Dim);
    }
  }
}

}  // namespace

Frame render(const Screen& screen, const Video& video) {
  Frame frame;
  draw_page(frame, screen, video);
  draw_lamps(frame, screen);
  return frame;
}

}  // namespace blockterm::golden
