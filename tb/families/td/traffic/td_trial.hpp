// The trial of a TD820 or TD830.
//
// The golden model has no timing, so a trial keeps to what does not depend on it: the host stops
// talking at the character that draws an answer, and a key of the encoder is let go before anything
// else happens. It amends statements to that end, whether they are drawn or left by shrinking.
// A statement whose jobs would take too long, or would run while a key is held, ends the trial: it
// and all later ones are left out.
#pragma once

#include <string>
#include <vector>

#include "families/td/golden/behaviour.hpp"
#include "families/td/golden/golden.hpp"
#include "line/line_encoder.hpp"
#include "random/trial.hpp"
#include "terminal/peripheral_options.hpp"

namespace blockterm::fuzz {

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

class TdTrial final : public Trial {
 public:
  TdTrial(const Setup& setup, const MakeTerminal& make_terminal, std::vector<Statement>& played);

  void play_randomly(size_t length, Dice& dice, Coverage& coverage) override;

  // Both return the answer, in ASCII.
  std::string play(Statement statement) override;
  std::string foresee(const Text& burst) const;

  // The golden model's pages, and what the options in force mean to it.
  const golden::Display& display() const { return golden_.display(); }
  const golden::Behaviour& behaviour() const { return behaviour_; }
  const PeripheralOptions& devices() const { return devices_; }
  bool has_devices() const;
  const TapeDrives& tapes() const { return *golden_.tape_drives(); }

  Duration line_time(size_t characters) const;

 private:
  bool has_line_time() const;
  Text heard_part(const Text& text) const;
  std::string in_ascii(std::string line_code) const;
  void release_keys_before(const Statement& statement);
  bool can_play(const Statement& statement) const;
  void note(const Statement& statement);
  void follow_options();

  GoldenTerminal& golden_;
  golden::Behaviour behaviour_;
  PeripheralOptions devices_;
  int baud_;
  LineEncoder encoder_;
  Coverage* coverage_ = nullptr;  // none while statements are replayed

  std::vector<Key> keys_down_;
  bool waited_with_keys_down_ = false;
  Duration time_on_line_{};
  bool ended_ = false;
};

}  // namespace blockterm::fuzz
