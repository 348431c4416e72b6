// The host's line adapter: characters to bits and back. Unlike the bench's monitor, it expects
// damage and reports it instead of failing.
#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "terminal/line_format.hpp"

namespace blockterm::network {

// Stands in received ASCII text for a character with wrong parity or no stop bit.
constexpr char kDamaged = '\xFF';

// One transmission, with its SYNs and pad if the line is synchronous.
std::vector<bool> bits_of(std::string_view characters, const LineFormat& format);

class Deframer {
 public:
  explicit Deframer(const LineFormat& format) : format_(format) {}

  void take(bool bit);
  // Gives up the character phase, as at loss of carrier.
  void hunt() { in_step_ = false; }

  std::string received;  // without SYNs and pads; take it by clearing it

 private:
  void take_asynchronous(bool bit);
  void take_synchronous();
  void deliver(std::uint8_t byte, bool framed);

  LineFormat format_;
  std::uint16_t history_ = 0xFFFF;  // the latest bit on the left
  bool in_step_ = false;
  int count_ = 0;
  int checks_due_ = 0;
};

}  // namespace blockterm::network
