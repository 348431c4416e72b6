#include "terminal/display_format.hpp"

#include <algorithm>

#include "terminal/character_set.hpp"

namespace blockterm {
namespace {

constexpr int kCellWidth = 8;
constexpr int kCellHeight = 18;
constexpr int kTubeRows = 24;
constexpr int kTubeColumns = 80;

DisplayFormat tube(int rows, int columns) {
  const int width = columns <= kTubeColumns / 2 ? 2 * kCellWidth : kCellWidth;
  const int pitch = rows <= kTubeRows / 2 ? 2 * kCellHeight : kCellHeight;
  return {rows, columns, width, kCellHeight, pitch, false};
}

DisplayFormat katakana_tube(int rows, int columns) {
  constexpr int kWidth = 10, kHeight = 22;
  return {rows, columns, kWidth, kHeight, rows <= kTubeRows / 2 ? 2 * kHeight : kHeight, false};
}

DisplayFormat panel(int rows, int columns) {
  return {rows, columns, 2 * kCellWidth, 2 * kCellHeight, 2 * kCellHeight, true};
}

}  // namespace

DisplayFormat display_format(const Configuration& in_force) {
  const Model& model = in_force.model();
  if (character_set(in_force).large) return katakana_tube(model.rows, model.columns);
  if (model.family != Family::Td830) return tube(model.rows, model.columns);
  const int lines = std::stoi(in_force.value("display-lines"));
  const int columns = std::stoi(in_force.value("columns"));
  if (in_force.is("display", "crt")) {
    return tube(std::min(lines, std::stoi(in_force.value("crt-format"))), columns);
  }
  return in_force.is("panel-format", "40x12") ? panel(std::min(lines, 12), std::min(columns, 40))
                                              : panel(std::min(lines, 8), std::min(columns, 32));
}

int most_rows(const Model& model) { return model.family == Family::Td830 ? kTubeRows : model.rows; }

int most_columns(const Model& model) {
  if (model.family == Family::Sanders620) return model.columns + 1;  // the cursor can be there
  return model.family == Family::Td830 ? kTubeColumns : model.columns;
}

}  // namespace blockterm
