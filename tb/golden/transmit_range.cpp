#include "golden/transmit_range.hpp"

#include <algorithm>

#include "common/ascii.hpp"

namespace blockterm::golden {
namespace {

using namespace ascii;

std::string cells_in(const Page& page, Span span) {
  std::string text;
  for (int cell = span.begin; cell < span.end; ++cell) {
    if (page[cell] != ETX) text += page[cell];
  }
  return text;
}

std::string lines_in(const Editor& editor, Span span) {
  const Page& page = editor.page();
  std::string text;
  for (int cell = span.begin; cell < span.end; ++cell) {
    const char c = page[cell];
    if (c != ETX) text += c;
    if (c == CR) cell = page.row_of(cell).end - 1;
    while (c == HT && !editor.is_tab_stop(cell + 1)) ++cell;
  }
  return text;
}

std::string fields_in(const Editor& editor, Span span) {
  const Page& page = editor.page();
  std::string text;
  for (const Field& field : page.fields()) {
    const bool whole = field.right_justified && field.holds(editor.cursor());
    const Span part{std::max(field.begin, span.begin), std::min(field.end, span.end)};
    bool after_identifier = false;
    for (const char c : cells_in(page, whole ? field : part)) {
      if (!after_identifier || (field.right_justified && c != ' ')) text += c;
      after_identifier |= c == HT;
    }
  }
  return text;
}

}  // namespace

std::string text_to_transmit(const Editor& editor, Range range) {
  const Page& page = editor.page();
  const Span everything{0, page.size()};
  if (editor.forms() && editor.searching()) return cells_in(page, everything);

  const auto text_in = [&editor](Span span) {
    return editor.forms() ? fields_in(editor, span) : lines_in(editor, span);
  };
  const int cursor = editor.cursor();
  const std::string ends = range == Range::CursorToGs ? std::string{ETX, GS} : std::string{ETX};
  const std::optional<int> end = page.find(ends, cursor);

  if (range == Range::WholeForm) return text_in(everything);
  if (range == Range::CursorToEtx || range == Range::CursorToGs) {
    return text_in({cursor, end.value_or(page.size())});
  }
  if (range == Range::Standard && end && *end > cursor) return text_in({cursor, *end});
  const std::string text = text_in({0, cursor});
  return text.empty() ? text_in(everything) : text;
}

}  // namespace blockterm::golden
