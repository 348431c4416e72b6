// A host that holds whole dialogues in the configured procedure, over a line with faults, while
// the operator sometimes gets in the way.
#pragma once

#include <string>
#include <string_view>

#include "families/td/traffic/random_operator.hpp"
#include "families/td/traffic/random_text.hpp"
#include "families/td/traffic/td_trial.hpp"
#include "line/dialects.hpp"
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

  // At times the text is spoiled, split or interrupted. The result is the answer.
  std::string say(Text text);
  std::string say(std::string_view source) { return say(parse_text(source)); }
  std::string transmit(const Text& text);
  void spoil(Text& text);

  LineRules rules() const;
  LineRules rules_for(std::string address) const;
  std::string some_address();
  Text bisync_call(bool selects, bool group);
  Text ibm2260_call(bool selects, bool group);
  Text poll(bool group);
  Text select(bool group);
  bool pauses_after(const Text& select) const;
  Text opening();
  Text block();
  Text response();
  void contend();

  TdTrial& trial_;
  const golden::LineBehaviour& line_;
  Dice& dice_;
  RandomText text_;
  RandomOperator& operator_;
  Coverage& coverage_;
};

}  // namespace blockterm::fuzz
