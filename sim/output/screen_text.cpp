#include "output/screen_text.hpp"

#include "families/m46/codes.hpp"
#include "support/ascii.hpp"
#include "support/unicode.hpp"

namespace blockterm {
namespace {

std::string control_picture(char code) { return to_utf8(U'␀' + code); }

std::string symbol_of(char cell, const CharacterSet& set) {
  if (cell >= ' ' && set.characters.at(cell) != std::string{ascii::DEL})
    return set.characters.at(cell);
  switch (cell) {
    case ascii::US:
      return "▷";
    case ascii::RS:
      return "◁";
    case ascii::GS:
      return "△";
    case ascii::CR:
      return "▽";
    case ascii::ETX:
      return "⧖";
    case ascii::HT:
      return "→";
    case ascii::DEL:
      return "▒";
    case ascii::SO:
    case ascii::SI:
    case ascii::CAN:
    case ascii::EM:
    case ascii::SUB:
      return " ";
    default:
      return control_picture(cell);
  }
}

std::string m46_symbol_of(char cell, const CharacterSet& set) {
  if (cell == ascii::STX) return "⊥";
  if (cell == ascii::ETX) return "┘";
  if (cell == ascii::SUB) return "█";
  return cell >= m46::SPS ? " " : symbol_of(cell, set);
}

std::string line_of(const std::string& cells, const CharacterSet& set, Family family) {
  std::string line;
  for (const char cell : cells)
    line += (family == Family::M46 ? m46_symbol_of : symbol_of)(cell, set);
  return line.substr(0, line.find_last_not_of(' ') + 1) + '\n';
}

}  // namespace

std::string screen_text(const Screen& screen, const CharacterSet& set, Family family) {
  std::string text;
  for (const std::string& row : screen.rows) text += line_of(row, set, family);
  if (!screen.status.empty()) text += line_of(screen.status, set, family);
  return text;
}

}  // namespace blockterm
