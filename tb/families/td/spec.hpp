// What the parts of the TD family need to know of its two series.
#pragma once

#include <cstddef>

#include "terminal/models.hpp"

namespace blockterm {

enum class TdSeries { Td820, Td830 };

TdSeries td_series(const Model& model);

// Both series have the first lamps of Lamp.
constexpr size_t kTd820Lamps = 8;

}  // namespace blockterm
