#include "families/stream/kit.hpp"

#include "families/stream/golden/stream_terminal.hpp"

namespace blockterm {

FamilyKit stream_kit() {
  FamilyKit kit;
  kit.reference = make_stream_reference;
  kit.traffic = fuzz::stream_traffic;
  kit.hostile_lines = hostile::stream_lines;
  kit.workload.opening = "send \"<DC4>";
  kit.workload.characters = 1000;  // nearly all that the memory holds
  return kit;
}

}  // namespace blockterm
