#include "terminal/display_format.hpp"

#include "terminal/character_set.hpp"
#include "terminal/family_spec.hpp"

namespace blockterm {
namespace {

constexpr int kCellWidth = 8;
constexpr int kCellHeight = 18;

DisplayFormat katakana_tube(int rows, int columns) {
  constexpr int kWidth = 10, kHeight = 22;
  return {rows, columns, kWidth, kHeight, rows <= kTubeRows / 2 ? 2 * kHeight : kHeight, false};
}

}  // namespace

DisplayFormat tube_format(int rows, int columns) {
  const int width = columns <= kTubeColumns / 2 ? 2 * kCellWidth : kCellWidth;
  const int pitch = rows <= kTubeRows / 2 ? 2 * kCellHeight : kCellHeight;
  return {rows, columns, width, kCellHeight, pitch, false};
}

DisplayFormat panel_format(int rows, int columns) {
  return {rows, columns, 2 * kCellWidth, 2 * kCellHeight, 2 * kCellHeight, true};
}

DisplayFormat whole_page_on_tube(const Configuration& in_force) {
  const Model& model = in_force.model();
  return character_set(in_force).large ? katakana_tube(model.rows, model.columns)
                                       : tube_format(model.rows, model.columns);
}

DisplayFormat display_format(const Configuration& in_force) {
  return in_force.model().series->display_format(in_force);
}

int most_rows(const Model& model) { return model.series->most_rows.value_or(model.rows); }
int most_columns(const Model& model) { return model.series->most_columns.value_or(model.columns); }

}  // namespace blockterm
