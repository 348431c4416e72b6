#include "golden/reference.hpp"

#include "families/m46/golden/m46.hpp"
#include "families/stream/golden/stream_terminal.hpp"
#include "families/td/golden/golden.hpp"

namespace blockterm {

std::unique_ptr<ReferenceTerminal> make_reference(const Configuration& configuration) {
  switch (configuration.model().family) {
    case Family::M46:
      return make_m46(configuration);
    case Family::B9351:
    case Family::Sanders620:
      return make_stream_reference(configuration);
    case Family::Td820:
    case Family::Td830:
      break;
  }
  return make_golden(configuration);
}

}  // namespace blockterm
