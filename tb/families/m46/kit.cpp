#include "families/m46/kit.hpp"

#include "families/m46/golden/m46.hpp"

namespace blockterm {

FamilyKit m46_kit() {
  FamilyKit kit;
  kit.reference = make_m46;
  kit.traffic = fuzz::m46_traffic;
  kit.hostile_lines = hostile::m46_lines;
  kit.workload.opening = "host \"<x69>";
  return kit;
}

}  // namespace blockterm
