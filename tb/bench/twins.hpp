// Holds one simulation of the RTL to another: both get every stimulus, and every output pin must
// change in the same cycles to the same values. Any difference throws CheckFailure. What this
// terminal shows is the first one's.
#pragma once

#include <functional>
#include <memory>
#include <string>

#include "bench/rtl_terminal.hpp"

namespace blockterm {

// `vary` makes the second one's options differ, and `variation` says how, for the message. The
// second writes the waveform, if one is wanted, but no other file, and has no listeners.
std::unique_ptr<TracedTerminal> make_twins(const Configuration& configuration, RtlOptions options,
                                           const std::function<void(RtlOptions&)>& vary,
                                           std::string variation);

}  // namespace blockterm
