// Random writes to a TD830's registers, messages and status line, for host and keyboard alike.
#pragma once

#include <string>
#include <vector>

#include "families/td/traffic/td_trial.hpp"
#include "support/dice.hpp"

namespace blockterm::fuzz {

struct Write {
  int address;
  std::vector<int> bytes;
};

class RandomRegisters {
 public:
  RandomRegisters(const TdTrial& trial, Dice& dice) : trial_(trial), dice_(dice) {}

  // One change of the configuration, which at times will be refused.
  std::vector<Write> change();

  // To the standard messages, the key programs, the status line, or where nothing is.
  Write text();

  // Mostly at the edge of what can be read.
  int address();

  // In either letter case, and rarely with a character that is no digit.
  std::string hex(int value, int digits);

 private:
  int now(int address) const { return trial_.configuration().register_at(address); }
  Write flags();
  Write characters();
  std::vector<Write> pages();
  std::vector<Write> memory();
  std::vector<Write> rate();
  Write refused();

  const TdTrial& trial_;
  Dice& dice_;
};

}  // namespace blockterm::fuzz
