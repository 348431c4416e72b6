#include "support/crc16.hpp"

namespace blockterm {

std::uint16_t crc16(std::string_view bytes) {
  constexpr std::uint16_t kReflectedPolynomial = 0xA001;
  std::uint16_t crc = 0;
  for (const char byte : bytes) {
    crc ^= static_cast<std::uint8_t>(byte);
    for (int bit = 0; bit < 8; ++bit) crc = (crc >> 1) ^ ((crc & 1) ? kReflectedPolynomial : 0);
  }
  return crc;
}

}  // namespace blockterm
