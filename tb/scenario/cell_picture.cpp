#include "scenario/cell_picture.hpp"

#include <fmt/core.h>

namespace blockterm {
namespace {

constexpr int kCellWidth = 8;
constexpr int kCellHeight = 18;
constexpr int kPageHeight = 432;

int row_pitch(const Model& model) { return kPageHeight / model.rows; }

// No glyph reaches the corner of its cell, so the corner shows the background.
char cell_picture(const Frame& frame, int left, int top) {
  const bool lit_background = frame.at(left, top) != Level::Black;
  for (int y = top; y < top + kCellHeight; ++y) {
    for (int x = left; x < left + kCellWidth; ++x) {
      if ((frame.at(x, y) != Level::Black) != lit_background) return lit_background ? 'r' : 'a';
    }
  }
  return lit_background ? '#' : '.';
}

}  // namespace

std::string row_picture(const Frame& frame, const Model& model, int row) {
  std::string picture;
  for (int column = 0; column < model.columns; ++column) {
    picture += cell_picture(frame, column * kCellWidth, row * row_pitch(model));
  }
  return picture;
}

std::string place_of_dot(const Model& model, int x, int y) {
  const int column = x / kCellWidth + 1;
  if (y >= kPageHeight) return fmt::format("below the page, column {}", column);
  return fmt::format("row {}, column {}", y / row_pitch(model) + 1, column);
}

}  // namespace blockterm
