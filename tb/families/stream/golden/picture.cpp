#include "families/stream/golden/picture.hpp"

#include <algorithm>

#include "families/stream/spec.hpp"
#include "golden/lamp_strip.hpp"
#include "terminal/family_spec.hpp"
#include "terminal/stroke_font.hpp"

namespace blockterm::golden::stream {
namespace {

constexpr int kCellWidth = 8, kCellHeight = 18, kGlyphTop = 3;

void draw_glyph(Frame& frame, int column, int top, int code, Level ink) {
  int y = top + kGlyphTop;
  for (const unsigned dots : stroke_glyph(code)) {
    for (int x = 0; x < kStrokeGlyphWidth; ++x) {
      if ((dots >> (kStrokeGlyphWidth - 1 - x) & 1U) != 0)
        frame.at(column * kCellWidth + x, y) = ink;
    }
    ++y;
  }
}

void draw_brackets(Frame& frame, int left, int top) {
  const int bottom = top + kCellHeight - 1;
  for (const int y : {top, bottom})
    std::fill_n(&frame.at(left, y), kStrokeGlyphWidth, Level::Normal);
  for (const int y : {top + 1, bottom - 1}) {
    frame.at(left, y) = frame.at(left + kStrokeGlyphWidth - 1, y) = Level::Normal;
  }
}

}  // namespace

Frame draw(const Screen& screen, const Model& model, int monitor) {
  const bool sanders = is_sanders(model);
  const std::string_view own_symbols = sanders ? "" : "!'\\^_";
  Frame frame;
  for (int row = 0; row < model.rows; ++row) {
    for (int column = 0; column < model.columns; ++column) {
      const char c = screen.rows[row][column];
      const int code = own_symbols.find(c) == std::string_view::npos ? c : c % 16;
      draw_glyph(frame, column, row * kCellHeight, code, Level::Normal);
    }
  }
  draw_brackets(frame, screen.cursor_column * kCellWidth, screen.cursor_row * kCellHeight);

  const std::vector<std::string> names = {"KEYBD",
                                          "RECV",
                                          "SEND",
                                          sanders ? "TYPE" : "FORMS",
                                          "ERROR",
                                          "LINE",
                                          sanders ? "CONV" : "POWER"};
  LampStrip strip(frame, [&frame](int column, int top, char c, Level ink) {
    draw_glyph(frame, column, top, c, ink);
  });
  size_t place = 0;
  for (const Lamp lamp : model.series->lamps) strip.add(names.at(place++), screen.lamp(lamp));
  if (!sanders) strip.add("MON " + std::to_string(monitor + 1), false);
  return frame;
}

}  // namespace blockterm::golden::stream
