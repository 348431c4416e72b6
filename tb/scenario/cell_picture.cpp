#include "scenario/cell_picture.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <set>
#include <utility>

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

bool is_below_page(const DisplayFormat& format, int y) {
  return y >= std::max(kPageHeight, format.rows * format.row_pitch);
}

// The space under a row counts as part of it.
Area area_around(const DisplayFormat& format, Dot dot) {
  const bool below = is_below_page(format, dot.y);
  const DisplayFormat& grid = below ? kTubeWithStatus : format;
  const int top = below ? std::max(kPageHeight, format.rows * format.row_pitch) : 0;
  return {{dot.x - dot.x % grid.cell_width, dot.y - (dot.y - top) % grid.row_pitch},
          grid.cell_width,
          grid.row_pitch};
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

Area cell_area(const DisplayFormat& format, int row, int column) {
  const bool is_status = row >= format.rows && row == kStatusRow - 1;
  if (is_status && format.panel) {
    row = kPanelStatusRow + column / (kStatusColumns / 2);
    column %= kStatusColumns / 2;
  }
  const DisplayFormat& grid = is_status && !format.panel ? kTubeWithStatus : format;
  return {{column * grid.cell_width, row * grid.row_pitch}, grid.cell_width, grid.cell_height};
}

std::vector<Area> cells_that_differ(const DisplayFormat& format, int row, std::string_view a,
                                    std::string_view b) {
  const auto cell = [](std::string_view text, size_t at) {
    return at < text.size() ? text[at] : ' ';
  };
  std::vector<Area> cells;
  for (size_t at = 0; at < std::max(a.size(), b.size()); ++at) {
    if (cell(a, at) != cell(b, at)) cells.push_back(cell_area(format, row, static_cast<int>(at)));
  }
  return cells;
}

std::vector<Area> cells_that_differ(const DisplayFormat& format, const Frame& a, const Frame& b) {
  std::vector<Area> cells;
  std::set<std::pair<int, int>> corners;
  for (int y = 0; y < Frame::kHeight; ++y) {
    for (int x = 0; x < Frame::kWidth; ++x) {
      if (a.at(x, y) == b.at(x, y)) continue;
      const Area cell = area_around(format, {x, y});
      if (corners.emplace(cell.corner.x, cell.corner.y).second) cells.push_back(cell);
    }
  }
  return cells;
}

std::string place_of_dot(const DisplayFormat& format, int x, int y) {
  if (is_below_page(format, y)) {
    return fmt::format("below the page, column {}", x / kTubeWithStatus.cell_width + 1);
  }
  return fmt::format("row {}, column {}", y / format.row_pitch + 1, x / format.cell_width + 1);
}

}  // namespace blockterm
