// The parts of the M46 family's kit, which are compiled apart.
#pragma once

#include "kit/family_kit.hpp"

namespace blockterm {

namespace fuzz {
Traffic m46_traffic();
}
namespace hostile {
std::vector<Line> m46_lines();
}

}  // namespace blockterm
