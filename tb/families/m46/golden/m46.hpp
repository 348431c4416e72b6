// The reference model of the M46-102. Its only clock for the line is the host's characters: during
// XMIT, one arrives for each that is sent, and earlier answers are taken to be over. Its printer
// waits for the end of the host's burst.
#pragma once

#include "golden/reference.hpp"

namespace blockterm {

std::unique_ptr<ReferenceTerminal> make_m46(const Configuration& configuration);

}  // namespace blockterm
