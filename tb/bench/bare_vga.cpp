#include "bench/bare_vga.hpp"

#include <Vbare_vga_edges.h>

#include "bench/rtl_model.hpp"
#include "bench/simulation.hpp"

namespace blockterm {

Duration run_bare_vga(int frames, Clocking clocking) {
  RtlModel<Vbare_vga> top;
  top.eval();
  std::int64_t dots = 0;
  for (bool was_syncing = false; frames > 0; ++dots) {
    if (clocking == Clocking::Direct) {
      rise_dot_clk_i(top);
    } else {
      top.dot_clk_i = 1;
      top.eval();
      top.dot_clk_i = 0;
      top.eval();
    }
    if (was_syncing && top.vsync_n_o) --frames;
    was_syncing = !top.vsync_n_o;
  }
  return Duration(dots * 1'000'000 / Simulation::kDotHz);
}

}  // namespace blockterm
