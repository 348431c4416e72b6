// The line procedures that only the B9351 and the Sanders 620 have.
#pragma once

#include <memory>

#include "golden/procedure.hpp"

namespace blockterm::golden::stream {

std::unique_ptr<Procedure> make_multiplexor();
std::unique_ptr<Procedure> make_sanders(bool contention);

}  // namespace blockterm::golden::stream
