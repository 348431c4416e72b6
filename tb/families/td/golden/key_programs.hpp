// The TD830's table of programmed keys: each entry is a key, its strokes and FF; A9 ends the table.
#pragma once

#include <vector>

#include "families/td/golden/scratchpad.hpp"
#include "terminal/keys.hpp"

namespace blockterm::golden {

// The strokes of the key's last entry, or the key itself.
std::vector<Key> strokes_for(Key key, const Scratchpad& scratchpad);

// Starts an entry; false if it does not fit.
bool add_program(Key key, Scratchpad& scratchpad);

// Lengthens the last entry, if there is room.
void add_stroke(Key key, Scratchpad& scratchpad);

void erase_programs(Scratchpad& scratchpad);

}  // namespace blockterm::golden
