// Which PC key is which of the terminal's. Character keys follow the PC's layout instead.
#pragma once

#include <SDL_keycode.h>

#include <optional>

#include "common/keys.hpp"
#include "common/models.hpp"

namespace blockterm {

std::optional<Key> terminal_key(Family family, SDL_Keycode pc_key, bool shift);

}  // namespace blockterm
