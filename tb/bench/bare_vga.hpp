// The yardstick of `blockterm bench`: a sync counter, built and clocked as the terminals are.
#pragma once

#include "common/terminal.hpp"

namespace blockterm {

// Runs it from power-on to the end of that many vertical syncs, and returns the simulated time.
Duration run_bare_vga(int frames);

}  // namespace blockterm
