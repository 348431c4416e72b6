// What the parts of the stream family need to know of its two series.
#pragma once

#include "terminal/models.hpp"

namespace blockterm {

// Otherwise it is a B9351.
bool is_sanders(const Model& model);

}  // namespace blockterm
