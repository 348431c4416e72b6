#include "golden/page.hpp"

#include <algorithm>

#include "common/ascii.hpp"

namespace blockterm::golden {

using namespace ascii;

bool is_delimiter(char c) { return c == US || c == GS || c == RS; }
bool is_highlight(char c) { return c == SO || c == SI || c == CAN || c == EM; }

Page::Page(int columns, int rows)
    : columns_(columns), cells_(static_cast<size_t>(columns) * rows, ' ') {}

Page::Page(const std::vector<std::string>& rows) : columns_(static_cast<int>(rows.at(0).size())) {
  for (const std::string& row : rows) cells_ += row;
}

std::vector<std::string> Page::lines() const {
  std::vector<std::string> lines;
  for (int cell = 0; cell < size(); cell += columns_) {
    lines.push_back(cells_.substr(cell, columns_));
  }
  return lines;
}

Span Page::row_of(int cell) const {
  const int begin = cell - cell % columns_;
  return {begin, begin + columns_};
}

std::optional<int> Page::find(std::string_view characters, int from) const {
  const size_t found = cells_.find_first_of(characters, from);
  if (found == std::string::npos) return std::nullopt;
  return static_cast<int>(found);
}

std::vector<Field> Page::fields() const {
  std::vector<Field> fields;
  for (int cell = 0; cell < size(); ++cell) {
    if (cells_[cell] != US && cells_[cell] != GS) continue;
    int end = cell + 1;
    while (end < size() && !is_delimiter(cells_[end])) ++end;
    if (end > cell + 1) fields.push_back({{cell + 1, end}, cells_[cell] == GS});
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

}  // namespace blockterm::golden
