#include "families/stream/golden/message_text.hpp"

#include <utility>

#include "support/ascii.hpp"

namespace blockterm::golden::stream {

using namespace ascii;

void MessageText::take(const Character& character, Monitor& monitor) {
  const char code = character.code;
  if (character.is(NUL)) return;
  const bool after_cr = std::exchange(after_cr_, character.is(CR) && sequence_.empty());
  const std::string sequence = std::exchange(sequence_, {}) + code;
  if (character.damaged) return monitor.write(sanders_ ? DEL : '?');

  if (sequence[0] != ESC) {
    if (code >= ' ' && code != DEL) return monitor.write(folded(code));
    if (code != LF || !after_cr) control(code, monitor);
  } else if (sequence.size() == 1 || (sequence[1] == ':' && !sanders_ && sequence.size() < 4)) {
    sequence_ = sequence;
  } else if (sequence.size() == 2) {
    escape(code, monitor);
  } else {
    const int column = sequence[2] - ' ';
    const int row = sequence[3] - ' ';
    const int width = monitor.memory().geometry().width;
    if (column >= 0 && column < width && row >= 0 && row < kRows) {
      monitor.move_to(row * width + column);
    }
  }
}

void MessageText::control(char code, Monitor& monitor) {
  if (code == US || code == RS || (code == GS && !sanders_)) monitor.write(code);
  if (code == CR || code == LF) monitor.new_line();
  if (code == HT) monitor.tab();
  if (code == VT) monitor.variable_tab();
  if (code == BS) monitor.left();
  if (code == FS && sanders_) monitor.right();
  if (code == DC3 && !sanders_) monitor.back_line();
  if (code == DC4) monitor.home();
  if (code == FF) monitor.erase();
  if (code == DC1) sequel_ = Sequel::Wait;
}

void MessageText::escape(char code, Monitor& monitor) {
  if (code == 'W') monitor.start_format();
  if (code == 'X') monitor.end_format();
  if (code == 'C' && sanders_) monitor.start_conversation();
  if (code == '?') sequel_ = Sequel::Error;
  if (code == '(') sequel_ = Sequel::SelectiveSend;
  if (code == ')' && !sanders_) sequel_ = Sequel::FrameSend;
  if (code == ';') sequel_ = Sequel::Print;
  if (!sanders_) b9351_escape(code, monitor);
}

void MessageText::b9351_escape(char code, Monitor& monitor) {
  if (code == '.') monitor.set_tab();
  if (code == '!') monitor.insert(' ', false);
  if (code == '%') monitor.delete_character();
  if (code == 'L') monitor.insert_line();
  if (code == 'M') monitor.delete_line();
}

}  // namespace blockterm::golden::stream
