#include "families/td/kit.hpp"

#include "families/td/golden/golden.hpp"

namespace blockterm {

FamilyKit td_kit() {
  FamilyKit kit;
  kit.reference = [](const Configuration& configuration) -> std::unique_ptr<ReferenceTerminal> {
    return make_golden(configuration);
  };
  kit.traffic = fuzz::td_traffic;
  kit.hostile_lines = hostile::td_lines;
  kit.workload.opening = "send \"<DC4>";
  kit.workload.sends_back = true;
  return kit;
}

}  // namespace blockterm
