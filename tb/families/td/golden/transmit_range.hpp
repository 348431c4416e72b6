// What XMT sends of the page.
#pragma once

#include <optional>
#include <string>

#include "families/td/golden/behaviour.hpp"
#include "families/td/golden/editor.hpp"

namespace blockterm::golden {

struct Transmission {
  std::string text;
  std::optional<int> closing_etx = {};  // its cell, if the text runs from the cursor to one
};

Transmission text_to_transmit(const Editor& editor, const TransmitBehaviour& behaviour);

}  // namespace blockterm::golden
