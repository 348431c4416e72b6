// The M46-102's picture, dot by dot: the page, the data panel and the lamps.
#pragma once

#include "terminal/configuration.hpp"
#include "terminal/terminal.hpp"

namespace blockterm::m46 {

Frame picture(const Screen& screen, const Configuration& options, Duration since_power_on);

}  // namespace blockterm::m46
