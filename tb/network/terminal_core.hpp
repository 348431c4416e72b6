// A Verilated terminal whose line pins are all driven from outside. The dot clock stands still.
#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>

#include "terminal/configuration.hpp"
#include "terminal/keys.hpp"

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

  // Returns with the terminal just out of reset. Throws InputError if its family has no such core.
  static std::unique_ptr<TerminalCore> power_on(const Configuration& configuration);

  virtual ~TerminalCore() = default;

  virtual void run(const Inputs& inputs, int cycles) = 0;
  virtual Outputs outputs() const = 0;

  // The page's first row, without trailing blanks.
  virtual std::string top_row() = 0;
};

// Throws InputError for a model that has no TerminalCore.
void require_can_join(const Model& model);

}  // namespace blockterm::network
