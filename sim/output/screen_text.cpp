#include "output/screen_text.hpp"

#include "family_ui.hpp"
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

std::string line_of(const std::string& cells, const CharacterSet& set, const Model& model) {
  const std::map<char, std::string>& own = ui_of(model).symbols;
  std::string line;
  for (const char cell : cells) line += own.count(cell) != 0 ? own.at(cell) : symbol_of(cell, set);
  return line.substr(0, line.find_last_not_of(' ') + 1) + '\n';
}

}  // namespace

std::string screen_text(const Screen& screen, const CharacterSet& set, const Model& model) {
  std::string text;
  for (const std::string& row : screen.rows) text += line_of(row, set, model);
  if (!screen.status.empty()) text += line_of(screen.status, set, model);
  return text;
}

}  // namespace blockterm
