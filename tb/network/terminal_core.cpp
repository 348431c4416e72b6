#include "network/terminal_core.hpp"

#include "kit/rtl_kit.hpp"
#include "support/errors.hpp"

namespace blockterm::network {

void require_can_join(const Model& model) {
  if (rtl_of(model).network_core == nullptr)
    throw InputError(model.name + " cannot join a network");
}

std::unique_ptr<TerminalCore> TerminalCore::power_on(const Configuration& configuration) {
  require_can_join(configuration.model());
  return rtl_of(configuration.model()).network_core(configuration);
}

}  // namespace blockterm::network
