#include "families/stream/golden/memory.hpp"

#include <algorithm>
#include <limits>

#include "support/ascii.hpp"

namespace blockterm::golden::stream {

using namespace ascii;

bool is_layout(char code) { return code == HT || code == LF || code == CR || code == VT; }

int Geometry::after(int cell, char code) const {
  constexpr int kVerticalTabRows = 4;
  const int stop = (cell % width / kTabPitch + 1) * kTabPitch;
  if (code == HT && stop < columns) return row_start(cell) + stop;
  if (code == VT) return row_start(cell) + kVerticalTabRows * width;
  return is_layout(code) ? row_start(cell) + width : cell + 1;
}

std::vector<Item> Memory::items() const {
  std::vector<Item> all;
  all.reserve(contents_.size() + 1);
  int cell = 0;
  bool opened = false;
  for (size_t index = 0; index < contents_.size(); index += all.back().size) {
    const char code = contents_[index];
    if (code == US || code == RS) opened = code == US;
    all.push_back({index, code == LF ? 2U : 1U, code, cell, geometry_.after(cell, code),
                   opened && code != US && !is_layout(code)});
    cell = all.back().beyond;
  }
  all.push_back({contents_.size(), 0, NUL, cell, std::numeric_limits<int>::max(), false});
  return all;
}

Item Memory::at(int cell) const {
  const std::vector<Item> all = items();
  return *std::find_if(all.begin(), all.end(),
                       [cell](const Item& item) { return cell < item.beyond; });
}

std::vector<std::string> Memory::rows() const {
  std::vector<std::string> rows(kRows, std::string(geometry_.columns, ' '));
  for (const Item& item : items()) {
    const int row = item.first / geometry_.width;
    const int column = item.first % geometry_.width;
    if (item.is_character() && item.code != ETX && row < kRows && column < geometry_.columns) {
      rows[row][column] = item.code;
    }
  }
  return rows;
}

bool Memory::replace(size_t index, size_t count, std::string_view codes) {
  if (contents_.size() - count + codes.size() > capacity_) return false;
  contents_.replace(index, count, codes);
  return true;
}

}  // namespace blockterm::golden::stream
