// Where the page's cells lie in a frame, and how each one looks.
#pragma once

#include <string>

#include "common/models.hpp"
#include "common/terminal.hpp"

namespace blockterm {

// One character for each cell of `row` (from 0): `.` all dark, `#` all lit, `a` lit dots on dark,
// `r` dark dots on lit.
std::string row_picture(const Frame& frame, const Model& model, int row);

// As in "row 3, column 12".
std::string place_of_dot(const Model& model, int x, int y);

}  // namespace blockterm
