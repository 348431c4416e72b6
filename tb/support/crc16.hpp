// The check of bisync blocks and of an EAROM.
#pragma once

#include <cstdint>
#include <string_view>

namespace blockterm {

// x^16 + x^15 + x^2 + 1 from zero, low bit first. The low byte is sent first.
std::uint16_t crc16(std::string_view bytes);

}  // namespace blockterm
