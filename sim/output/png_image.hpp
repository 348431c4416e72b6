// A frame in the colours of a white phosphor.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <vector>

#include "terminal/terminal.hpp"

namespace blockterm {

using Rgb = std::array<std::uint8_t, 3>;
Rgb colour_of(Level level);

// Row by row.
std::vector<Rgb> pixels_of(const Frame& frame);

// The bytes of a PNG file of a frame's size.
std::string encode_png(const std::vector<Rgb>& pixels);
std::string encode_png(const Frame& frame);

}  // namespace blockterm
