#include <Vm46_fast_edges.h>
#include <Vm46_traced_edges.h>

#include "bench/pacer.hpp"
#include "bench/verilated_simulation.hpp"
#include "kit/rtl_kit.hpp"

namespace blockterm {
namespace {

// Adds the external clock, and a printer that is ready whenever the host is silent.
template <class Top, bool kTraced>
class M46Simulation final : public VerilatedSimulation<M46Simulation<Top, kTraced>, Top, kTraced> {
  using Base = VerilatedSimulation<M46Simulation, Top, kTraced>;
  using Base::top_;

 public:
  M46Simulation(const Configuration& configuration, const RtlOptions& options)
      : Base(configuration, options), clock_edge_(Base::kCoreHz / (32.0 * configuration.baud())) {
    top_.clock_16x_i = top_.printer_ready_i = 0;
  }

  void before_cycle() {
    if (clock_edge_.due()) top_.clock_16x_i = !top_.clock_16x_i;
    top_.printer_ready_i = top_.printer_valid_o && this->host_.idle();
    if (top_.printer_ready_i && this->options_.on_printed) {
      this->options_.on_printed(static_cast<char>(top_.printer_data_o));
    }
  }

 private:
  Pacer clock_edge_;
};

}  // namespace

RtlKit m46_rtl() { return rtl_kit<M46Simulation, Vm46_fast, Vm46_traced>(); }

}  // namespace blockterm
