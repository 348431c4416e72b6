#include "golden/editor.hpp"

#include <algorithm>

#include "common/ascii.hpp"

namespace blockterm::golden {
namespace {

constexpr int kAlarmCellsFromEnd = 8;
constexpr int kFixedTabWidth = 8;

}  // namespace

using namespace ascii;

Editor::Editor(int columns, int rows, const EditBehaviour& behaviour)
    : behaviour_(behaviour), page_(columns, rows) {}

char Editor::as_stored(char c) const {
  const bool capitals = lower_case_lockout_ || behaviour_.upper_case_only;
  return capitals && c >= 'a' && c <= 'z' ? static_cast<char>(c - 'a' + 'A') : c;
}

void Editor::write(char c) {
  if (!forms_) {
    page_[cursor_] = as_stored(c);
    space_right();
    return;
  }
  const std::optional<Field> field = page_.field_at(cursor_);
  if (!field) return;
  if (field->right_justified) {
    page_.remove(*field, 1);
    cursor_ = field->entry();
    page_[cursor_] = as_stored(c);
    return;
  }
  page_[cursor_] = as_stored(c);
  if (field->holds(cursor_ + 1)) {
    space_right();
  } else if (!behaviour_.field_overflow_inhibit) {
    enter(page_.next_field(cursor_ + 1));
  }
}

void Editor::type(char c) {
  if (!is_sought(cursor_)) return write(c);
  page_[cursor_] = as_stored(c);
  if (const std::optional<int> target = skip_target()) {
    cursor_ = *target;
  } else {
    space_right();
  }
}

void Editor::mark(char c) {
  if (!forms_ || page_.field_at(cursor_)) page_[cursor_] = c;
}

void Editor::space_right() {
  move_by(1, 0);
  if (cursor_ == page_.size() - kAlarmCellsFromEnd) sound_alarm();
}

void Editor::carriage_return() {
  if (behaviour_.store_cr) mark(CR);
  new_line();
}

void Editor::enter(const std::optional<Field>& field) {
  if (field) cursor_ = field->entry();
}

bool Editor::is_tab_stop(int cell) const {
  const int column = cell % page_.columns();
  if (behaviour_.fixed_tabs) return column % kFixedTabWidth == 0;
  return column == 0 || stops_.count(column) != 0;
}

void Editor::tab() {
  if (forms_) return enter(page_.next_field(cursor_));
  do {
    move_by(1, 0);
  } while (!is_tab_stop(cursor_));
}

void Editor::tab_key() {
  if (behaviour_.tab_identifier) {
    const std::optional<Field> field = page_.field_at(cursor_);
    if (forms_ && field && field->right_justified) {
      page_[field->begin] = HT;
    } else {
      mark(HT);
    }
  }
  tab();
}

void Editor::reverse_tab() {
  if (forms_) return enter(page_.previous_field(cursor_));
  do {
    move_by(-1, 0);
  } while (!is_tab_stop(cursor_));
}

void Editor::set_tab_stop() {
  if (!forms_) stops_.insert(column());
}

void Editor::toggle_tab_stop() {
  if (!forms_ && stops_.erase(column()) == 0) stops_.insert(column());
}

// From the cursor on. In forms mode that is the rest of its field, or nothing on a protected cell.
std::optional<Span> Editor::rest_of(Extent extent) const {
  if (!forms_) {
    return Span{cursor_, extent == Extent::Line ? page_.row_of(cursor_).end : page_.size()};
  }
  const std::optional<Field> field = page_.field_at(cursor_);
  if (!field) return std::nullopt;
  return Span{cursor_, field->end};
}

void Editor::insert_character(Extent extent) {
  if (const std::optional<Span> span = rest_of(extent)) page_.insert_spaces(*span, 1);
}

void Editor::delete_character(Extent extent) {
  if (const std::optional<Span> span = rest_of(extent)) page_.remove(*span, 1);
}

void Editor::insert_line() {
  if (!forms_) page_.insert_spaces({page_.row_of(cursor_).begin, page_.size()}, page_.columns());
}

void Editor::delete_line() {
  if (!forms_) page_.remove({page_.row_of(cursor_).begin, page_.size()}, page_.columns());
}

void Editor::roll_up(int rows) {
  if (!forms_) page_.rotate_to(page_.wrap(rows * page_.columns()));
}

void Editor::clear_to_end(Extent extent) {
  if (forms_ && extent == Extent::Page) {
    for (const Field& field : page_.fields()) {
      if (field.end > cursor_) page_.clear({std::max(field.begin, cursor_), field.end});
    }
  } else if (const std::optional<Span> span = rest_of(extent)) {
    page_.clear(*span);
  }
}

void Editor::home_and_clear() {
  cursor_ = 0;
  clear_to_end(Extent::Page);
}

void Editor::enter_forms() {
  cursor_ = 0;
  forms_ = page_.find(std::string{US, GS}).has_value();
  if (forms_ && !is_sought(cursor_)) cursor_ = skip_target().value_or(cursor_);
}

void Editor::end_search() {
  searching_ = false;
  search_character_ = kDefaultSearchCharacter;
}

bool Editor::is_sought(int cell) const {
  return searching_ && page_[cell] == search_character_ && !(forms_ && is_delimiter(page_[cell]));
}

// Whichever comes first after the cursor, round the page: a field or a search character.
std::optional<int> Editor::skip_target() const {
  const std::optional<Field> field = page_.next_field(cursor_);
  for (int distance = 1; distance <= page_.size(); ++distance) {
    const int cell = page_.wrap(cursor_ + distance);
    if (forms_ && field && cell == field->begin) return field->entry();
    if (is_sought(cell)) return cell;
  }
  return std::nullopt;
}

void Editor::skip() {
  if (searching_ || behaviour_.field_overflow_inhibit) cursor_ = skip_target().value_or(cursor_);
}

}  // namespace blockterm::golden
