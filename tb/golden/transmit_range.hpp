// What XMT sends of the page.
#pragma once

#include <string>

#include "golden/behaviour.hpp"
#include "golden/editor.hpp"

namespace blockterm::golden {

std::string text_to_transmit(const Editor& editor, const TransmitBehaviour& behaviour);

}  // namespace blockterm::golden
