// The terminal that an engine stands for, from power-on.
#pragma once

#include <array>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "bench/rtl_terminal.hpp"
#include "scenario/scenario.hpp"
#include "terminal/configuration.hpp"
#include "terminal/terminal.hpp"

namespace blockterm {

enum class Engine { Both, Rtl, Golden };
constexpr std::array<std::string_view, 3> kEngineNames = {"both", "rtl", "golden"};

struct Failure {
  size_t line;
  std::string message;
  Duration time;
  Duration last_action;      // when the last statement that did more than look began
  bool interrupted = false;  // by a request to stop, so nothing was found wrong
};

class Rig {
 public:
  // Of `options`, the golden engine heeds only on_line_char, on_printed and tape_files.
  Rig(Engine engine, RtlOptions options);

  // Runs the case on a new terminal, up to its first failure. Throws InputError if a file of the
  // printer or of a tape cannot be written.
  std::optional<Failure> run(const Case& test);

  // The terminal as the last case left it: the RTL unless the engine is golden. Null if none
  // started.
  Terminal* terminal() { return rtl_ ? rtl_.get() : golden_.get(); }

 private:
  Terminal& power_on(const Configuration& configuration);
  void require_tapes_written();

  Engine engine_;
  RtlOptions options_;
  std::unique_ptr<Terminal> rtl_;
  std::unique_ptr<Terminal> golden_;
  std::unique_ptr<Terminal> wrapper_;  // around one or both of them
};

}  // namespace blockterm
