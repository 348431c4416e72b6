// The golden model of any family, as lock-step comparison needs it.
#pragma once

#include <memory>

#include "terminal/configuration.hpp"
#include "terminal/terminal.hpp"

namespace blockterm {

class ReferenceTerminal : public Terminal {
 public:
  // The present page with the blink as it is at that time.
  virtual Frame frame_at(Duration since_power_on) = 0;

  Frame frame() final { return frame_at(now()); }
};

std::unique_ptr<ReferenceTerminal> make_reference(const Configuration& configuration);

}  // namespace blockterm
