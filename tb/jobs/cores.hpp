// How much of the machine is this program's.
#pragma once

#include <cstddef>

namespace blockterm {

// Those that the calling thread's affinity allows, as `nproc` counts them; at least one.
size_t usable_cores();

}  // namespace blockterm
