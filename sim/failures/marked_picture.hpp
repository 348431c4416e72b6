// The screen at a failure, with the cells that differ marked in red.
#pragma once

#include <string>
#include <vector>

#include "support/symptom.hpp"
#include "terminal/terminal.hpp"

namespace blockterm {

// The bytes of a PNG file. Each cell is tinted, and a line goes round each group of them.
std::string marked_picture(const Frame& frame, const std::vector<Area>& cells);

// Of the terminal as it stands. If it is null or draws no frame, all of the picture is marked.
std::string marked_picture(Terminal* terminal, const std::vector<Area>& cells);

}  // namespace blockterm
