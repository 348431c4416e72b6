#include "bench/simulation.hpp"

#include "bench/wave_file.hpp"
#include "kit/rtl_kit.hpp"

namespace blockterm {

std::unique_ptr<Simulation> Simulation::power_on(const Configuration& configuration,
                                                 const RtlOptions& options) {
  RtlOptions checked = options;
  checked.wave_file = wave_target(options.wave_file);
  return rtl_of(configuration.model()).simulation(configuration, checked);
}

}  // namespace blockterm
