// A host that holds whole dialogues in the configured procedure, over a line with faults, while
// the operator sometimes gets in the way.
#pragma once

#include <string>

#include "families/td/traffic/random_operator.hpp"
#include "families/td/traffic/random_text.hpp"
#include "families/td/traffic/td_trial.hpp"
#include "random/coverage.hpp"
#include "support/dice.hpp"

namespace blockterm::fuzz {

class RandomHost {
 public:
  RandomHost(TdTrial& trial, Dice& dice, RandomOperator& at_keyboard, Coverage& coverage)
      : trial_(trial),
        line_(trial.behaviour().line),
        dice_(dice),
        text_(trial, dice, RandomText::Author::Host),
        operator_(at_keyboard),
        coverage_(coverage) {}

  void deliver();
  void fetch();
  void garble_then_poll();

 private:
  bool uses(golden::Discipline discipline) const { return line_.discipline == discipline; }
  bool point_to_point() const;

  // Sends scenario text, at times spoiled, split or interrupted. The result is the answer.
  std::string say(const std::string& source);
  std::string transmit(const Text& text);
  void spoil(Text& text);

  std::string some_address();
  std::string bisync_call(bool selects, bool group);
  std::string poll(bool group);
  std::string select(bool group);
  std::string block();
  std::string response();
  void contend();

  TdTrial& trial_;
  const golden::LineBehaviour& line_;
  Dice& dice_;
  RandomText text_;
  RandomOperator& operator_;
  Coverage& coverage_;
};

}  // namespace blockterm::fuzz
