// How characters are laid on the line.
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

  // What the options `baud`, `line`, `code` and `word-format` say.
  static LineFormat standard(const Configuration& configuration);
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

}  // namespace blockterm
