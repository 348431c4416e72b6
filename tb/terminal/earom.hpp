// The contents of an EAROM: addresses 0080 to 018F, then their CRC-16, low byte first.
#pragma once

#include <array>
#include <cstdint>

namespace blockterm {

class Configuration;

constexpr int kEaromFirstAddress = 0x80;
constexpr int kEaromDataBytes = 0x110;
constexpr int kEaromRegisters = 0x21;  // 0080 to 00A0
using Earom = std::array<std::uint8_t, kEaromDataBytes + 2>;

// The assumed values: the options, the standard messages and no key programs.
Earom factory_earom(const Configuration& configuration);

}  // namespace blockterm
