// One monitor's memory, cursor and format, and the editing that keys and host text ask for, as
// docs/b9351.md and docs/sanders620.md describe it.
#pragma once

#include <optional>
#include <string>

#include "families/stream/golden/memory.hpp"

namespace blockterm::golden::stream {

enum class Extent { Selective, Frame };

class Monitor {
 public:
  Monitor(bool sanders, size_t capacity);

  const Memory& memory() const { return memory_; }
  int cursor() const { return cursor_; }
  bool formatted() const { return format_ && !format_access_; }
  bool conversing() const { return conversing_; }
  void set_format_access(bool on) { format_access_ = on; }

  void write(char code);
  void store_etx();
  void right();
  void left();
  void home() { move_to(0); }
  void back_line();
  void new_line();
  void tab();
  void variable_tab();
  void set_tab();
  void delete_tab();
  void next_field();
  void move_to(int cell);

  void insert(char code, bool advance);
  void insert_line();
  void delete_character();
  void delete_line();
  void clear();  // under a format, only the fields
  void erase();

  void start_format();
  void end_format() { format_ = conversing_ = false; }
  void start_conversation();

  void start_message();
  void undo_message_cursor();
  bool overflowed() const { return refused_; }
  void tag_from_cursor() { tagged_from_ = memory_.at(cursor_).index; }

  // These do to the screen what the key does, and return the text.
  std::string send(Extent extent);
  std::string print(Extent extent);
  void acknowledged();

 private:
  int width() const { return memory_.geometry().width; }
  int wrapped(int cell) const { return cell % memory_.geometry().cells(); }
  bool replace(size_t index, size_t count, std::string_view codes);
  bool assign_cursor_cell();
  void tabulate_to(int cell);
  void step_over_item();
  bool enter_field(bool only_at_start = false);
  std::vector<Item> range(Extent extent);

  bool sanders_;
  Memory memory_;
  int cursor_ = 0;
  int message_origin_ = 0;
  std::optional<int> variable_stop_;
  size_t tagged_from_ = 0;
  bool format_ = false;
  bool format_access_ = false;
  bool conversing_ = false;
  bool refused_ = false;
};

}  // namespace blockterm::golden::stream
