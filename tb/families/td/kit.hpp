// The parts of the TD family's kit, which are compiled apart.
#pragma once

#include "kit/family_kit.hpp"

namespace blockterm {

std::unique_ptr<Simulation> simulate_td(const Configuration& configuration,
                                        const RtlOptions& options);
std::unique_ptr<network::TerminalCore> td_network_core(const Configuration& configuration);

namespace fuzz {
Traffic td_traffic();
}
namespace hostile {
std::vector<Line> td_lines();
}

}  // namespace blockterm
