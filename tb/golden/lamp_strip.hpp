// A row of lamps that share the width of the picture equally. A lamp's place has a dark cell at
// each end, and its name starts in the third.
#pragma once

#include <algorithm>
#include <functional>
#include <string_view>
#include <utility>

#include "terminal/terminal.hpp"

namespace blockterm::golden {

class LampStrip {
 public:
  // Puts a character of the terminal's font into the cell in `column` whose first line is `top`.
  using DrawLetter = std::function<void(int column, int top, char c, Level ink)>;

  LampStrip(Frame& frame, DrawLetter draw_letter, int places = 8,
            int top = Frame::kHeight - kCellHeight)
      : frame_(frame),
        draw_letter_(std::move(draw_letter)),
        cells_(Frame::kWidth / kCellWidth / places),
        top_(top) {}

  // Draws a lamp in the next place.
  void add(std::string_view name, bool lit) {
    int column = place_++ * cells_ + 1;
    for (int y = top_; lit && y < top_ + kCellHeight; ++y) {
      std::fill_n(&frame_.at(column * kCellWidth, y), (cells_ - 2) * kCellWidth, Level::Normal);
    }
    for (const char c : name) draw_letter_(++column, top_, c, lit ? Level::Black : Level::Dim);
  }

 private:
  static constexpr int kCellWidth = 8, kCellHeight = 18;

  Frame& frame_;
  DrawLetter draw_letter_;
  int cells_;
  int top_;
  int place_ = 0;
};

}  // namespace blockterm::golden
