// The RTL as a Terminal: each call drives the pins and then runs until the terminal is at rest.
// When a stop is requested, it throws Interrupted, and can then only be looked at.
#pragma once

#include <memory>

#include "bench/rtl_options.hpp"
#include "terminal/configuration.hpp"
#include "terminal/terminal.hpp"

namespace blockterm {

std::unique_ptr<Terminal> make_rtl_terminal(const Configuration& configuration,
                                            const RtlOptions& options);

}  // namespace blockterm
