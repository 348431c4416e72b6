// The yardstick of `blockterm bench`: a sync counter, built with the terminals' flags.
#pragma once

#include "bench/clocking.hpp"
#include "terminal/terminal.hpp"

namespace blockterm {

// Runs it from power-on to the end of that many vertical syncs, and returns the simulated time.
Duration run_bare_vga(int frames, Clocking clocking);

}  // namespace blockterm
