// A block check as it accumulates: the exclusive OR in ASCII, and CRC-16 in EBCDIC.
#pragma once

#include <cstdint>
#include <string>

#include "support/crc16.hpp"

namespace blockterm {

class BlockCheck {
 public:
  explicit BlockCheck(bool ebcdic) : crc_(ebcdic) {}

  void clear() { sum_ = 0; }

  void add(char code) {
    const auto mixed = static_cast<char>(sum_ ^ code);
    sum_ = crc_ ? (sum_ >> 8) ^ crc16({&mixed, 1}) : static_cast<std::uint8_t>(mixed);
  }

  // In the order of sending.
  std::string bytes() const {
    const auto low = static_cast<char>(sum_ & 0xFF), high = static_cast<char>(sum_ >> 8);
    return crc_ ? std::string{low, high} : std::string{low};
  }

 private:
  bool crc_;
  std::uint16_t sum_ = 0;
};

}  // namespace blockterm
