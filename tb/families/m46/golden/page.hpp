// The M46-102's cells and cursor. Protection is read afresh from the cells whenever it matters.
#pragma once

#include <bitset>
#include <string>

#include "families/m46/codes.hpp"

namespace blockterm::m46 {

std::bitset<kCells> protected_cells(const std::string& cells);

class Page {
 public:
  const std::string& cells() const { return cells_; }
  int column() const { return cursor_ % kColumns; }
  int row() const { return cursor_ / kColumns; }
  bool has_protection() const { return protected_cells(cells_).any(); }

  void place(int column, int row) { cursor_ = row * kColumns + column; }
  void move(int cells) { cursor_ = (cursor_ + cells + kCells) % kCells; }
  // Moves by `step`, which is 1 or -1, for as long as the cursor is on a protected cell.
  void skip(int step);
  void tab();

  bool cursor_is_protected() const { return protected_cells(cells_)[cursor_]; }
  char under_cursor() const { return cells_[cursor_]; }
  void write(char c) { cells_[cursor_] = c; }

  void erase_unprotected(int begin, int end);
  void erase_all() { cells_.assign(kCells, ' '); }
  // The cells from `begin` to `end` move by `count`, and spaces fill the gap.
  void insert(int begin, int end, int count);
  void remove(int begin, int end, int count);

  int cursor() const { return cursor_; }
  // From the cursor through the first ETX, or to the end of the page.
  std::string message() const;

 private:
  std::string cells_ = std::string(kCells, ' ');
  int cursor_ = 0;
};

}  // namespace blockterm::m46
