// One terminal held to the golden model from power-on, a statement at a time.
//
// The golden model has no timing, so a trial keeps to what does not depend on it: the host stops
// talking at the character that draws an answer, and a key of the encoder is let go before anything
// else happens. It amends statements to that end, whether they are drawn or left by shrinking.
// A statement whose jobs would take too long, or would run while a key is held, ends the trial: it
// and all later ones are left out.
#pragma once

#include <functional>
#include <memory>
#include <string>
#include <vector>

#include "families/td/golden/behaviour.hpp"
#include "families/td/golden/golden.hpp"
#include "line/line_encoder.hpp"
#include "scenario/lock_step.hpp"
#include "scenario/runner.hpp"
#include "scenario/scenario.hpp"
#include "terminal/peripheral_options.hpp"

namespace blockterm::fuzz {

using MakeTerminal = std::function<std::unique_ptr<Terminal>(const Configuration&)>;

// A statement as it was played, and what came of it.
struct Outcome {
  const Statement& statement;
  const golden::Editor& editor_before;
  const Screen& before;
  const Screen& after;
  const std::string& answer;  // in ASCII
  const std::string& printed;
  const TapeDrives& tapes_before;
};

class Trial {
 public:
  using Observer = std::function<void(const Trial&, const Outcome&)>;

  // Like play, throws CheckFailure for a difference. Each statement joins `played` before it runs.
  Trial(const Setup& setup, const MakeTerminal& make_terminal, std::vector<Statement>& played,
        Observer observer = {});

  // Both return the answer, in ASCII.
  std::string play(Statement statement);
  std::string foresee(const Text& burst) const;

  // The options in force, and the golden model's pages.
  const Configuration& configuration() const { return configuration_; }
  const golden::Display& display() const { return golden_->display(); }
  const golden::Behaviour& behaviour() const { return behaviour_; }
  const PeripheralOptions& devices() const { return devices_; }
  bool has_devices() const;
  const TapeDrives& tapes() const { return *golden_->tape_drives(); }
  bool ended() const { return ended_; }
  const Screen& screen() const { return screen_; }
  bool lamp(Lamp lamp) const { return screen_.lamp(lamp); }
  size_t steps() const { return played_.size(); }

  Duration line_time(size_t characters) const;
  // With the time in print and tape jobs.
  Duration time_on_line() const { return time_on_line_ + golden_->time_in_jobs(); }

  // Keeps a copy of what the runner takes.
  struct Tapped : LockStep {
    using LockStep::LockStep;
    std::string take_sent() override;
    std::string take_printed() override;
    std::string copy;
    std::string paper;
  };

 private:
  Text heard_part(const Text& text) const;
  std::string in_ascii(std::string line_code) const;
  void release_keys_before(const Statement& statement);
  bool can_play(const Statement& statement) const;
  void note(const Statement& statement);
  void follow_options();

  Configuration configuration_;
  golden::Behaviour behaviour_;
  PeripheralOptions devices_;
  int baud_;
  std::unique_ptr<Terminal> terminal_;
  std::unique_ptr<GoldenTerminal> golden_;
  Tapped both_;
  Runner runner_;
  LineEncoder encoder_;
  std::vector<Statement>& played_;
  Observer observer_;

  Screen screen_;
  std::vector<Key> keys_down_;
  bool waited_with_keys_down_ = false;
  Duration time_on_line_{};
  bool ended_ = false;
};

}  // namespace blockterm::fuzz
