// Which PC key is which of the terminal's. Character keys follow the PC's layout instead.
#pragma once

#include <SDL_keycode.h>

#include <optional>

#include "terminal/keys.hpp"
#include "terminal/models.hpp"

namespace blockterm {

struct KeyBinding {
  SDL_Keycode pc_key;
  Key plain;
  Key shifted = plain;
};

std::optional<Key> terminal_key(const Model& model, SDL_Keycode pc_key, bool shift);

}  // namespace blockterm
