// The sequences of table 6A, which follow ESC from the host and CTRL from the keyboard.
#pragma once

#include <string_view>

#include "families/td/golden/editor.hpp"

namespace blockterm::golden {

// `sequence` is what has followed the prefix so far, at least one character. If it is whole it is
// carried out, or dropped if it means nothing, and the result is true.
bool obey_escape(std::string_view sequence, Editor& editor);

bool is_among(char c, std::string_view characters);

}  // namespace blockterm::golden
