#include "bench/simulation.hpp"

#include "bench/wave_file.hpp"
#include "kit/family_kit.hpp"

namespace blockterm {

std::unique_ptr<Simulation> Simulation::power_on(const Configuration& configuration,
                                                 const RtlOptions& options) {
  RtlOptions checked = options;
  checked.wave_file = wave_target(options.wave_file);
  return kit_of(configuration.model()).simulation(configuration, checked);
}

}  // namespace blockterm
