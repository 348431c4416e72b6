// One terminal held to its golden model from power-on, a statement at a time. A family derives its
// own trial, which brings the random host and operator.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "golden/reference.hpp"
#include "random/coverage.hpp"
#include "scenario/lock_step.hpp"
#include "scenario/runner.hpp"
#include "scenario/scenario.hpp"
#include "support/dice.hpp"

namespace blockterm::fuzz {

using MakeTerminal = std::function<std::unique_ptr<Terminal>(const Configuration&)>;

class Trial {
 public:
  // Like play, throws CheckFailure for a difference. Each statement joins `played` before it runs.
  Trial(const Setup& setup, const MakeTerminal& make_terminal, std::vector<Statement>& played);
  virtual ~Trial() = default;

  // Draws and plays statements until there are `steps` of them, or they have taken long enough.
  virtual void play_randomly(size_t steps, Dice& dice, Coverage& coverage) = 0;

  // Returns what the terminal sent. `cursor` takes the golden model's position and compares a
  // frame. A golden model has no timing, so a family whose statements may depend on it amends them.
  virtual std::string play(Statement statement);

  const Configuration& configuration() const { return configuration_; }  // the options in force
  const Screen& screen() const { return screen_; }
  bool lamp(Lamp lamp) const { return screen_.lamp(lamp); }
  size_t steps() const { return played_.size(); }
  Duration now() const { return terminal_->now(); }

 protected:
  struct Output {
    std::string sent;  // in the line's code
    std::string printed;
  };

  // Plays the statement on both terminals, and leaves it as it was played.
  Output run(Statement& statement);

  ReferenceTerminal& reference() const { return *reference_; }
  void put_in_force(const Configuration& configuration) { configuration_ = configuration; }

 private:
  // Keeps a copy of what the runner takes.
  struct Tapped : LockStep {
    using LockStep::LockStep;
    std::string take_sent() override;
    std::string take_printed() override;
    Output copy;
  };

  Configuration configuration_;
  std::unique_ptr<Terminal> terminal_;
  std::unique_ptr<ReferenceTerminal> reference_;
  Tapped both_;
  Runner runner_;
  std::vector<Statement>& played_;
  Screen screen_;
};

}  // namespace blockterm::fuzz
