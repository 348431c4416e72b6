#include "families/td/golden/transmit_range.hpp"

#include <algorithm>
#include <vector>

#include "support/ascii.hpp"

namespace blockterm::golden {
namespace {

using namespace ascii;

bool is_left_out(const Page& page, int cell) {
  const char c = page[cell];
  return c == ETX || (page.series() == TdSeries::Td830 && (c == EOT || c == SYN));
}

std::string cells_in(const Page& page, Span span) {
  std::string text;
  for (int cell = span.begin; cell < span.end; ++cell) {
    if (!is_left_out(page, cell)) text += page[cell];
  }
  return text;
}

std::string lines_in(const Editor& editor, Span span) {
  const Page& page = editor.page();
  std::string text;
  for (int cell = span.begin; cell < span.end; ++cell) {
    const char c = page[cell];
    if (!is_left_out(page, cell)) text += c;
    if (c == CR) cell = page.row_of(cell).end - 1;
    while (c == HT && !editor.is_tab_stop(cell + 1)) ++cell;
  }
  return text;
}

// How far a range grows over the right-justified field that holds the cursor.
enum class Growth { None, AtEnd, AtBothEnds };

std::string fields_in(const Editor& editor, const std::vector<Field>& fields, Span span,
                      Growth growth) {
  const Page& page = editor.page();
  std::string text;
  for (const Field& field : fields) {
    Span part{std::max(field.begin, span.begin), std::min(field.end, span.end)};
    if (field.right_justified && field.holds(editor.cursor())) {
      if (growth != Growth::None) part.end = field.end;
      if (growth == Growth::AtBothEnds) part.begin = field.begin;
    }
    bool after_identifier = false;
    for (const char c : cells_in(page, part)) {
      if (!after_identifier || (field.right_justified && c != ' ')) text += c;
      after_identifier |= c == HT;
    }
  }
  return text;
}

// From the start-of-transmission point on. A right-justified field that holds it goes whole.
Span from_mobile_home(const Editor& editor, const TransmitBehaviour& behaviour) {
  const Page& page = editor.page();
  Span span = behaviour.line_at_a_time ? page.row_of(editor.cursor())
                                       : Span{editor.transmission_start(), page.size()};
  const std::optional<Field> field = page.field_at(span.begin);
  if (editor.forms() && field && field->right_justified) span.begin = field->begin;
  return span;
}

}  // namespace

Transmission text_to_transmit(const Editor& editor, const TransmitBehaviour& behaviour) {
  const Page& page = editor.page();
  const Span everything{0, page.size()};
  if (editor.forms() && editor.searching()) return {cells_in(page, everything)};

  const auto text_in = [&editor](Span span, Growth growth) {
    return editor.forms() ? fields_in(editor, editor.page().transmitted_fields(), span, growth)
                          : lines_in(editor, span);
  };
  const int cursor = editor.cursor();
  const Span rest = from_mobile_home(editor, behaviour);
  if (editor.forms() && behaviour.transmit_page) {
    const std::optional<int> etx = page.find(std::string{ETX}, rest.begin);
    return {text_in({rest.begin, etx.value_or(page.size())}, Growth::None)};
  }

  const Range range = editor.forms() ? behaviour.forms_range : behaviour.range;
  const std::string ends = range == Range::CursorToGs ? std::string{ETX, GS} : std::string{ETX};
  const std::optional<int> end = page.find(ends, cursor);

  if (range == Range::WholeForm) return {text_in(everything, Growth::None)};
  if (range == Range::CursorToEtx || range == Range::CursorToGs ||
      (range == Range::Standard && end && *end > cursor)) {
    return {text_in({cursor, end.value_or(page.size())}, Growth::AtBothEnds),
            end && page[*end] == ETX ? end : std::nullopt};
  }

  // Fields after FS go along, but are not the operator's, and so are not something to send.
  const Span before{rest.begin, cursor};
  const bool has_input = rest.begin <= cursor &&
                         !(editor.forms() ? fields_in(editor, page.fields(), before, Growth::AtEnd)
                                          : lines_in(editor, before))
                              .empty();
  return {text_in(has_input ? before : rest, Growth::AtEnd)};
}

}  // namespace blockterm::golden
