// A random host and operator for the M46-102.
#pragma once

#include "random/plain_trial.hpp"

namespace blockterm::fuzz {

Traffic m46_traffic();

}  // namespace blockterm::fuzz
