// The options in force, and on a TD830 where they come from: registers, EAROM and the assumed
// values. The results are the six characters that the terminal reports.
#pragma once

#include <optional>
#include <string>

#include "families/td/golden/scratchpad.hpp"
#include "terminal/configuration.hpp"

namespace blockterm::golden {

class Firmware {
 public:
  explicit Firmware(const Configuration& configuration);

  const Configuration& in_force() const { return in_force_; }
  const Earom& earom() const { return earom_; }
  void move_switch(const Setting& setting);
  void set_lower_case_lockout(bool on);

  // Puts the scratchpad's registers into force; false if it had to take them back instead.
  bool configure(Scratchpad& scratchpad, std::string& result);
  std::string store(const Scratchpad& scratchpad);

  // Fills the scratchpad, and puts its registers into force.
  std::string run_confidence_test(Scratchpad& scratchpad);
  std::optional<std::string> ram_error() const;
  bool has_fatal_fault() const {
    return in_force_.is("fault", "work-ram") || in_force_.is("fault", "address-line");
  }

 private:
  bool earom_reads_back() const;
  std::string load_earom(Scratchpad& scratchpad);

  Configuration assumed_;
  Configuration in_force_;
  Earom earom_;
};

}  // namespace blockterm::golden
