#include "families/td/network_core.hpp"

#include <Vtd820_fast_edges.h>

#include "bench/rtl_model.hpp"

namespace blockterm {
namespace {

class Td820Core final : public network::TerminalCore {
 public:
  explicit Td820Core(const Configuration& configuration) : columns_(configuration.model().columns) {
    constexpr int kResetCycles = 8;
    top_.eval();
    const Configuration::Registers& registers = configuration.registers();
    for (size_t i = 0; i < registers.size(); ++i) {
      top_.options_i[i / 4] |= IData{registers[i]} << (8 * (i % 4));
    }
    top_.rst_i = 1;
    clock_probe();
    run({}, kResetCycles);
    top_.rst_i = 0;
    clock_probe();
  }

  void run(const Inputs& inputs, int cycles) override {
    top_.rxd_i = inputs.rxd;
    top_.line_clock_i = inputs.line_clock;
    top_.cts_i = inputs.cts;
    top_.dsr_i = inputs.dsr;
    top_.carrier_i = inputs.carrier;
    top_.chain_txd_i = inputs.chain_txd;
    top_.chain_rts_i = inputs.chain_rts;
    top_.key_strobe_i = inputs.key.has_value();
    if (inputs.key) top_.key_code_i = static_cast<CData>(*inputs.key);
    clock_core(cycles);
  }

  Outputs outputs() const override {
    return {top_.txd_o != 0,       top_.rts_o != 0,  top_.dtr_o != 0,
            top_.chain_cts_o != 0, top_.busy_o != 0, top_.lamps_o};
  }

  std::string top_row() override {
    top_.probe_address_i = 0;
    clock_probe();
    std::string row(columns_, ' ');
    for (size_t i = 0; i < row.size(); ++i) {
      row[i] = static_cast<char>(top_.probe_cells_o[i / 4] >> (8 * (i % 4)));
    }
    return row.erase(row.find_last_not_of(' ') + 1);
  }

 private:
  void clock_core(int cycles) {
    for (; cycles > 0; --cycles) rise_clk_i(top_);
  }

  void clock_probe() {
    for (const CData level : {1, 0}) {
      top_.probe_clk_i = level;
      top_.eval();
    }
  }

  RtlModel<Vtd820_fast> top_;
  int columns_;
};

}  // namespace

std::unique_ptr<network::TerminalCore> td_network_core(const Configuration& configuration) {
  return std::make_unique<Td820Core>(configuration);
}

}  // namespace blockterm
