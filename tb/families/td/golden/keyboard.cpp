#include "families/td/golden/keyboard.hpp"

#include <algorithm>
#include <utility>

#include "families/td/golden/escape.hpp"
#include "families/td/golden/key_programs.hpp"
#include "families/td/golden/td830_sequences.hpp"
#include "families/td/golden/transmit_range.hpp"
#include "support/ascii.hpp"

namespace blockterm::golden {
namespace {

bool is_digit(char c) { return c >= '0' && c <= '9'; }

Transmission message_for(Key key, const std::string& sequence, const Station& station) {
  const Editor& editor = station.editor();
  if (key == Key::Spcfy) {
    return {{ascii::ESC, '"', static_cast<char>(' ' + editor.column()),
             static_cast<char>(std::min<int>(' ' + editor.row(), ascii::DEL))}};
  }
  if (sequence.size() == 2 && is_digit(sequence[0])) return {ascii::ESC + sequence};
  return text_to_transmit(editor, station.behaviour().transmit);
}

void edit(Key key, Extent character_extent, Editor& editor) {
  switch (key) {
    case Key::Home:
      return editor.move_to(0);
    case Key::Clear:
      if (editor.behaviour().clear_key_ends_forms) editor.leave_forms();
      return editor.home_and_clear();
    case Key::Tab:
      return editor.tab(editor.behaviour().tab_identifier);
    case Key::TabSet:
      return editor.toggle_tab_stop();
    case Key::Eol:
      return editor.clear_to_end(Extent::Line);
    case Key::Eop:
      return editor.clear_to_end(Extent::Page);
    case Key::InsLine:
      return editor.insert_line();
    case Key::DelLine:
      return editor.delete_line();
    case Key::Return:
      return editor.carriage_return(editor.behaviour().key_return);
    case Key::Rtab:
      return editor.reverse_tab();
    case Key::Skip:
      return editor.skip();
    case Key::Up:
      return editor.move_by(0, -1);
    case Key::Down:
      return editor.move_by(0, 1);
    case Key::Left:
      return editor.move_by(-1, 0);
    case Key::Right:
      return editor.space_right();
    case Key::InsChar:
      return editor.insert_character(character_extent);
    case Key::DelChar:
      return editor.delete_character(character_extent);
    default:
      return;
  }
}

// A TD830's key straight after CTRL.
void edit_under_control(Key key, Display& display) {
  switch (key) {
    case Key::Up:
      return display.scroll_up();
    case Key::Down:
      return display.scroll_down();
    case Key::Right:
      return display.advance();
    case Key::Left:
      return display.turn_page(-1);
    case Key::Home:
      return display.editor().start_transmission_here();
    default:
      return edit(key, Extent::Page, display.editor());
  }
}

}  // namespace

std::vector<Key> Keyboard::strokes_of(Key key, const Station& station) const {
  if (in_control() || programming_ != Programming::No) return {key};
  return strokes_for(key, station.display().scratchpad());
}

void Keyboard::program(Key key, Scratchpad& scratchpad) {
  if (key == Key::Local) {
    if (programming_ == Programming::AwaitsKey) erase_programs(scratchpad);
    programming_ = Programming::No;
  } else if (programming_ == Programming::AwaitsKey) {
    programming_ =
        add_program(key, scratchpad) ? Programming::AwaitsStrokes : Programming::DropsStrokes;
  } else if (programming_ == Programming::AwaitsStrokes) {
    add_stroke(key, scratchpad);
  }
}

std::optional<Operation> Keyboard::stroke(Key key, Station& station) {
  const Behaviour& behaviour = station.behaviour();
  if (!behaviour.has_keyboard || behaviour.switches.security_lock) return std::nullopt;
  Scratchpad& scratchpad = station.display().scratchpad();
  if (key == Key::Local) {
    program(key, scratchpad);
    drop_sequence();
    registers_open_ = shows_status_ = false;
    station.local_key();
    return Operation::LocalKey;
  }
  if (station.taking()) scratchpad.show(StandardMessage::KeyboardDataLost);
  if (key == Key::Xmt && station.mode() == Mode::Transmit) return Operation::TransmitAgain;
  if (station.keyboard_locked() || station.occupied()) return std::nullopt;
  if (programming_ != Programming::No) {
    program(key, scratchpad);
    return std::nullopt;
  }

  station.enter_local();
  if (key < Key::Xmt) {
    character(static_cast<char>(key), station);
    return std::nullopt;
  }
  const bool after_control = in_control() && sequence_.value_or("").empty();
  const std::optional<std::string> sequence = std::exchange(sequence_, std::nullopt);
  if (key == Key::Xmt || key == Key::Spcfy) {
    station.enter_transmit(message_for(key, sequence.value_or(""), station));
    return Operation::Transmit;
  }
  if (key == Key::Rcv) station.enter_receive();
  if (key == Key::Ctrl) control_key(sequence, station);
  if (key == Key::CtrlLock) control_lock_ = true;
  if (after_control && behaviour.td830()) {
    edit_under_control(key, station.display());
  } else {
    edit(key, after_control ? Extent::Page : Extent::Line, station.editor());
  }
  return std::nullopt;
}

void Keyboard::control_key(const std::optional<std::string>& sequence, Station& station) {
  const Behaviour& behaviour = station.behaviour();
  if (behaviour.td830() && sequence && sequence->size() == 2 && sequence->front() == ' ') {
    if (sequence->back() == 'L') programming_ = Programming::AwaitsKey;
    job_ = job_for(*sequence, TdSeries::Td830, Source::Keyboard);
    obey_maintenance(sequence->back(), behaviour.line.synchronous, station.display(), request_);
  } else if (control_lock_) {
    control_lock_ = false;
  } else if (behaviour.td830() && sequence == "") {
    if (behaviour.layout.panel) shows_status_ = !shows_status_;
  } else {
    sequence_.emplace();
  }
}

void Keyboard::character(char c, Station& station) {
  if (!in_control()) return station.editor().type(c);
  const std::string sequence = sequence_.value_or("") + c;
  bool ended = false;
  if (is_digit(sequence[0])) {
    ended = !is_digit(c) || sequence.size() > 2;
  } else if (station.behaviour().td830()) {
    ended = obey_td830_control(sequence, station.display(), request_, registers_open_);
  } else {
    ended = obey_escape(sequence, station.editor());
  }
  if (ended) job_ = job_for(sequence, station.behaviour().edit.series, Source::Keyboard);
  sequence_ = ended ? std::nullopt : std::optional(sequence);
}

}  // namespace blockterm::golden
