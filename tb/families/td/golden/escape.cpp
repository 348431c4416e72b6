#include "families/td/golden/escape.hpp"

namespace blockterm::golden {
namespace {

size_t parameter_count(char command) {
  if (is_among(command, "-_ABGHI)*+")) return 1;
  if (command == '"') return 2;
  return is_among(command, "UV") ? 3 : 0;
}

// Of the row's character a TD820 takes five bits (3.3.3.6).
void position_cursor(char column_character, char row_character, Editor& editor) {
  const Page& page = editor.page();
  const int column = column_character - ' ';
  const int row = page.series() == TdSeries::Td830 ? row_character - ' ' : row_character & 0x1F;
  if (column >= 0 && column < page.columns() && row >= 0 && row < page.rows()) {
    editor.move_to(row * page.columns() + column);
  }
}

void obey(std::string_view sequence, Editor& editor) {
  switch (sequence[0]) {
    case '!':
      return editor.insert_character(Extent::Line);
    case '@':
      return editor.insert_character(Extent::Page);
    case '%':
      return editor.delete_character(Extent::Line);
    case 'P':
      return editor.delete_character(Extent::Page);
    case 'L':
      return editor.insert_line();
    case 'M':
      return editor.delete_line();
    case 'S':
      return editor.roll_up(1);
    case 'T':
      return editor.roll_up(-1);
    case 'K':
      return editor.clear_to_end(Extent::Line);
    case 'J':
      return editor.clear_to_end(Extent::Page);
    case '.':
      return editor.toggle_tab_stop();
    case '#':
      return editor.clear_tab_stops();
    case '"':
      return position_cursor(sequence[1], sequence[2], editor);
    case 'W':
      return editor.enter_forms();
    case 'X':
      return editor.leave_forms();
    case 'E':
      return editor.start_search();
    case 'F':
      return editor.end_search();
    case '-':
    case '_':
      return editor.search_for(sequence[1]);
    case 'N':
    case 'O':
      return editor.set_negative(sequence[0] == 'N');
    case 'Y':
    case 'Z':
      return editor.set_lower_case_lockout(sequence[0] == 'Y');
    case 'C':
      return editor.space_right();
    case '?':
      return editor.sound_alarm();
    default:
      return;
  }
}

}  // namespace

bool is_among(char c, std::string_view characters) {
  return characters.find(c) != std::string_view::npos;
}

bool obey_escape(std::string_view sequence, Editor& editor) {
  if (sequence.size() <= parameter_count(sequence[0])) return false;
  obey(sequence, editor);
  return true;
}

}  // namespace blockterm::golden
