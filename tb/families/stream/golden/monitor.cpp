#include "families/stream/golden/monitor.hpp"

#include <algorithm>

#include "support/ascii.hpp"

namespace blockterm::golden::stream {
namespace {

using namespace ascii;

constexpr std::string_view kNewLine = "\n\n";

}  // namespace

Monitor::Monitor(bool sanders, size_t capacity)
    : sanders_(sanders), memory_(sanders ? Geometry{64, 65} : Geometry{80, 80}, capacity) {}

bool Monitor::replace(size_t index, size_t count, std::string_view codes) {
  const bool fits = memory_.replace(index, count, codes);
  refused_ |= !fits;
  return fits;
}

// Stores what it takes for an item, or the end of the data, to start at the cursor.
bool Monitor::assign_cursor_cell() {
  for (Item item = memory_.at(cursor_); item.first < cursor_; item = memory_.at(cursor_)) {
    std::string_view filler = " ";
    if (memory_.geometry().after(item.first, HT) <= cursor_) filler = "\t";
    if (item.first / width() < cursor_ / width()) filler = kNewLine;
    if (!replace(item.index, 0, filler)) return false;
  }
  return true;
}

bool Monitor::enter_field(bool only_at_start) {
  std::vector<int> cells;
  char previous = NUL;
  for (const Item& item : memory_.items()) {
    if (item.in_field && item.first < memory_.geometry().cells() &&
        (previous == US || !only_at_start)) {
      cells.push_back(item.first);
    }
    if (!is_layout(item.code)) previous = item.code;
  }
  if (cells.empty()) return format_ = false;
  const auto ahead = std::lower_bound(cells.begin(), cells.end(), cursor_);
  cursor_ = ahead == cells.end() ? cells.front() : *ahead;
  return true;
}

void Monitor::move_to(int cell) {
  cursor_ = wrapped(cell);
  if (formatted()) enter_field();
}

void Monitor::step_over_item() {
  const Item item = memory_.at(cursor_);
  const bool last =
      item.beyond >= memory_.geometry().cells() || item.index + 1 == memory_.capacity();
  if (!sanders_ || !last) cursor_ = wrapped(item.beyond);
}

void Monitor::write(char code) {
  if (formatted()) {
    if ((code < ' ' && code != GS) || !enter_field()) return;
    replace(memory_.at(cursor_).index, 1, {&code, 1});
    return move_to(cursor_ + 1);
  }
  format_ |= format_access_ && code == US;
  if (!assign_cursor_cell()) return;
  const Item item = memory_.at(cursor_);
  const bool loses_its_cell = sanders_ || item.beyond == cursor_ + 1;
  if (replace(item.index, loses_its_cell ? item.size : 0, {&code, 1})) step_over_item();
}

void Monitor::store_etx() {
  const int cell = cursor_;
  write(ETX);
  cursor_ = cell;
}

void Monitor::right() {
  if (formatted()) return move_to(cursor_ + 1);
  const Item item = memory_.at(cursor_);
  if (sanders_ ? item.is_end() : !item.is_character()) return write(' ');
  step_over_item();
}

void Monitor::left() {
  if (formatted()) {
    const int from = cursor_;
    for (const Item& item : memory_.items()) {
      if (item.in_field && item.first < from) cursor_ = item.first;
    }
  } else if (sanders_) {
    cursor_ = memory_.at(std::max(cursor_ - 1, 0)).first;
  } else if (cursor_ % width() == 0) {
    back_line();
  } else {
    --cursor_;
  }
}

void Monitor::back_line() { move_to(memory_.geometry().row_start(std::max(cursor_ - 1, 0))); }

void Monitor::tabulate_to(int cell) {
  move_to(cell);
  if (memory_.at(cursor_).is_end()) assign_cursor_cell();
}

void Monitor::new_line() {
  if (sanders_) return write(CR);
  const int cell = memory_.geometry().after(cursor_, LF);
  formatted() ? move_to(cell) : tabulate_to(cell);
}

void Monitor::tab() {
  if (sanders_) return write(HT);
  if (!formatted()) tabulate_to(memory_.geometry().after(cursor_, HT));
}

void Monitor::variable_tab() {
  if (sanders_) return write(VT);
  if (formatted() || !variable_stop_) return;
  const int in_this_row = memory_.geometry().row_start(cursor_) + *variable_stop_;
  tabulate_to(in_this_row > cursor_ ? in_this_row : in_this_row + width());
}

void Monitor::set_tab() {
  if (!formatted()) variable_stop_ = cursor_ % width();
}

void Monitor::delete_tab() {
  if (formatted()) return;
  if (variable_stop_ == cursor_ % width()) variable_stop_.reset();
  const Item item = memory_.at(cursor_);
  if (item.code == HT && item.first == cursor_) replace(item.index, 1, "");
}

void Monitor::next_field() {
  if (!formatted()) return;
  cursor_ = wrapped(cursor_ + 1);
  enter_field(true);
}

void Monitor::insert(char code, bool advance) {
  if (formatted() || !assign_cursor_cell()) return;
  if (replace(memory_.at(cursor_).index, 0, {&code, 1}) && advance) step_over_item();
}

void Monitor::insert_line() {
  if (!formatted() && assign_cursor_cell()) replace(memory_.at(cursor_).index, 0, kNewLine);
}

void Monitor::delete_character() {
  const Item item = memory_.at(cursor_);
  if (!formatted() && item.is_character()) replace(item.index, 1, "");
}

void Monitor::delete_line() {
  if (formatted() || !assign_cursor_cell()) return;
  const Item item = memory_.at(cursor_);
  const Item next_row = memory_.at(memory_.geometry().after(cursor_, LF));
  replace(item.index, next_row.index - item.index, item.code == LF ? "" : kNewLine);
}

void Monitor::clear() {
  if (!formatted()) return erase();
  for (const Item& item : memory_.items()) {
    if (item.in_field) replace(item.index, 1, " ");
  }
  home();
}

void Monitor::erase() {
  memory_.clear();
  cursor_ = 0;
  tagged_from_ = 0;
  format_ = false;
}

void Monitor::start_format() {
  format_ = true;
  conversing_ = false;
  home();
}

void Monitor::start_conversation() {
  format_ = false;
  conversing_ = true;
  tag_from_cursor();
}

void Monitor::start_message() {
  message_origin_ = cursor_;
  refused_ = false;
  if (!sanders_) format_ = false;
}

void Monitor::undo_message_cursor() {
  move_to(message_origin_);
  if (sanders_) cursor_ = memory_.at(cursor_).first;
}

std::vector<Item> Monitor::range(Extent extent) {
  if (extent == Extent::Frame && !sanders_) home();
  const bool selective = extent == Extent::Selective && !sanders_;
  const Item at_cursor = memory_.at(cursor_);
  const size_t from = selective && !at_cursor.is_end() ? at_cursor.index : 0;
  std::vector<Item> items;
  for (const Item& item : memory_.items()) {
    if (item.index < from) continue;
    if (item.is_end() || (selective && item.code == GS)) break;
    items.push_back(item);
  }
  return items;
}

std::string Monitor::send(Extent extent) {
  if (conversing_) store_etx();
  std::string text;
  for (const Item& item : range(extent)) {
    if (conversing_ && item.index < tagged_from_) continue;
    if (item.code == ETX) break;
    if (item.in_field || !formatted()) text += item.code;
  }
  return text;
}

void Monitor::acknowledged() {
  if (!conversing_) return;
  write(CR);
  tag_from_cursor();
}

std::string Monitor::print(Extent extent) {
  const Geometry& geometry = memory_.geometry();
  std::string paper;
  int cell = 0;
  for (const Item& item : range(extent)) {
    const int next = geometry.after(cell, item.code);
    const int rows = next / width() - cell / width();
    const bool blank =
        item.code < ' ' || item.code == DEL || (sanders_ && formatted() && !item.in_field);
    if (item.is_character()) paper += blank ? ' ' : item.code;
    if (item.code == HT && rows == 0) paper.append(next - cell, ' ');
    for (int row = 0; row < rows; ++row) paper += "\r\n";
    cell = next;
  }
  return cell % width() == 0 ? paper : paper + "\r\n";
}

}  // namespace blockterm::golden::stream
