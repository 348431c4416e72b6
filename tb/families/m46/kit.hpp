// The parts of the M46 family's kit, which are compiled apart.
#pragma once

#include "kit/family_kit.hpp"

namespace blockterm {

std::unique_ptr<Simulation> simulate_m46(const Configuration& configuration,
                                         const RtlOptions& options);

namespace fuzz {
Traffic m46_traffic();
}
namespace hostile {
std::vector<Line> m46_lines();
}

}  // namespace blockterm
