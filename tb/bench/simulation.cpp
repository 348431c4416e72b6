#include "bench/simulation.hpp"

#include <map>

#include "bench/family_simulations.hpp"
#include "bench/wave_file.hpp"

namespace blockterm {

std::unique_ptr<Simulation> Simulation::power_on(const Configuration& configuration,
                                                 const RtlOptions& options) {
  static const std::map<Family, PowerOn*> families = {
      {Family::B9351, simulate_stream}, {Family::Sanders620, simulate_stream},
      {Family::Td820, simulate_td820},  {Family::Td830, simulate_td830},
      {Family::M46, simulate_m46},
  };
  RtlOptions checked = options;
  checked.wave_file = wave_target(options.wave_file);
  return families.at(configuration.model().family)(configuration, checked);
}

}  // namespace blockterm
