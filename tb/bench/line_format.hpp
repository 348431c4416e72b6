// How characters are laid on the line, and a pacer that turns a rate into clock cycles.
#pragma once

#include <cstdint>

#include "common/configuration.hpp"

namespace blockterm {

struct LineFormat {
  double baud = 9600;
  bool synchronous = false;
  bool ebcdic = false;

  static constexpr std::uint8_t kPad = 0xFF;
  static constexpr int kLeadingSyns = 4;

  static LineFormat of(const Configuration& configuration);

  // The eight bits that carry `code`: with even parity, with odd, or as they are in EBCDIC.
  std::uint8_t with_parity(char code) const;
  std::uint8_t syn() const { return ebcdic ? 0x32 : 0x16; }
  int bits_per_character() const { return synchronous ? 8 : 10; }
};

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
