// What `run` does with the cases of other models in a program that has only one.
#pragma once

#include <string>
#include <vector>

#include "scenario/scenario.hpp"

namespace blockterm {

// Removes them, and any scenario that has no other, so that nothing counts them as passed. Returns
// a line for each file that lost any. Throws InputError if no case is left.
std::string leave_out_other_models(std::vector<Scenario>& scenarios);

}  // namespace blockterm
