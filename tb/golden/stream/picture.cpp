#include "golden/stream/picture.hpp"

#include <algorithm>

#include "common/family.hpp"
#include "common/stroke_font.hpp"

namespace blockterm::golden::stream {
namespace {

constexpr int kCellWidth = 8, kCellHeight = 18, kGlyphTop = 3, kCellsPerLamp = 10;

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

void draw_lamp(Frame& frame, int place, const std::string& name, bool on) {
  constexpr int kTop = Frame::kHeight - kCellHeight;
  int column = place * kCellsPerLamp + 1;
  for (int y = kTop; on && y < Frame::kHeight; ++y) {
    std::fill_n(&frame.at(column * kCellWidth, y), (kCellsPerLamp - 2) * kCellWidth, Level::Normal);
  }
  for (const char c : name) draw_glyph(frame, ++column, kTop, c, on ? Level::Black : Level::Dim);
}

}  // namespace

Frame draw(const Screen& screen, const Model& model, int monitor) {
  const bool sanders = model.family == Family::Sanders620;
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
  int place = 0;
  for (const Lamp lamp : traits_of(model).lamps) {
    draw_lamp(frame, place, names.at(place), screen.lamp(lamp));
    ++place;
  }
  if (!sanders) draw_lamp(frame, place, "MON " + std::to_string(monitor + 1), false);
  return frame;
}

}  // namespace blockterm::golden::stream
