#include "network/terminal_core.hpp"

#include "kit/family_kit.hpp"
#include "support/errors.hpp"

namespace blockterm::network {

std::unique_ptr<TerminalCore> TerminalCore::power_on(const Configuration& configuration) {
  const auto make = kit_of(configuration.model()).network_core;
  if (make == nullptr) throw InputError(configuration.model().name + " cannot join a network");
  return make(configuration);
}

}  // namespace blockterm::network
