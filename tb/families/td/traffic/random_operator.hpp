// Someone at the keyboard and the switches, who sees the screen and favours its awkward places.
#pragma once

#include <string>
#include <vector>

#include "families/td/traffic/random_text.hpp"
#include "families/td/traffic/td_trial.hpp"
#include "random/coverage.hpp"
#include "support/dice.hpp"

namespace blockterm::fuzz {

class RandomOperator {
 public:
  RandomOperator(TdTrial& trial, Dice& dice, Coverage& coverage)
      : trial_(trial),
        dice_(dice),
        text_(trial, dice, RandomText::Author::Operator),
        coverage_(coverage) {}

  // A few statements of any kind.
  void act();

  // One thing that may come in the middle of the host's business.
  void interrupt();

  void prepare_to_receive();
  void prepare_to_transmit();

 private:
  void strike(std::vector<Key> keys);
  void type(const std::string& text);
  void control(const std::string& sequence);
  Key any_key();
  Key editing_key();
  Duration time_between_repeats();

  void edit();
  void use_control_lock();
  void hold_key();
  void use_encoder();
  void roll_over();
  void move_switch();
  void look();

  void use_devices();
  void move_device_switch();
  void swipe_card();

  void use_td830();
  void move_window();
  void use_registers();
  Key programmable_key();
  void program_key();
  void use_programmed_key();
  void maintain();
  void inject_fault();

  TdTrial& trial_;
  Dice& dice_;
  RandomText text_;
  Coverage& coverage_;
};

}  // namespace blockterm::fuzz
