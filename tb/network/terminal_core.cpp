#include "network/terminal_core.hpp"

#include <Vtd820_fast_edges.h>

#include "bench/rtl_model.hpp"

namespace blockterm::network {

TerminalCore::TerminalCore(const Configuration& configuration)
    : top_(std::make_unique<RtlModel<Vtd820_fast>>()), columns_(configuration.model().columns) {
  constexpr int kResetCycles = 8;
  top_->eval();
  const Configuration::Registers& registers = configuration.registers();
  for (size_t i = 0; i < registers.size(); ++i) {
    top_->options_i[i / 4] |= IData{registers[i]} << (8 * (i % 4));
  }
  clock_probe();
  top_->rst_i = 1;
  run({}, kResetCycles);
  top_->rst_i = 0;
}

TerminalCore::~TerminalCore() = default;

void TerminalCore::run(const Inputs& inputs, int cycles) {
  top_->rxd_i = inputs.rxd;
  top_->line_clock_i = inputs.line_clock;
  top_->cts_i = inputs.cts;
  top_->dsr_i = inputs.dsr;
  top_->carrier_i = inputs.carrier;
  top_->chain_txd_i = inputs.chain_txd;
  top_->chain_rts_i = inputs.chain_rts;
  top_->key_strobe_i = inputs.key.has_value();
  if (inputs.key) top_->key_code_i = static_cast<CData>(*inputs.key);
  clock_core(cycles);
}

TerminalCore::Outputs TerminalCore::outputs() const {
  return {top_->txd_o != 0,       top_->rts_o != 0,  top_->dtr_o != 0,
          top_->chain_cts_o != 0, top_->busy_o != 0, top_->lamps_o};
}

std::string TerminalCore::top_row() {
  top_->probe_address_i = 0;
  clock_probe();
  std::string row(columns_, ' ');
  for (size_t i = 0; i < row.size(); ++i) {
    row[i] = static_cast<char>(top_->probe_cells_o[i / 4] >> (8 * (i % 4)));
  }
  return row.erase(row.find_last_not_of(' ') + 1);
}

void TerminalCore::clock_core(int cycles) {
  for (; cycles > 0; --cycles) rise_clk_i(*top_);
}

void TerminalCore::clock_probe() {
  for (const CData level : {1, 0}) {
    top_->probe_clk_i = level;
    top_->eval();
  }
}

}  // namespace blockterm::network
