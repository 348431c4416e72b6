#include "bench/clocking.hpp"

#include <fmt/core.h>

#include "kit/rtl_kit.hpp"
#include "support/errors.hpp"

namespace blockterm {

std::string_view name_of(Clocking clocking) {
  return clocking == Clocking::Direct ? "direct" : "eval";
}

Clocking clocking_named(std::string_view name) {
  for (const Clocking each : {Clocking::Direct, Clocking::Evaluated}) {
    if (name == name_of(each)) return each;
  }
  throw InputError(fmt::format("the clocking must be direct or eval, not '{}'", name));
}

Clocking clocking_in_force(Clocking wanted) {
  for (const BuiltModel& model : built_models()) {
    if (!model.rtl.direct_edges) return Clocking::Evaluated;
  }
  return wanted;
}

std::string_view verilator_version() { return BLOCKTERM_VERILATOR; }

}  // namespace blockterm
