#include "golden/reference.hpp"

#include "kit/family_kit.hpp"

namespace blockterm {

std::unique_ptr<ReferenceTerminal> make_reference(const Configuration& configuration) {
  return kit_of(configuration.model()).reference(configuration);
}

}  // namespace blockterm
