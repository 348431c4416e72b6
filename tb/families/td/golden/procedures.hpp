// The procedures that only the TD family has, and the choice among all of its own.
#pragma once

#include <memory>

#include "families/td/golden/behaviour.hpp"
#include "golden/procedure.hpp"

namespace blockterm::golden {

std::unique_ptr<Procedure> make_ibm2260();
std::unique_ptr<Procedure> make_ibm3270();

// The configured procedure, idle, or the monitor if its switch is on.
std::unique_ptr<Procedure> make_procedure(const Behaviour& behaviour);

}  // namespace blockterm::golden
