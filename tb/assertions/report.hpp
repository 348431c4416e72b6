// What a Verilated model calls when an assertion of the RTL is broken.
#pragma once

#include <string>

namespace blockterm {

// Throws AssertionFailure from the middle of a clock edge, so the model is of no further use.
// `scope` is the instance's path and the assertion's name, with dots between.
[[noreturn]] void fail_assertion(const std::string& file, int line, const std::string& scope);

}  // namespace blockterm
