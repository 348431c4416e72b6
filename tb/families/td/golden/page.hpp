// A page of cells, numbered row by row from home, and the fields that its delimiters mark.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "families/td/spec.hpp"

namespace blockterm::golden {

// The cells from `begin` up to, not including, `end`.
struct Span {
  int begin;
  int end;

  bool holds(int cell) const { return begin <= cell && cell < end; }
};

struct Field : Span {
  bool right_justified;

  int delimiter() const { return begin - 1; }
  int entry() const { return right_justified ? end - 1 : begin; }
};

bool is_delimiter(char c, TdSeries series);
bool is_highlight(char c, TdSeries series);
char as_capital(char c);

class Page {
 public:
  Page(int columns, int rows, TdSeries series);

  TdSeries series() const { return series_; }
  bool holds_delimiter(int cell) const { return is_delimiter(cells_.at(cell), series_); }
  int columns() const { return columns_; }
  int rows() const { return size() / columns_; }
  int size() const { return static_cast<int>(cells_.size()); }
  char operator[](int cell) const { return cells_.at(cell); }
  char& operator[](int cell) { return cells_.at(cell); }
  const std::string& cells() const { return cells_; }

  Span row_of(int cell) const;
  int wrap(int cell) const { return (cell % size() + size()) % size(); }

  // The first cell at or after `from` that holds one of `characters`, without wrapping.
  std::optional<int> find(std::string_view characters, int from = 0) const;

  // Fields without cells are left out. Those that are transmitted include the ones after FS.
  std::vector<Field> fields() const;
  std::vector<Field> transmitted_fields() const;
  std::optional<Field> field_at(int cell) const;

  // Both go round the page: the first field whose delimiter is at or after the cell, and the
  // nearest that ends before it.
  std::optional<Field> next_field(int cell) const;
  std::optional<Field> previous_field(int cell) const;

  void clear(Span span);
  void insert_spaces(Span span, int count);  // at its start; what leaves the span is lost
  void remove(Span span, int count);         // from its start; spaces fill its end
  void rotate_to(int new_home);
  void exchange(Span span, int with);  // with as many cells from `with` on

 private:
  TdSeries series_;
  int columns_;
  std::string cells_;
};

}  // namespace blockterm::golden
