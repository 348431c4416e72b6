#include "families/td/golden/station.hpp"

#include <utility>

#include "families/td/golden/transmit_range.hpp"
#include "support/ascii.hpp"

namespace blockterm::golden {

Station::Station(const Behaviour& behaviour)
    : behaviour_(behaviour),
      display_(behaviour.layout, behaviour.edit),
      mode_(behaviour.has_keyboard ? Mode::Local : Mode::Receive) {}

void Station::configure(const Behaviour& behaviour) {
  behaviour_ = behaviour;
  display_.configure(behaviour.layout, behaviour.edit);
  cells_received_ = 0;
}

void Station::restart(const Behaviour& behaviour, const Scratchpad& scratchpad,
                      std::string_view result) {
  std::string sent = take_sent();
  *this = Station(behaviour);
  sent_ = std::move(sent);
  display_.scratchpad() = scratchpad;
  display_.scratchpad().show_page_number(1);
  for (const char c : result) {
    editor().mark(c);
    editor().move_by(1, 0);
  }
}

void Station::set_switches(const Switches& switches) {
  if (switches.monitor != monitoring()) abandon_text();
  behaviour_.switches = switches;
  if (switches.security_lock && mode_ == Mode::Transmit) enter_local();
}

void Station::occupy(Occupation occupation) {
  occupation_ = occupation;
  if (occupation == Occupation::Card) enter_local();
  if (mode() == Mode::Receive) enter_receive();
}

void Station::report_error() {
  error_ = true;
  editor().sound_alarm();
}

void Station::enter_receive() {
  if (occupied()) return;
  mode_ = Mode::Receive;
  called_ = false;
}

void Station::enter_transmit(Transmission message) {
  mode_ = Mode::Transmit;
  message_ = std::move(message);
}

void Station::local_key() {
  abandon_text();
  enter_local();
  called_ = false;
  error_ = false;
  cells_received_ = 0;
  overflowed_ = false;
  editor().enable_alarm();
  display_.scratchpad().clear_messages();
}

bool Station::keyboard_locked() const {
  return mode_ == Mode::Transmit || taking() || behaviour_.switches.security_lock ||
         !behaviour_.has_keyboard || occupation_ == Occupation::Job;
}

bool Station::lamp(Lamp lamp) const {
  switch (lamp) {
    case Lamp::Local:
      return mode() == Mode::Local;
    case Lamp::Rcv:
      return mode() == Mode::Receive;
    case Lamp::Xmt:
      return mode() == Mode::Transmit;
    case Lamp::Forms:
      return editor().forms();
    case Lamp::Enq:
      return called_;
    case Lamp::Error:
      return error_;
    case Lamp::Ctrl:
      return text_ && text_->in_sequence();
    case Lamp::Ltai:
      return line_active_;
    default:
      return false;
  }
}

bool Station::accept_call() {
  if (mode() == Mode::Receive) return true;
  called_ = true;
  editor().sound_alarm();
  return false;
}

bool Station::accept_broadcast() {
  if (mode_ == Mode::Transmit || occupied()) return accept_call();
  enter_receive();
  editor().sound_alarm();
  return true;
}

void Station::start_text(bool has_heading) {
  if (monitor_full() || occupied()) return;
  text_lost_ = false;
  if (behaviour_.td830()) {
    buffer_ = {has_heading, {}};
  } else {
    text_.emplace(behaviour_.text, has_heading, editor());
    count_new_text();
  }
}

// The monitor counts cells across messages.
void Station::count_new_text() {
  ++texts_begun_;
  if (monitoring()) return;
  cells_received_ = 0;
  overflowed_ = false;
}

// False from the character that found the queue full to the end of the text.
bool Station::keeps(const Character& character) {
  text_lost_ |= character.lost;
  error_ |= text_lost_;
  return !text_lost_;
}

void Station::take_text(const Character& character) {
  if (buffer_ && !character.is(ascii::NUL)) buffer_->text.push_back(character);
  if (text_ && !monitor_full() && keeps(character)) act_on(character, *text_);
}

void Station::act_on(const Character& character, HostText& text) {
  if (character.damaged || text.takes_cell(character.code)) ++cells_received_;
  overflowed_ |= cells_received_ > editor().page().size();
  error_ |= character.damaged || overflowed_;
  if (monitor_full()) return;
  const int selections = display_.page_selections();
  if (character.damaged) {
    text.damaged_character(editor());
  } else {
    text.character(character.code, display_);
  }
  if (display_.page_selections() != selections) cells_received_ = 0;
  display_.follow_cursor();
}

void Station::act_on(const Buffer& buffer) {
  count_new_text();
  display_.give_editor_to_host(true);
  HostText text(behaviour_.text, buffer.has_heading, editor());
  display_.follow_cursor();
  const auto tests = [&text] { return text.request().kind == Request::Kind::ConfidenceTest; };
  for (const Character& character : buffer.text) {
    if (!tests()) act_on(character, text);
  }
  if (!monitor_full()) text.etx(editor());
  display_.give_editor_to_host(false);
  display_.follow_cursor();
  finish(text);
}

void Station::take_etx(const Character& character) {
  if (text_ && !monitor_full() && keeps(character)) text_->etx(editor());
}

bool Station::end_text(bool good_block) {
  if (!taking()) return false;
  if (buffer_ && buffer_->text.size() > behaviour_.text.buffer_size) {
    display_.scratchpad().show(StandardMessage::DatacomOverflow);
    text_lost_ = true;
  }
  if (!good_block || text_lost_) {
    error_ = true;
    abandon_text();
    return false;
  }
  if (buffer_) act_on(*buffer_);
  if (text_) finish(*text_);
  text_.reset();
  buffer_.reset();
  return true;
}

void Station::finish(const HostText& text) {
  error_ = overflowed_;
  const bool holds = text.holds_receive() || behaviour_.hold_receive || !behaviour_.has_keyboard;
  if (!holds && !monitoring()) enter_local();
  request_ = text.request();
  if (!monitoring()) jobs_ = text.jobs();
}

Request Station::take_request() { return std::exchange(request_, {}); }
std::vector<Job> Station::take_jobs() { return std::exchange(jobs_, {}); }

Transmission Station::text_at_pointer() {
  display_.give_editor_to_host(true);
  Transmission text = text_to_transmit(editor(), behaviour_.transmit);
  display_.give_editor_to_host(false);
  return text;
}

void Station::abandon_text() {
  if (text_ && !monitoring()) editor().move_to(text_->origin());
  text_.reset();
  buffer_.reset();
}

std::string Station::number() const {
  return line().numbers.empty() ? "" : line().numbers.substr(acknowledged_ % 2, 1);
}

void Station::message_acknowledged() {
  ++acknowledged_;
  if (message_.closing_etx && !behaviour_.td830()) editor().advance_to(*message_.closing_etx);
  enter_receive();
}

void Station::send(std::string_view characters) {
  sent_ += in_line_code(characters, line());
  line_active_ = false;
}

void Station::send_block(std::string_view block) {
  const std::string closed = std::string(block) + ascii::ETX;
  sent_ += closed + block_check(closed.substr(1), line());
  line_active_ = false;
  sending_block_ = true;
}

void Station::send_after_dle(char reply) {
  send(ascii::DLE);
  sent_ += reply;
}

std::string Station::take_sent() { return std::exchange(sent_, {}); }

}  // namespace blockterm::golden
