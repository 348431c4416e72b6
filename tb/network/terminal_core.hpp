// A Verilated terminal whose line pins are all driven from outside. The dot clock stands still.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>

#include "terminal/configuration.hpp"
#include "terminal/keys.hpp"

class Vtd820_fast;

namespace blockterm {
template <class Top>
class RtlModel;
}  // namespace blockterm

namespace blockterm::network {

class TerminalCore {
 public:
  struct Inputs {
    bool rxd = true;
    bool line_clock = false;
    bool cts = false;
    bool dsr = false;
    bool carrier = false;
    bool chain_txd = true;
    bool chain_rts = false;
    std::optional<Key> key;  // on the strobe
  };

  struct Outputs {
    bool txd, rts, dtr, chain_cts, busy;
    std::uint8_t lamps;
  };

  // Leaves the terminal just out of reset.
  explicit TerminalCore(const Configuration& configuration);
  ~TerminalCore();

  void run(const Inputs& inputs, int cycles);
  Outputs outputs() const;

  // The page's first row, without trailing blanks.
  std::string top_row();

 private:
  void clock_core(int cycles);
  void clock_probe();

  std::unique_ptr<RtlModel<Vtd820_fast>> top_;
  int columns_;
};

}  // namespace blockterm::network
