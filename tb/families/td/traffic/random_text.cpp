#include "families/td/traffic/random_text.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "support/ascii.hpp"

namespace blockterm::fuzz {

using namespace ascii;

std::string literal(std::string_view characters) {
  std::string source;
  for (const char c : characters) source += c == '<' ? "<1*<>" : std::string{c};
  return source;
}

std::string RandomText::word() {
  std::string word;
  for (int length = dice_.between(1, 6); length > 0; --length) {
    word += dice_.percent(50) ? dice_.letter_of("AZaz09 ||*") : dice_.character(' ', DEL);
  }
  return literal(word);
}

std::string RandomText::position(int cell) const {
  const int columns = page().columns();
  const int row = std::clamp(cell / columns, 0, DEL - ' ');
  return literal(std::string{at_td830_keyboard() ? '<' : '"',
                             static_cast<char>(' ' + cell % columns),
                             static_cast<char>(' ' + row)});
}

int RandomText::telling_cell() {
  const golden::Page& page = this->page();
  const std::vector<golden::Field> fields = page.fields();
  const int last = page.size() - 1;
  if (!fields.empty() && dice_.percent(55)) {
    const golden::Field field = dice_.percent(20) ? fields.back() : dice_.one_of(fields);
    return page.wrap(dice_.pick({field.delimiter(), field.begin, field.end - 1, field.end,
                                 dice_.between(field.begin, field.end - 1)}));
  }
  const int anywhere = dice_.between(0, last);
  const int corner = dice_.pick({0, page.columns() - 1, page.size() - page.columns(), last});
  const int symbol = page.find(std::string{ETX, CR, HT, '|'}, anywhere).value_or(corner);
  return page.wrap(
      dice_.pick({corner, corner, corner, corner - dice_.between(-2, 2), anywhere,
                  page.row_of(anywhere).end - dice_.between(0, 3), last - dice_.between(6, 10),
                  symbol - dice_.between(0, 9), dice_.between(0, 2 * page.columns())}));
}

std::string RandomText::jump() { return position(telling_cell()); }

std::string RandomText::sequence() {
  if (at_td830_keyboard()) return td830_control();
  const int kind = dice_.below(100);
  if (kind < 15) return jump();
  if (kind < 50) return {dice_.letter_of("!@%PLMSTKJ")};
  if (kind < 82) return {dice_.letter_of("...#WWWXEEFFNNOYZCC?")};
  if (kind < 88) return {dice_.letter_of("-_"), dice_.pick({'*', ' ', 'a', 'A', '|', GS, RS})};
  if (kind < 92)
    return literal(std::string{'"', dice_.character('l', 'r'), dice_.character('*', '9')});
  std::string unusual{dice_.percent(50) ? dice_.letter_of("ABGHI)*+UV;:4\"")
                                        : dice_.character(' ', DEL)};
  return literal(unusual) + word();
}

std::string RandomText::fragment() {
  if (td830() && dice_.percent(30)) return td830_fragment();
  const int kind = dice_.below(100);
  if (kind < 30) return word();
  if (kind < 58) return ESC + sequence();
  if (kind < 70) return {dice_.pick({CR, LF, BS, DC3, DC4, HT, HT, DC1, DC2, VT, NUL, DLE, FF})};
  if (kind < 74) return dice_.pick({"<CR><LF>", "<CR><NUL><LF>", "<DLE>P", "<ESC><NUL>C", "<ESC>"});
  if (kind < 84) return {dice_.pick({SO, SI, SI, CAN, EM})};
  if (kind < 92) return field(dice_.between(0, 5));
  if (kind < 94) return fmt::format("<{}*x>", dice_.between(10, 90));
  const char control = dice_.character(NUL, US);
  return control >= SOH && control <= ENQ && dice_.percent(70) ? "" : std::string{control};
}

std::string RandomText::field(int width) {
  const std::string& delimiters = trial_.behaviour().text.delimiters;
  std::string text = dice_.percent(35) ? std::string{GS} : literal(delimiters.substr(0, 1));
  if (td830() && dice_.percent(15)) text = FS;
  if (width > 0 && dice_.percent(40)) {
    text += word();
  } else if (width > 0) {
    text += fmt::format("<{}*{}>", width, dice_.letter_of("  ."));
  }
  if (dice_.percent(80)) text += literal(delimiters.substr(1, 1));
  return text;
}

std::string RandomText::form() {
  const int columns = page().columns();
  const int cells = page().size();
  std::string text = dice_.percent(75) ? "<FF>" : "";
  const bool crowded = dice_.percent(15);
  for (int fields = crowded ? dice_.between(24, 40) : dice_.between(0, 6); fields > 0; --fields) {
    if (dice_.percent(crowded ? 5 : 30)) {
      const int row_end = dice_.between(1, cells / columns) * columns;
      text += ESC + position(row_end - dice_.between(1, 4));
    }
    if (dice_.percent(crowded ? 10 : 40)) text += word();
    if (dice_.percent(8)) text += dice_.pick({SO, SI, CAN, EM});
    text += field(dice_.between(0, crowded ? 3 : 8));
  }
  if (dice_.percent(35)) {
    text += ESC + position(cells - dice_.between(1, 6));
    text += literal(std::string{dice_.pick({GS, trial_.behaviour().text.delimiters[0]})});
  }
  if (dice_.percent(25)) text += dice_.pick({"<ESC>E", "<ESC>F", "<ESC>N"});
  return text + "<ESC>W";
}

std::string RandomText::message() {
  const bool slow_line = trial_.line_time(1) > std::chrono::milliseconds(4);
  if (slow_line) return fragment();
  if (trial_.has_devices() && dice_.percent(35)) return message_with_jobs();

  const bool is_form = dice_.percent(35);
  std::string text = is_form ? form() : "";
  if (is_form && td830() && dice_.percent(20)) text.insert(0, page_selection());
  for (int count = dice_.between(0, is_form ? 2 : 8); count > 0; --count) text += fragment();

  // Rarely: about as much as the page holds, or commands that outrun the editor.
  const int cells = page().size();
  const bool affordable = trial_.line_time(cells) < std::chrono::milliseconds(600);
  if (affordable && dice_.below(150) == 0)
    text = fmt::format("<{}*#>", cells + dice_.between(-1, 1));
  const bool fast_line = trial_.line_time(3000) < std::chrono::milliseconds(800);
  if (td830()) return fast_line && dice_.below(100) == 0 ? td830_long_message() : text;
  if (affordable && dice_.below(1000) == 0) text += fmt::format("<{}*FF>", dice_.between(500, 900));
  return text;
}

std::string RandomText::garbage() {
  const bool ebcdic = trial_.behaviour().line.ebcdic;
  std::string text;
  for (int length = dice_.between(1, 10); length > 0; --length) {
    if (!ebcdic && dice_.percent(10)) text += "<PE>";
    if (dice_.percent(50)) {
      text += dice_.pick({SOH, STX, ETX, EOT, ENQ, ACK, NAK, DLE, SYN, ETB, NUL, US, DEL});
    } else {
      text += fmt::format("<x{:02X}>", dice_.below(ebcdic ? 256 : 128));
    }
  }
  return text;
}

}  // namespace blockterm::fuzz
