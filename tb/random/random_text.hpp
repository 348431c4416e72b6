// Random text for messages and keys, written as between the quotes of a scenario.
#pragma once

#include <string>
#include <string_view>

#include "golden/page.hpp"
#include "random/dice.hpp"
#include "random/trial.hpp"

namespace blockterm::fuzz {

// The characters as themselves: `<` does not start a name.
std::string literal(std::string_view characters);

// Each draws on the trial's options and on its page as it is now.
class RandomText {
 public:
  RandomText(const Trial& trial, Dice& dice) : trial_(trial), dice_(dice) {}

  std::string word();
  std::string message();
  std::string garbage();

  // What follows ESC or CTRL. All of it can be typed.
  std::string sequence();

  // The sequence that moves the cursor to a corner, the edge of a field, or another telling place.
  std::string jump();

  // Whole fields, ending with the command that turns forms mode on.
  std::string form();

 private:
  std::string position(int cell) const;
  int telling_cell();
  std::string fragment();
  std::string field(int width);

  const Trial& trial_;
  Dice& dice_;
};

}  // namespace blockterm::fuzz
