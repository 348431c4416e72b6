#include "families/td/traffic/random_operator.hpp"

#include <algorithm>
#include <utility>

namespace blockterm::fuzz {

using namespace statement;
using std::chrono::milliseconds;

void RandomOperator::strike(std::vector<Key> keys) { trial_.play(Strike{std::move(keys)}); }
void RandomOperator::type(const std::string& text) { trial_.play(Type{parse_text(text)}); }

void RandomOperator::control(const std::string& sequence) {
  strike({Key::Ctrl});
  type(sequence);
}

Key RandomOperator::any_key() {
  return static_cast<Key>(
      dice_.between(static_cast<int>(Key::Xmt), static_cast<int>(Key::DelChar)));
}

Key RandomOperator::editing_key() {
  if (dice_.percent(50)) {
    return dice_.pick({Key::Tab, Key::Tab, Key::Rtab, Key::Skip, Key::InsChar, Key::DelChar,
                       Key::Eol, Key::Return, Key::Etx, Key::Us, Key::Rs, Key::Gs});
  }
  return static_cast<Key>(
      dice_.between(static_cast<int>(Key::Home), static_cast<int>(Key::DelChar)));
}

// A key repeats at 500 ms, 583 ms and so on.
Duration RandomOperator::time_between_repeats() {
  if (trial_.behaviour().td830() && dice_.percent(85)) return milliseconds(2);  // the same keyboard
  return milliseconds(dice_.weighted<int>({{3, 30}, {1, 470}, {3, 530}, {2, 620}, {1, 790}}));
}

void RandomOperator::act() {
  if (trial_.lamp(Lamp::Xmt) && dice_.percent(70)) strike({Key::Local});
  const golden::Switches& switches = trial_.behaviour().switches;
  const bool hindered = switches.security_lock || switches.monitor || switches.saturation;
  if (hindered && dice_.percent(20)) return move_switch();
  if (trial_.has_devices() && dice_.percent(35)) return use_devices();
  if (trial_.behaviour().td830() && dice_.percent(30)) return use_td830();
  using Action = void (RandomOperator::*)();
  (this->*dice_.weighted<Action>({{130, &RandomOperator::edit},
                                  {16, &RandomOperator::interrupt},
                                  {6, &RandomOperator::use_control_lock},
                                  {2, &RandomOperator::hold_key},
                                  {6, &RandomOperator::use_encoder},
                                  {5, &RandomOperator::roll_over},
                                  {4, &RandomOperator::move_switch},
                                  {10, &RandomOperator::look}}))();
}

void RandomOperator::interrupt() {
  if (dice_.percent(6)) return move_switch();
  if (dice_.percent(5)) return look();
  if (dice_.percent(15)) return type(text_.word());
  strike(
      {dice_.percent(70) ? dice_.pick({Key::Local, Key::Local, Key::Xmt, Key::Rcv}) : any_key()});
}

void RandomOperator::edit() {
  if (dice_.percent(50)) control(text_.jump());
  for (int count = dice_.between(1, 5); count > 0; --count) {
    const int kind = dice_.below(100);
    if (kind < 30) {
      type(text_.word());
    } else if (kind < 80) {
      strike({editing_key()});
    } else if (kind < 85) {
      strike({Key::Ctrl, dice_.pick({Key::InsChar, Key::DelChar, editing_key()})});
    } else {
      control(text_.sequence());
    }
  }
}

void RandomOperator::use_control_lock() {
  strike({Key::CtrlLock});
  for (int count = dice_.between(1, 4); count > 0; --count) {
    if (dice_.percent(70)) {
      type(text_.sequence());
    } else {
      strike({dice_.pick({Key::InsChar, Key::DelChar, any_key()})});
    }
  }
  if (dice_.percent(90)) strike({Key::Ctrl});
}

void RandomOperator::hold_key() {
  const Key key = dice_.pick({character_key('r'), editing_key(), any_key()});
  trial_.play(Hold{key, time_between_repeats()});
}

void RandomOperator::use_encoder() {
  const bool shifted = dice_.percent(60);
  if (shifted) trial_.play(Move{{Key::Shift}, true});
  if (dice_.percent(30)) strike({Key::ShiftLock});
  for (int count = dice_.between(1, 3); count > 0; --count) {
    const Key key = dice_.pick(
        {character_key(dice_.letter_of("az`1234567890-=[]\\;',./ ")),
         dice_.pick({Key::Ctrl, Key::Home, Key::Tab, Key::Eol, Key::InsLine, Key::Right, Key::Us}),
         dice_.pick({Key::PadComma, Key::PadMinus, Key::PadPoint, Key::Pad0, Key::Pad9})});
    trial_.play(Move{{key}, true});
    trial_.play(Move{{key}, false});
  }
  if (shifted) trial_.play(Move{{Key::Shift}, false});
  coverage_.count("keys through the encoder");
}

void RandomOperator::roll_over() {
  std::vector<Key> down;
  for (int count = dice_.between(3, 7); count > 0; --count) {
    const Key key = dice_.pick({character_key('a'), character_key('2'), Key::Pad9, Key::Shift});
    const auto found = std::find(down.begin(), down.end(), key);
    const bool goes_down = found == down.end();
    if (goes_down) {
      down.push_back(key);
    } else {
      down.erase(found);
    }
    trial_.play(Move{{key}, goes_down});
    if (dice_.percent(3)) trial_.play(Wait{time_between_repeats()});
  }
  if (down.size() > 2) coverage_.count("two-key rollover");
  if (!down.empty()) trial_.play(Move{down, false});
}

void RandomOperator::move_switch() {
  const Configuration& now = trial_.configuration();
  std::string name = dice_.pick({"security-lock", "saturation", "parity-defeat", "monitor"});
  if (name == "parity-defeat" && trial_.behaviour().td830()) name = "saturation";  // a register bit
  for (const char* hindrance : {"saturation", "monitor", "security-lock"}) {
    if (now.on(hindrance) && dice_.percent(70)) name = hindrance;
  }
  Setting setting{name, now.on(name) ? "off" : "on"};
  if (dice_.percent(3)) setting = {"speed-dial", dice_.pick({"off", "6", "7"})};
  // What becomes of a block during which the monitor comes or goes is not defined. The first EOT
  // may be taken as a check.
  for (int count = setting.name == "monitor" ? 2 : 0; count > 0; --count) {
    trial_.play(Host{parse_text("<EOT>")});
  }
  trial_.play(Switch{{setting}});
}

void RandomOperator::look() {
  if (dice_.percent(5)) trial_.play(Wait{milliseconds(dice_.between(100, 340))});
  trial_.play(Cursor{1, 1});
}

void RandomOperator::prepare_to_receive() {
  if (trial_.lamp(Lamp::Xmt)) strike({Key::Local});
  if (!trial_.lamp(Lamp::Rcv)) strike({Key::Rcv});
}

void RandomOperator::prepare_to_transmit() {
  if (trial_.lamp(Lamp::Xmt)) return;
  const int kind = dice_.below(100);
  if (kind < 8) return strike({Key::Spcfy});
  if (kind < 16) control({dice_.character('0', '9'), dice_.character('0', '9')});
  if (kind >= 40) control(text_.jump());
  if (kind >= 65) {
    // A short range from the cursor, with a tab or a new line in it at times.
    const int start = trial_.display().editor().cursor();
    const std::string word = text_.word();
    type(word + dice_.pick({"", "<HT>", "<CR>", "<GS>", "<HT>a<CR>b"}) + "<ETX>");
    control(text_.position(start));
  }
  strike({Key::Xmt});
}

}  // namespace blockterm::fuzz
