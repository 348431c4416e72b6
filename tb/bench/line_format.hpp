// How characters are laid on the line, and a pacer that turns a rate into clock cycles.
#pragma once

#include <cstdint>
#include <tuple>

#include "terminal/configuration.hpp"

namespace blockterm {

struct LineFormat {
  double baud = 9600;
  bool synchronous = false;
  bool ebcdic = false;

  // Of an asynchronous character
  enum class Parity { Even, Odd, None, Mark };
  int data_bits = 7;
  Parity parity = Parity::Even;
  int stop_bits = 1;
  bool breaks = false;  // a break may come, and reads as NUL

  static constexpr std::uint8_t kPad = 0xFF;
  static constexpr int kLeadingSyns = 4;

  // What the host sends, and what the terminal sends. Few terminals make a difference.
  static LineFormat of(const Configuration& configuration);
  static LineFormat of_terminal(const Configuration& configuration);

  // The bits that carry `code`, without start and stop bits, and how many they are.
  std::uint16_t with_parity(char code) const;
  int word_bits() const { return synchronous ? 8 : data_bits + (parity == Parity::None ? 0 : 1); }
  std::uint8_t syn() const { return ebcdic ? 0x32 : 0x16; }
  // Through the first stop bit.
  int bits_per_character() const { return synchronous ? 8 : word_bits() + 2; }

  bool operator==(const LineFormat& other) const {
    return std::tie(baud, synchronous, ebcdic, data_bits, parity, stop_bits) ==
           std::tie(other.baud, other.synchronous, other.ebcdic, other.data_bits, other.parity,
                    other.stop_bits);
  }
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
