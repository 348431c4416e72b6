// The file that --keys names: a scenario, of which only what the operator does is played.
#pragma once

#include <string>
#include <vector>

#include "live/typist.hpp"
#include "scenario/scenario.hpp"

namespace blockterm {

// Prints a notice if there are statements to skip. Throws InputError.
std::vector<Stroke> read_key_script(const std::string& path, const Setup& setup);

}  // namespace blockterm
