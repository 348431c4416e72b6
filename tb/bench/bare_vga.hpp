// The yardstick of `blockterm bench`: a sync counter, built with the terminals' flags.
#pragma once

#include "terminal/terminal.hpp"

namespace blockterm {

enum class Clocking {
  Evaluated,  // by two eval() calls a dot, as in any Verilator bench
  Direct      // by its edge function, as the terminals are
};

// Runs it from power-on to the end of that many vertical syncs, and returns the simulated time.
Duration run_bare_vga(int frames, Clocking clocking);

}  // namespace blockterm
