// A random model and options.
#pragma once

#include <string>
#include <vector>

#include "scenario/scenario.hpp"
#include "support/dice.hpp"

namespace blockterm::fuzz {

// What the user has fixed; everything else is drawn.
struct Constraints {
  const Model* model = nullptr;  // else any of the default model's family
  std::vector<Setting> settings;
};

// Throws InputError if no choice of the other options makes the fixed ones valid.
Setup random_setup(const Constraints& fixed, Dice& dice);

// Any of the option's choices, or characters for it.
std::string any_value(const Option& option, Dice& dice);

// Sets half of the model's options, and nearly always the fastest rate, the quickest to simulate.
void draw_options_evenly(Setup& setup, Dice& dice);

}  // namespace blockterm::fuzz
