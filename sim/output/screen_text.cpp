#include "output/screen_text.hpp"

#include "common/ascii.hpp"

namespace blockterm {
namespace {

std::string symbol_of(char cell) {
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
    default:
      return {cell < ' ' ? ' ' : cell};
  }
}

}  // namespace

std::string screen_text(const Screen& screen) {
  std::string text;
  for (const std::string& row : screen.rows) {
    std::string line;
    for (const char cell : row) line += symbol_of(cell);
    text += line.substr(0, line.find_last_not_of(' ') + 1) + '\n';
  }
  return text;
}

}  // namespace blockterm
