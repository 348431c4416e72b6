// The driver of burroughs_harness, for the Verilated classes of either series.
#pragma once

#include "bench/peripherals.hpp"
#include "bench/verilated_simulation.hpp"
#include "families/td/td830_devices.hpp"

namespace blockterm {

template <class Top, bool kTraced, bool kTd830>
class BurroughsSimulation final
    : public VerilatedSimulation<BurroughsSimulation<Top, kTraced, kTd830>, Top, kTraced> {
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

  [[gnu::always_inline]] void after_cycle() {
    peripherals_.tick(top_);
    if (!top_.gate_open_o) return;  // the pins below move only while the terminal is awake
    if constexpr (kTd830) {
      devices_.tick(top_);
      if (top_.new_options_o) follow_new_options();
    }
    this->follow_text_lost(top_.text_lost_o);
  }

 private:
  [[gnu::noinline]] void follow_new_options() {
    configuration_.load_registers(probe_registers());
    peripherals_.configure(configuration_, top_);
    this->follow_line_format();
  }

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

}  // namespace blockterm
