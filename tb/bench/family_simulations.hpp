// Each family's Simulation::power_on. They are compiled apart, each with its own Verilated models.
#pragma once

#include "bench/simulation.hpp"

namespace blockterm {

using PowerOn = std::unique_ptr<Simulation>(const Configuration&, const RtlOptions&);

PowerOn simulate_stream;
PowerOn simulate_td820;
PowerOn simulate_td830;
PowerOn simulate_m46;

}  // namespace blockterm
