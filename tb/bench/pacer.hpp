// Turns a rate into clock cycles.
#pragma once

#include <cstdint>

namespace blockterm {

// Comes due once a period, which need not be a whole number of cycles.
class Pacer {
 public:
  explicit Pacer(double cycles) : period_(static_cast<std::int64_t>(cycles * kOneCycle)) {}

  // Call once a cycle.
  bool due() {
    remaining_ -= kOneCycle;
    if (remaining_ > 0) return false;
    remaining_ += period_;
    return true;
  }
  void restart(double periods) {
    remaining_ = static_cast<std::int64_t>(periods * static_cast<double>(period_));
  }
  // How much of the period is left, from 1 down to 0.
  double left() const { return static_cast<double>(remaining_) / static_cast<double>(period_); }

 private:
  static constexpr std::int64_t kOneCycle = 1 << 16;
  std::int64_t period_;
  std::int64_t remaining_ = 0;
};

}  // namespace blockterm
