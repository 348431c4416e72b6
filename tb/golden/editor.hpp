// The page, its cursor, tab stops and modes, and every command that host or keyboard can give them.
#pragma once

#include <optional>
#include <set>

#include "golden/behaviour.hpp"
#include "golden/page.hpp"

namespace blockterm::golden {

// How far an insert, delete or clear reaches outside forms mode.
enum class Extent { Line, Page };

class Editor {
 public:
  Editor(int columns, int rows, const EditBehaviour& behaviour);

  const Page& page() const { return page_; }
  int cursor() const { return cursor_; }
  int column() const { return cursor_ % page_.columns(); }
  int row() const { return cursor_ / page_.columns(); }
  bool forms() const { return forms_; }
  bool searching() const { return searching_; }
  bool negative() const { return negative_; }
  int alarms() const { return alarms_; }

  // Stores a character and advances. Only a typed one corrects a search character.
  void write(char c);
  void type(char c);

  // Stores a symbol under the cursor, which stays, unless the cell is protected.
  void mark(char c);

  void move_to(int cell) { cursor_ = page_.wrap(cell); }
  void move_by(int columns, int rows) { move_to(cursor_ + columns + rows * page_.columns()); }
  void space_right();
  void new_line() { move_to(page_.row_of(cursor_).end); }
  void carriage_return();

  void tab();
  void tab_key();
  void reverse_tab();
  void set_tab_stop();
  void toggle_tab_stop();
  void clear_tab_stops() { stops_.clear(); }
  bool is_tab_stop(int cell) const;

  void insert_character(Extent extent);
  void delete_character(Extent extent);
  void insert_line();
  void delete_line();
  void roll_up(int rows);
  void clear_to_end(Extent extent);
  void home_and_clear();

  void enter_forms();
  void leave_forms() { forms_ = false; }
  void start_search() { searching_ = true; }
  void end_search();
  void search_for(char c) { search_character_ = c; }
  void skip();

  void set_negative(bool on) { negative_ = on; }
  void set_lower_case_lockout(bool on) { lower_case_lockout_ = on; }
  void sound_alarm() { ++alarms_; }

 private:
  static constexpr char kDefaultSearchCharacter = '|';

  char as_stored(char c) const;
  bool is_sought(int cell) const;
  std::optional<int> skip_target() const;
  std::optional<Span> rest_of(Extent extent) const;
  void enter(const std::optional<Field>& field);

  EditBehaviour behaviour_;
  Page page_;
  int cursor_ = 0;
  std::set<int> stops_;  // the columns of the variable tab stops
  bool forms_ = false;
  bool searching_ = false;
  char search_character_ = kDefaultSearchCharacter;
  bool negative_ = false;
  bool lower_case_lockout_ = false;
  int alarms_ = 0;
};

}  // namespace blockterm::golden
