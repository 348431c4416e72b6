// How a Verilated model is given its clock edges, and by which Verilator it was made.
#pragma once

#include <string_view>

namespace blockterm {

enum class Clocking {
  Direct,    // by its edge functions; see scripts/cmake/direct-edges
  Evaluated  // by two eval() calls a period, as in any Verilator bench
};

// "direct" or "eval"
std::string_view name_of(Clocking clocking);
// Throws InputError.
Clocking clocking_named(std::string_view name);

// What the models of this program do when asked for `wanted`: the build may have fallen back.
Clocking clocking_in_force(Clocking wanted = Clocking::Direct);

// Such as "5.006"
std::string_view verilator_version();

}  // namespace blockterm
