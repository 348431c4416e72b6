// One monitor's non-spatial memory, and where on the screen its contents fall. A cell's number is
// its row times the width, plus its column.
#pragma once

#include <cstddef>
#include <string>
#include <string_view>
#include <vector>

namespace blockterm::golden::stream {

constexpr int kRows = 25;
constexpr int kTabPitch = 8;

struct Geometry {
  int columns;  // that are displayed
  int width;    // positions in a row; the Sanders has one more than it displays

  int cells() const { return kRows * width; }
  int row_start(int cell) const { return cell - cell % width; }
  // Where the next character goes if `code` is in `cell`.
  int after(int cell, char code) const;
};

bool is_layout(char code);

// A stored character or code. The last item of all is the end of the data, with a code of NUL.
struct Item {
  size_t index;
  size_t size;  // in memory
  char code;
  int first;  // its cells are from here up to, not including, `beyond`
  int beyond;
  bool in_field;  // a character that the operator may replace under a format

  bool is_end() const { return size == 0; }
  bool is_character() const { return !is_end() && !is_layout(code); }
};

class Memory {
 public:
  Memory(Geometry geometry, size_t capacity) : geometry_(geometry), capacity_(capacity) {}

  const Geometry& geometry() const { return geometry_; }
  size_t capacity() const { return capacity_; }
  const std::string& contents() const { return contents_; }

  std::vector<Item> items() const;
  Item at(int cell) const;
  std::vector<std::string> rows() const;

  // False, with nothing changed, if the result would not fit.
  bool replace(size_t index, size_t count, std::string_view codes);
  void clear() { contents_.clear(); }

 private:
  Geometry geometry_;
  size_t capacity_;
  std::string contents_;
};

}  // namespace blockterm::golden::stream
