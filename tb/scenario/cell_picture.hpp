// Where the page's cells lie in a frame, and how each one looks.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "support/symptom.hpp"
#include "terminal/display_format.hpp"
#include "terminal/terminal.hpp"

namespace blockterm {

// `.` all dark, `#` all lit, `a` lit dots on dark, `u` the same with an underline, `r` dark dots on
// lit. The letters are capitals where the lit dots are bright.
constexpr std::string_view kCellPictures = ".#aurAUR";

// One character for each cell of `row` (from 0).
std::string row_picture(const Frame& frame, const DisplayFormat& format, int row);

// The same for the 80 cells where the status line is shown.
std::string status_picture(const Frame& frame, const DisplayFormat& format);

// Rows and columns count from 0. The status line is row kStatusRow - 1, below a shorter page.
Area cell_area(const DisplayFormat& format, int row, int column);

// Where two texts of that row differ. The shorter one goes on with blanks.
std::vector<Area> cells_that_differ(const DisplayFormat& format, int row, std::string_view a,
                                    std::string_view b);

// Each cell that has a dot which differs, the lamps' included.
std::vector<Area> cells_that_differ(const DisplayFormat& format, const Frame& a, const Frame& b);

// As in "row 3, column 12".
std::string place_of_dot(const DisplayFormat& format, int x, int y);

}  // namespace blockterm
