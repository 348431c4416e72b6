// The RTL as a Terminal: each call drives the pins and then runs until the terminal is at rest.
// When a stop is requested, it throws Interrupted, and can then only be looked at.
#pragma once

#include <memory>
#include <optional>
#include <string>

#include "bench/rtl_options.hpp"
#include "support/symptom.hpp"
#include "terminal/configuration.hpp"
#include "terminal/terminal.hpp"

namespace blockterm {

// The calls that it adds change only its waveform, if it writes one.
class TracedTerminal : public Terminal {
 public:
  // Says what the scenario does from now on.
  virtual void note_statement(size_t line, const std::string& text) = 0;

  // Ends the waveform with the frame that frame() has just given, up to the dot `last` if there is
  // one. The waveform's time goes on for that, while the core stands still.
  virtual void trace_frame(std::optional<Dot> last) = 0;
};

std::unique_ptr<TracedTerminal> make_rtl_terminal(const Configuration& configuration,
                                                  const RtlOptions& options);

}  // namespace blockterm
