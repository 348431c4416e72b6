// The characters that a print job sends to each kind of printer.
#pragma once

#include <string>

#include "common/peripheral_options.hpp"
#include "golden/editor.hpp"
#include "golden/job.hpp"

namespace blockterm::golden {

std::string printout(Job::Kind kind, const Editor& editor, const PeripheralOptions& options);

}  // namespace blockterm::golden
