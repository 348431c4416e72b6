#include "bench/line_format.hpp"

#include <bitset>

namespace blockterm {

LineFormat LineFormat::of(const Configuration& configuration) {
  return {static_cast<double>(configuration.baud()), configuration.is("line", "sync"),
          configuration.is("code", "ebcdic")};
}

std::uint8_t LineFormat::with_parity(char code) const {
  const auto byte = static_cast<std::uint8_t>(code);
  if (ebcdic) return byte;
  const bool odd_ones = std::bitset<7>(byte).count() % 2 == 1;
  return (byte & 0x7F) | (odd_ones != synchronous ? 0x80 : 0);
}

}  // namespace blockterm
