// The commands that a failure prints, which write its waveform and open it.
#pragma once

#include <string>

#include "scenario/failure.hpp"
#include "terminal/configuration.hpp"

namespace blockterm {

// The lines `replay` and `view`, each after `indent`. `run_command` runs the failed case alone.
std::string replay_lines(const std::string& run_command, const Model& model, const Failure& failure,
                         const std::string& indent);

}  // namespace blockterm
