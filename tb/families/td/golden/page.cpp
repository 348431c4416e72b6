#include "families/td/golden/page.hpp"

#include <algorithm>

#include "support/ascii.hpp"

namespace blockterm::golden {

using namespace ascii;

bool is_delimiter(char c, TdSeries series) {
  return c == US || c == GS || c == RS || (c == FS && series == TdSeries::Td830);
}

bool is_highlight(char c, TdSeries series) {
  return c == SO || c == SI || c == CAN || c == EM || (c == SUB && series == TdSeries::Td830);
}

char as_capital(char c) { return c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c; }

Page::Page(int columns, int rows, TdSeries series)
    : series_(series), columns_(columns), cells_(static_cast<size_t>(columns) * rows, ' ') {}

Span Page::row_of(int cell) const {
  const int begin = cell - cell % columns_;
  return {begin, begin + columns_};
}

std::optional<int> Page::find(std::string_view characters, int from) const {
  const size_t found = cells_.find_first_of(characters, from);
  if (found == std::string::npos) return std::nullopt;
  return static_cast<int>(found);
}

std::vector<Field> Page::transmitted_fields() const {
  std::vector<Field> fields;
  for (int cell = 0; cell < size(); ++cell) {
    if (!holds_delimiter(cell) || cells_[cell] == RS) continue;
    int end = cell + 1;
    while (end < size() && !holds_delimiter(end)) ++end;
    if (end > cell + 1) fields.push_back({{cell + 1, end}, cells_[cell] == GS});
  }
  return fields;
}

std::vector<Field> Page::fields() const {
  std::vector<Field> fields;
  for (const Field& field : transmitted_fields()) {
    if (cells_[field.delimiter()] != FS) fields.push_back(field);
  }
  return fields;
}

std::optional<Field> Page::field_at(int cell) const {
  for (const Field& field : fields()) {
    if (field.holds(cell)) return field;
  }
  return std::nullopt;
}

std::optional<Field> Page::next_field(int cell) const {
  const std::vector<Field> all = fields();
  if (all.empty()) return std::nullopt;
  const auto found = std::find_if(all.begin(), all.end(),
                                  [cell](const Field& field) { return field.delimiter() >= cell; });
  return found == all.end() ? all.front() : *found;
}

std::optional<Field> Page::previous_field(int cell) const {
  const std::vector<Field> all = fields();
  if (all.empty()) return std::nullopt;
  const auto found = std::find_if(all.rbegin(), all.rend(),
                                  [cell](const Field& field) { return field.end <= cell; });
  return found == all.rend() ? all.back() : *found;
}

void Page::clear(Span span) {
  std::fill(cells_.begin() + span.begin, cells_.begin() + span.end, ' ');
}

void Page::insert_spaces(Span span, int count) {
  cells_.erase(span.end - count, count);
  cells_.insert(span.begin, count, ' ');
}

void Page::remove(Span span, int count) {
  cells_.insert(span.end, count, ' ');
  cells_.erase(span.begin, count);
}

void Page::rotate_to(int new_home) {
  std::rotate(cells_.begin(), cells_.begin() + new_home, cells_.end());
}

void Page::exchange(Span span, int with) {
  for (int cell = span.begin; cell < span.end; ++cell) std::swap(cells_[cell], cells_[with++]);
}

}  // namespace blockterm::golden
