// A random model and options.
#pragma once

#include <vector>

#include "scenario/scenario.hpp"
#include "support/dice.hpp"

namespace blockterm::fuzz {

// What the user has fixed; everything else is drawn.
struct Constraints {
  const Model* model = nullptr;
  std::vector<Setting> settings;
};

// Throws InputError if no choice of the other options makes the fixed ones valid.
Setup random_setup(const Constraints& fixed, Dice& dice);

}  // namespace blockterm::fuzz
