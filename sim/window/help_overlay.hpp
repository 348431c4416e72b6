// The key map as a panel over the picture, in the terminal's own font.
#pragma once

#include "terminal/models.hpp"
#include "terminal/terminal.hpp"

namespace blockterm {

void draw_help(Frame& frame, Family family);

}  // namespace blockterm
