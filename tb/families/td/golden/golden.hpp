// The reference model of the TD820 and TD830: characters and keys in; characters, screen, lamps and
// pixels out. It has no cycles and stands alone on a data set that always gives clear-to-send.
// Bursts and short strokes take no time.
#pragma once

#include <memory>

#include "families/td/golden/display.hpp"
#include "golden/reference.hpp"
#include "terminal/configuration.hpp"
#include "terminal/terminal.hpp"

namespace blockterm {

// The blink is lit while floor(3 x seconds) is even.
class GoldenTerminal : public ReferenceTerminal {
 public:
  // An independent terminal in the same state.
  virtual std::unique_ptr<GoldenTerminal> clone() const = 0;

  // As receive, but it stops at the first character that draws an answer or starts a job. The
  // result is how many characters of the burst that was.
  virtual size_t receive_until_answer(const Burst& burst) = 0;

  // The options in force, and the pages with the cursor, for choosing what to try next.
  virtual const Configuration& in_force() const = 0;
  virtual const golden::Display& display() const = 0;

  // About how long its print and tape jobs would have taken, since power-on.
  virtual Duration time_in_jobs() const = 0;
};

std::unique_ptr<GoldenTerminal> make_golden(const Configuration& configuration);

}  // namespace blockterm
