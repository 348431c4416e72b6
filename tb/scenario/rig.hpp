// The terminal that an engine stands for, from power-on.
#pragma once

#include <array>
#include <memory>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "bench/rtl_terminal.hpp"
#include "scenario/failure.hpp"
#include "scenario/scenario.hpp"
#include "terminal/configuration.hpp"
#include "terminal/terminal.hpp"

namespace blockterm {

enum class Engine { Both, Rtl, Golden };
constexpr std::array<std::string_view, 3> kEngineNames = {"both", "rtl", "golden"};

class Rig {
 public:
  // Of `options`, the golden engine heeds only on_line_char, on_printed and the tapes.
  Rig(Engine engine, RtlOptions options);

  // Runs the case on a new terminal, up to its first failure. Throws InputError if a file of the
  // printer or of a tape cannot be written.
  std::optional<Failure> run(const Case& test);

  // In place of `run`, for a caller with a Runner of its own: a new terminal, which replaces the
  // last one, and the statement that a waveform shows from now on.
  Terminal& power_on(const Configuration& configuration);
  void note_in_waveform(const Step& step);

  // The terminal as the last case left it: the RTL unless the engine is golden. Null if none
  // started.
  Terminal* terminal() { return rtl_ ? rtl_.get() : golden_.get(); }

 private:
  void require_tapes_written();
  void end_waveform(const Symptom& symptom);

  Engine engine_;
  RtlOptions options_;
  std::unique_ptr<TracedTerminal> rtl_;
  std::unique_ptr<Terminal> golden_;
  std::unique_ptr<Terminal> wrapper_;  // around one or both of them
};

}  // namespace blockterm
