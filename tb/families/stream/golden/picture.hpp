// The VGA picture of a B9351 or a Sanders 620.
#pragma once

#include "terminal/terminal.hpp"

namespace blockterm::golden::stream {

// `monitor` counts from 0.
Frame draw(const Screen& screen, const Model& model, int monitor);

}  // namespace blockterm::golden::stream
