#include "golden/keyboard.hpp"

#include <utility>

#include "common/ascii.hpp"
#include "golden/escape.hpp"
#include "golden/transmit_range.hpp"

namespace blockterm::golden {
namespace {

bool is_digit(char c) { return c >= '0' && c <= '9'; }

std::string message_for(Key key, const std::string& sequence, const Station& station) {
  const Editor& editor = station.editor();
  if (key == Key::Spcfy) {
    return {ascii::ESC, '"', static_cast<char>(' ' + editor.column()),
            static_cast<char>(' ' + editor.row())};
  }
  if (sequence.size() == 2 && is_digit(sequence[0])) return ascii::ESC + sequence;
  const Behaviour& behaviour = station.behaviour();
  return text_to_transmit(editor, editor.forms() ? behaviour.forms_range : behaviour.range);
}

void edit(Key key, Extent character_extent, Editor& editor) {
  switch (key) {
    case Key::Home:
      return editor.move_to(0);
    case Key::Clear:
      return editor.home_and_clear();
    case Key::Tab:
      return editor.tab_key();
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
      return editor.carriage_return();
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

}  // namespace

std::optional<Operation> Keyboard::stroke(Key key, Station& station) {
  const Behaviour& behaviour = station.behaviour();
  if (!behaviour.has_keyboard || behaviour.switches.security_lock) return std::nullopt;
  if (key == Key::Local) {
    drop_sequence();
    station.local_key();
    return Operation::LocalKey;
  }
  if (key == Key::Xmt && station.mode() == Mode::Transmit) return Operation::TransmitAgain;
  if (station.keyboard_locked()) return std::nullopt;

  station.enter_local();
  if (key < Key::Xmt) {
    character(static_cast<char>(key), station.editor());
    return std::nullopt;
  }
  const bool controlled = in_control();
  const std::string sequence = std::exchange(sequence_, std::nullopt).value_or("");
  if (key == Key::Xmt || key == Key::Spcfy) {
    station.enter_transmit(message_for(key, sequence, station));
    return Operation::Transmit;
  }
  if (key == Key::Rcv) station.enter_receive();
  if (key == Key::Ctrl && !std::exchange(control_lock_, false)) sequence_.emplace();
  if (key == Key::CtrlLock) control_lock_ = true;
  edit(key, controlled && sequence.empty() ? Extent::Page : Extent::Line, station.editor());
  return std::nullopt;
}

void Keyboard::character(char c, Editor& editor) {
  if (!in_control()) return editor.type(c);
  const std::string sequence = sequence_.value_or("") + c;
  const bool unfinished =
      is_digit(sequence[0]) ? is_digit(c) && sequence.size() <= 2 : !obey_escape(sequence, editor);
  sequence_ = unfinished ? std::optional(sequence) : std::nullopt;
}

}  // namespace blockterm::golden
