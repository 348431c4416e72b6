// The parts of the TD family's kit, which are compiled apart.
#pragma once

#include "kit/family_kit.hpp"

namespace blockterm {

namespace fuzz {
Traffic td_traffic();
}
namespace hostile {
std::vector<Line> td_lines();
}

}  // namespace blockterm
