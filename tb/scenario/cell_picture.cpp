#include "scenario/cell_picture.hpp"

#include <fmt/core.h>

#include <algorithm>

namespace blockterm {
namespace {

constexpr int kPageHeight = 432;
constexpr DisplayFormat kTubeWithStatus = {kStatusRow, kStatusColumns, 8, 18, 18, false};
constexpr int kPanelStatusRow = 10;

// No glyph reaches a corner of its cell, so the top one shows the background and the bottom one the
// underline.
char cell_picture(const Frame& frame, const DisplayFormat& format, int left, int top) {
  const int bottom = top + format.cell_height - 1;
  Level darkest = Level::Bright;
  Level brightest = Level::Black;
  for (int y = top; y <= bottom; ++y) {
    for (int x = left; x < left + format.cell_width; ++x) {
      darkest = std::min(darkest, frame.at(x, y));
      brightest = std::max(brightest, frame.at(x, y));
    }
  }
  if (brightest == Level::Black) return '.';
  if (darkest != Level::Black) return '#';
  const bool bright = brightest == Level::Bright;
  if (frame.at(left, top) != Level::Black) return bright ? 'R' : 'r';
  if (frame.at(left, bottom) != Level::Black) return bright ? 'U' : 'u';
  return bright ? 'A' : 'a';
}

}  // namespace

std::string row_picture(const Frame& frame, const DisplayFormat& format, int row) {
  std::string picture;
  for (int column = 0; column < format.columns; ++column) {
    picture += cell_picture(frame, format, column * format.cell_width, row * format.row_pitch);
  }
  return picture;
}

std::string status_picture(const Frame& frame, const DisplayFormat& format) {
  if (!format.panel) return row_picture(frame, kTubeWithStatus, kStatusRow - 1);
  DisplayFormat halves = format;
  halves.columns = kStatusColumns / 2;
  return row_picture(frame, halves, kPanelStatusRow) +
         row_picture(frame, halves, kPanelStatusRow + 1);
}

std::string place_of_dot(const DisplayFormat& format, int x, int y) {
  if (y >= std::max(kPageHeight, format.rows * format.row_pitch)) {
    return fmt::format("below the page, column {}", x / kTubeWithStatus.cell_width + 1);
  }
  return fmt::format("row {}, column {}", y / format.row_pitch + 1, x / format.cell_width + 1);
}

}  // namespace blockterm
