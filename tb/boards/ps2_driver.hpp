// A PS/2 keyboard's end of the cable: scan codes become levels on clock and data.
#pragma once

#include <cstdint>
#include <functional>
#include <utility>
#include <vector>

#include "terminal/terminal.hpp"

namespace blockterm {

class Ps2Driver {
 public:
  // Sets the two lines and lets that much time pass.
  using Hold = std::function<void(bool clock, bool data, Duration)>;

  static constexpr int kFrameBits = 11;
  static constexpr unsigned kParityBit = 1U << 9, kStopBit = 1U << 10;

  explicit Ps2Driver(Hold hold) : hold_(std::move(hold)) {}

  static unsigned frame_of(std::uint8_t byte);

  // The low `count` bits, and then a short rest.
  void send_bits(unsigned bits, int count = kFrameBits);
  void send(const std::vector<std::uint8_t>& bytes);

  // A key is its code in set 2, plus E000 hex if it has that prefix.
  void press(unsigned key);
  void release(unsigned key);
  void tap(unsigned key);

  Duration half_period{40};

 private:
  Hold hold_;
};

}  // namespace blockterm
