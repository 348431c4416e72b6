// One terminal of a family other than the TD's, held to its golden model from power-on. Statements
// are played as they come, so the family's traffic must not depend on timing.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "golden/reference.hpp"
#include "random/coverage.hpp"
#include "support/dice.hpp"

namespace blockterm::fuzz {

class PlainTrial {
 public:
  // Like play, throws CheckFailure for a difference. Each statement joins `played` before it runs.
  PlainTrial(const Setup& setup, const MakeTerminal& make_terminal, std::vector<Statement>& played);

  // Returns what the terminal sent. `cursor` takes the golden model's position and compares a
  // frame.
  std::string play(Statement statement);

  const Configuration& configuration() const { return configuration_; }  // switches as they stand
  const Screen& screen() const { return screen_; }
  size_t steps() const { return played_.size(); }
  Duration now() const { return terminal_->now(); }

 private:
  Configuration configuration_;
  std::unique_ptr<Terminal> terminal_;
  std::unique_ptr<ReferenceTerminal> golden_;
  Trial::Tapped both_;
  Runner runner_;
  std::vector<Statement>& played_;
  Screen screen_;
};

// A family's random host and operator.
struct Traffic {
  std::vector<std::string> situations;  // the counters that `play` must reach
  void (*play)(PlainTrial& trial, size_t steps, Dice& dice, Coverage& coverage);
};

Traffic stream_traffic();

const Traffic& traffic_of(const Model& model);

}  // namespace blockterm::fuzz
