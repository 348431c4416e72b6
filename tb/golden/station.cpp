#include "golden/station.hpp"

#include <utility>

#include "common/ascii.hpp"

namespace blockterm::golden {

Station::Station(const Behaviour& behaviour)
    : behaviour_(behaviour),
      editor_(behaviour.columns, behaviour.rows, behaviour.edit),
      mode_(behaviour.has_keyboard ? Mode::Local : Mode::Receive) {}

void Station::set_switches(const Switches& switches) {
  if (switches.monitor != monitoring()) abandon_text();
  behaviour_.switches = switches;
  if (switches.security_lock && mode_ == Mode::Transmit) enter_local();
}

void Station::enter_receive() {
  mode_ = Mode::Receive;
  called_ = false;
}

void Station::enter_transmit(std::string message) {
  mode_ = Mode::Transmit;
  message_ = std::move(message);
}

void Station::local_key() {
  abandon_text();
  enter_local();
  called_ = false;
  error_ = false;
  cells_received_ = 0;
}

bool Station::keyboard_locked() const {
  return mode_ == Mode::Transmit || taking() || behaviour_.switches.security_lock ||
         !behaviour_.has_keyboard;
}

bool Station::lamp(Lamp lamp) const {
  switch (lamp) {
    case Lamp::Local:
      return mode_ == Mode::Local;
    case Lamp::Rcv:
      return mode_ == Mode::Receive;
    case Lamp::Xmt:
      return mode_ == Mode::Transmit;
    case Lamp::Forms:
      return editor_.forms();
    case Lamp::Enq:
      return called_;
    case Lamp::Error:
      return error_;
    case Lamp::Ctrl:
      return text_ && text_->in_sequence();
    case Lamp::Ltai:
      return line_active_;
  }
  return false;
}

bool Station::accept_call() {
  if (mode_ == Mode::Receive) return true;
  called_ = true;
  editor_.sound_alarm();
  return false;
}

bool Station::accept_broadcast() {
  if (mode_ == Mode::Transmit) return accept_call();
  enter_receive();
  editor_.sound_alarm();
  return true;
}

void Station::start_text(bool has_heading) {
  if (monitor_full()) return;
  if (!monitoring()) cells_received_ = 0;
  text_lost_ = false;
  text_.emplace(behaviour_.text, has_heading, editor_);
}

// False from the character that found the queue full to the end of the text.
bool Station::keeps(const Character& character) {
  text_lost_ |= character.lost;
  error_ |= text_lost_;
  return !text_lost_;
}

void Station::take_text(const Character& character) {
  if (!text_ || monitor_full() || !keeps(character)) return;
  if (character.damaged || text_->takes_cell(character.code)) ++cells_received_;
  error_ |= character.damaged || overflowed();
  if (monitor_full()) return;
  if (character.damaged) {
    text_->damaged_character(editor_);
  } else {
    text_->character(character.code, editor_);
  }
}

void Station::take_etx(const Character& character) {
  if (text_ && !monitor_full() && keeps(character)) text_->etx(editor_);
}

bool Station::end_text(bool good_block) {
  if (!text_) return false;
  if (!good_block || text_lost_) {
    error_ = true;
    abandon_text();
    return false;
  }
  error_ = overflowed();
  const bool holds = text_->holds_receive() || behaviour_.hold_receive || !behaviour_.has_keyboard;
  if (!holds && !monitoring()) enter_local();
  text_.reset();
  return true;
}

void Station::abandon_text() {
  if (text_ && !monitoring()) editor_.move_to(text_->origin());
  text_.reset();
}

std::string Station::number() const {
  return line().numbers.empty() ? "" : line().numbers.substr(acknowledged_ % 2, 1);
}

void Station::message_acknowledged() {
  ++acknowledged_;
  enter_receive();
}

void Station::send(std::string_view characters) {
  sent_ += in_line_code(characters, line());
  line_active_ = false;
}

void Station::send_block(std::string_view block) {
  const std::string closed = std::string(block) + ascii::ETX;
  send(closed);
  sent_ += block_check(in_line_code(closed.substr(1), line()), line());
  sending_block_ = true;
}

void Station::send_after_dle(char reply) {
  send(ascii::DLE);
  sent_ += reply;
}

std::string Station::take_sent() { return std::exchange(sent_, {}); }

}  // namespace blockterm::golden
