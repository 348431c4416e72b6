#include "families/td/golden/printout.hpp"

#include <algorithm>
#include <map>

#include "support/ascii.hpp"

namespace blockterm::golden {
namespace {

using namespace ascii;

// The page with spaces outside its fields. An ETX stays, for the TC4001.
std::string unprotected_cells(const Page& page) {
  std::string cells = page.cells();
  std::replace_if(
      cells.begin(), cells.end(), [](char c) { return c != ETX; }, ' ');
  for (const Field& field : page.fields()) {
    for (int cell = field.begin; cell < field.end; ++cell) cells[cell] = page[cell];
  }
  return cells;
}

char graphic(char c) { return c < ' ' ? ' ' : c; }

std::string lines(const std::string& cells, size_t columns, const std::string& line_end) {
  std::string paper;
  for (size_t begin = 0; begin < cells.size(); begin += columns) {
    for (const char c : cells.substr(begin, columns)) paper += graphic(c);
    paper += line_end;
  }
  return paper;
}

// Table 27. In a form's unprotected data all its characters but ETX are spaces.
std::string tc4001_data(const std::string& cells, const Editor& editor, bool unprotected,
                        bool extended_line) {
  const int end = static_cast<int>(cells.size());
  std::string paper;
  for (int cell = 0; cell < end; ++cell) {
    const char c = cells[cell];
    const int row_end = editor.page().row_of(cell).end;
    if (c == CR && !unprotected) {
      paper += {CR, LF};
      cell = row_end - 1;
      continue;
    }
    if (c == HT && !unprotected) {
      paper += HT;
      while (cell + 1 < end && !editor.is_tab_stop(cell + 1)) ++cell;
    } else if (c == '&') {
      paper += unprotected ? ' ' : VT;
    } else {
      paper += c == ETX ? FF : graphic(c);
    }
    if (cell + 1 == row_end && !extended_line) paper += CR;
  }
  return paper;
}

// Table 26.
std::string tc4001_control(const std::string& cells, const Page& page) {
  static const std::map<char, char> codes = {
      {'A', '1'}, {'B', '2'}, {'C', '3'}, {'D', '4'}, {'E', '5'}, {'F', '6'}, {'G', '7'},
      {'H', '8'}, {'I', '9'}, {'@', '0'}, {'J', LF},  {'K', VT},  {'M', CR}};
  std::string paper;
  for (int cell = 0; cell < static_cast<int>(cells.size()); ++cell) {
    const char c = cells[cell];
    if (const auto code = codes.find(c); code != codes.end()) paper += {ESC, code->second};
    if (c == ' ') paper += c;
    if (c == CR) {
      paper += LF;
      cell = page.row_of(cell).end - 1;
    }
  }
  return paper;
}

}  // namespace

std::string printout(Job::Kind kind, const Editor& editor, const PeripheralOptions& options) {
  const Page& page = editor.page();
  const bool unprotected = kind == Job::Kind::PrintUnprotected && editor.forms();
  std::string cells = unprotected ? unprotected_cells(page) : page.cells();
  const bool whole_form = editor.forms() && options.printer == PrinterKind::Tc4001;
  if (editor.cursor() > 0 && !whole_form) cells.resize(editor.cursor());

  if (options.printer == PrinterKind::B9354) return lines(cells, page.columns(), {CR, CR, LF});
  if (options.printer == PrinterKind::A9249) {
    return DC3 + lines(cells, page.columns(), {CR, LF}) + FF + DC4;
  }
  return kind == Job::Kind::PrintControl
             ? tc4001_control(cells, page)
             : tc4001_data(cells, editor, unprotected, options.extended_line);
}

}  // namespace blockterm::golden
