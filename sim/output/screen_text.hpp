// The page as UTF-8 text.
#pragma once

#include <string>

#include "terminal/character_set.hpp"
#include "terminal/models.hpp"
#include "terminal/terminal.hpp"

namespace blockterm {

// A line for each row and one for a status line, without trailing blanks. Highlight codes are
// blanks, as on the screen.
std::string screen_text(const Screen& screen, const CharacterSet& set, const Model& model);

}  // namespace blockterm
