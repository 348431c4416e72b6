// A frame in the colours of a white phosphor.
#pragma once

#include <array>
#include <cstdint>
#include <string>

#include "terminal/terminal.hpp"

namespace blockterm {

using Rgb = std::array<std::uint8_t, 3>;
Rgb colour_of(Level level);

// The bytes of a PNG file.
std::string encode_png(const Frame& frame);

}  // namespace blockterm
