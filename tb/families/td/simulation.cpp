#include <Vtd820_fast_edges.h>
#include <Vtd820_plain_edges.h>
#include <Vtd820_traced_edges.h>
#include <Vtd830_fast___024root.h>
#include <Vtd830_fast_edges.h>
#include <Vtd830_plain___024root.h>
#include <Vtd830_plain_edges.h>
#include <Vtd830_traced___024root.h>
#include <Vtd830_traced_edges.h>

#include <type_traits>

#include "bench/peripherals.hpp"
#include "bench/verilated_simulation.hpp"
#include "families/td/kit.hpp"
#include "families/td/spec.hpp"
#include "families/td/td830_devices.hpp"
#include "terminal/devices.hpp"

namespace blockterm {
namespace {

template <class Top, bool kTraced>
class BurroughsSimulation final
    : public VerilatedSimulation<BurroughsSimulation<Top, kTraced>, Top, kTraced> {
  using Base = VerilatedSimulation<BurroughsSimulation, Top, kTraced>;
  using Base::configuration_;
  using Base::top_;

 public:
  BurroughsSimulation(const Configuration& configuration, const RtlOptions& options)
      : Base(configuration, options),
        devices_(configuration),
        peripherals_(options, Simulation::kCoreHz) {
    top_.line_clock_i = 0;
  }

  Screen screen() override {
    Screen screen = this->cursor_and_lamps();
    const int columns = configuration_.register_at(0x85) + 1;
    const int lines = configuration_.register_at(kTd830 ? 0x91 : 0x84) + 1;
    const std::string memory = this->probe_cells(0, lines * columns);
    for (int line = top_.top_line_o; line < top_.top_line_o + top_.rows_o; ++line) {
      screen.rows.push_back(line < lines
                                ? memory.substr(static_cast<size_t>(line) * columns, columns)
                                : std::string(columns, ' '));
    }
    if constexpr (kTd830) {
      constexpr int kStatusAddress = 0xFB0;
      screen.memory = memory;
      screen.status = this->probe_cells(kStatusAddress, Base::kProbeCells);
      screen.registers = probe_registers();
      screen.earom = devices_.earom();
    }
    return screen;
  }

  Simulation::Outputs outputs() const override {
    return {top_.busy_o != 0,        top_.text_lost_o != 0,   top_.txd_o != 0,
            top_.rts_o != 0,         top_.dtr_o != 0,         top_.chain_cts_o != 0,
            top_.circuit_111_o != 0, top_.circuit_116_o != 0, top_.lamps_o,
            top_.printer_txd_o != 0};
  }

  Peripherals* peripherals() override { return &peripherals_; }

  void after_configure() {
    hears_itself_ = !configuration_.is("interface", "rs232");
    if constexpr (kTd830) {
      devices_.choose_fault(configuration_);
      if (this->cycles_ > 0) configuration_.load_registers(probe_registers());
    }
    peripherals_.configure(configuration_, top_);
  }

  void drive_own_inputs() {
    const Simulation::Inputs& pins = this->inputs;
    top_.key_move_i = pins.key_move;
    top_.key_down_i = pins.key_down;
    top_.dsr_i = pins.dsr;
    top_.carrier_i = pins.carrier;
    top_.chain_txd_i = pins.chain_txd;
    top_.chain_rts_i = pins.chain_rts;
  }

  void before_cycle() {
    if (hears_itself_ && !top_.txd_o) top_.rxd_i = 0;
    top_.line_clock_i = this->host_.clock();
  }

  void after_cycle() {
    peripherals_.tick(top_);
    if constexpr (kTd830) {
      devices_.tick(top_);
      if (top_.new_options_o) {
        configuration_.load_registers(probe_registers());
        peripherals_.configure(configuration_, top_);
        this->follow_line_format();
      }
    }
    this->follow_text_lost(top_.text_lost_o);
  }

 private:
  static constexpr bool kTd830 = std::is_same_v<Top, Vtd830_fast> ||
                                 std::is_same_v<Top, Vtd830_plain> ||
                                 std::is_same_v<Top, Vtd830_traced>;

  std::vector<std::uint8_t> probe_registers() {
    this->clock_probe();
    std::vector<std::uint8_t> registers(kEaromRegisters);
    for (size_t i = 0; i < registers.size(); ++i)
      registers[i] = top_.registers_o[i / 4] >> (8 * (i % 4));
    return registers;
  }

  Td830Devices devices_;
  Peripherals peripherals_;
  bool hears_itself_ = false;
};

template <class Plain, class Fast, class Traced>
std::unique_ptr<Simulation> simulate_fitted(const Configuration& configuration,
                                            const RtlOptions& options) {
  for (const char* device : {"printer", "tape", "card-reader"}) {
    if (is_fitted(device, configuration)) {
      return simulate<BurroughsSimulation, Fast, Traced>(configuration, options);
    }
  }
  return simulate<BurroughsSimulation, Plain, Traced>(configuration, options);
}

}  // namespace

std::unique_ptr<Simulation> simulate_td(const Configuration& configuration,
                                        const RtlOptions& options) {
  if (td_series(configuration.model()) == TdSeries::Td830) {
    return simulate_fitted<Vtd830_plain, Vtd830_fast, Vtd830_traced>(configuration, options);
  }
  return simulate_fitted<Vtd820_plain, Vtd820_fast, Vtd820_traced>(configuration, options);
}

}  // namespace blockterm
