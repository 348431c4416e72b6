// The characters that a print job sends to each kind of printer.
#pragma once

#include <string>

#include "families/td/golden/editor.hpp"
#include "families/td/golden/job.hpp"
#include "terminal/peripheral_options.hpp"

namespace blockterm::golden {

std::string printout(Job::Kind kind, const Editor& editor, const PeripheralOptions& options);

}  // namespace blockterm::golden
