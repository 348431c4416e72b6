// The magnetic card reader: it clocks out a stripe as fast as the terminal's pins allow.
#pragma once

#include <cstddef>

#include "terminal/terminal.hpp"

namespace blockterm {

class CardReader {
 public:
  struct Outputs {
    bool present, clock, data;
  };

  void insert(const Stripe& stripe) {
    stripe_ = stripe;
    cycle_ = 0;
    idle_ = false;
  }
  bool idle() const { return idle_; }

  // Call once a cycle, unless it is idle. The card stays for a bit's time after its last bit.
  Outputs tick() {
    const size_t bit = cycle_ / (2 * kCyclesALevel);
    const bool clock = cycle_++ / kCyclesALevel % 2 == 1;
    idle_ = idle_ || bit > stripe_.size();
    return bit < stripe_.size() ? Outputs{true, clock, stripe_[bit]}
                                : Outputs{!idle_, false, false};
  }

 private:
  static constexpr size_t kCyclesALevel = 4;

  Stripe stripe_;
  size_t cycle_ = 0;
  bool idle_ = true;
};

}  // namespace blockterm
