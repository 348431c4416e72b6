// The TD820 as a terminal on a network.
#pragma once

#include <memory>

#include "network/terminal_core.hpp"

namespace blockterm {

std::unique_ptr<network::TerminalCore> td_network_core(const Configuration& configuration);

}  // namespace blockterm
