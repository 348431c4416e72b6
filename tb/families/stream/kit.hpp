// The parts of the stream family's kit, which are compiled apart.
#pragma once

#include "kit/family_kit.hpp"

namespace blockterm {

namespace fuzz {
Traffic stream_traffic();
}
namespace hostile {
std::vector<Line> stream_lines();
}

}  // namespace blockterm
