#include "random/random_setup.hpp"

#include <algorithm>
#include <string>

#include "random/traffic.hpp"
#include "support/ascii.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace blockterm::fuzz {
namespace {

constexpr int kAttempts = 1000;

std::string fastest_rate(const Option& baud) {
  int fastest = 0;
  for (const Choice& rate : baud.choices) fastest = std::max(fastest, std::stoi(rate.name));
  return std::to_string(fastest);
}

const Model* any_model_of_the_default_family(Dice& dice) {
  std::vector<const Model*> members;
  for (const Model& model : models()) {
    if (model.family == model_named(kDefaultModel).family) members.push_back(&model);
  }
  return dice.one_of(members);
}

Setup draw(const Constraints& fixed, Dice& dice) {
  Setup setup;
  setup.model = fixed.model != nullptr ? fixed.model : any_model_of_the_default_family(dice);
  traffic_of(*setup.model).draw_options(setup, dice);
  for (const Setting& setting : fixed.settings) setup.set(setting);
  return setup;
}

}  // namespace

std::string any_value(const Option& option, Dice& dice) {
  using namespace ascii;
  if (option.character_registers.empty()) return dice.one_of(option.choices).name;
  std::string characters;
  while (characters.size() < option.character_registers.size()) {
    const bool awkward = option.name.find("address") != std::string::npos && dice.percent(30);
    if (!awkward) {
      characters += dice.character(' ', 'o');
    } else if (option.takes_framing && dice.percent(70)) {
      characters += dice.pick({NUL, SOH, STX, ETX, ENQ, BEL, DLE, SYN});
    } else {
      characters += dice.letter_of("[^|");
    }
  }
  return printable(characters);
}

void draw_options_evenly(Setup& setup, Dice& dice) {
  for (const Option& option : option_table(*setup.model)) {
    const bool is_rate = option.name == "baud";
    if (!dice.percent(is_rate ? 100 : 50)) continue;
    setup.set({option.name,
               is_rate && dice.percent(94) ? fastest_rate(option) : any_value(option, dice)});
  }
}

Setup random_setup(const Constraints& fixed, Dice& dice) {
  for (int attempt = 1;; ++attempt) {
    Setup setup = draw(fixed, dice);
    try {
      const Configuration valid(*setup.model, setup.settings);
      return setup;
    } catch (const InputError&) {
      if (attempt < kAttempts) continue;
      const Configuration fixed_alone(*setup.model, fixed.settings);  // throws the plainer error
      throw;
    }
  }
}

}  // namespace blockterm::fuzz
