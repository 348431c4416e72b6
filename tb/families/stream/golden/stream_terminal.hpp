// The golden model of the terminals with a non-spatial memory: the B9351 and the Sanders 620.
#pragma once

#include <memory>

#include "golden/reference.hpp"

namespace blockterm {

std::unique_ptr<ReferenceTerminal> make_stream_reference(const Configuration& configuration);

}  // namespace blockterm
