#include "families/m46/golden/page.hpp"

#include <algorithm>

#include "support/ascii.hpp"

namespace blockterm::m46 {

std::bitset<kCells> protected_cells(const std::string& cells) {
  std::bitset<kCells> guarded;
  for (size_t start = cells.find(SPS); start != std::string::npos;) {
    const size_t last = std::min(cells.find(EPS, start), cells.size() - 1);
    for (size_t cell = start; cell <= last; ++cell) guarded.set(cell);
    start = cells.find(SPS, last + 1);
  }
  return guarded.all() ? std::bitset<kCells>() : guarded;
}

void Page::skip(int step) {
  const std::bitset<kCells> guarded = protected_cells(cells_);
  while (guarded[cursor_]) move(step);
}

void Page::tab() {
  const size_t stop = cells_.find(EPS, cursor_);
  cursor_ = stop == std::string::npos ? 0 : static_cast<int>(stop + 1) % kCells;
}

void Page::erase_unprotected(int begin, int end) {
  const std::bitset<kCells> guarded = protected_cells(cells_);
  for (int cell = begin; cell < end; ++cell) {
    if (!guarded[cell]) cells_[cell] = ' ';
  }
}

void Page::insert(int begin, int end, int count) {
  cells_.erase(end - count, count).insert(begin, count, ' ');
}

void Page::remove(int begin, int end, int count) {
  cells_.insert(end, count, ' ').erase(begin, count);
}

std::string Page::message() const {
  const std::string rest = cells_.substr(cursor_);
  const size_t etx = rest.find(ascii::ETX);
  return etx == std::string::npos ? rest : rest.substr(0, etx + 1);
}

}  // namespace blockterm::m46
