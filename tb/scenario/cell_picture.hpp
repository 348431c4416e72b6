// Where the page's cells lie in a frame, and how each one looks.
#pragma once

#include <string>
#include <string_view>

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

// As in "row 3, column 12".
std::string place_of_dot(const DisplayFormat& format, int x, int y);

}  // namespace blockterm
