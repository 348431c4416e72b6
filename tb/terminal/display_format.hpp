// How much of its memory a terminal shows and where.
#pragma once

#include "terminal/configuration.hpp"

namespace blockterm {

constexpr int kStatusRow = 25;  // from 1, as scenarios count
constexpr int kStatusColumns = 80;

struct DisplayFormat {
  int rows;
  int columns;
  int cell_width;  // in dots
  int cell_height;
  int row_pitch;
  bool panel;
};

constexpr int kTubeRows = 24;
constexpr int kTubeColumns = 80;

// A tube spreads half as many rows or columns over its whole face.
DisplayFormat tube_format(int rows, int columns);
DisplayFormat panel_format(int rows, int columns);
// All of the model's rows and columns, in the cells that its character set needs.
DisplayFormat whole_page_on_tube(const Configuration& in_force);

// What the model's Series says.
DisplayFormat display_format(const Configuration& in_force);

// The most rows and columns that any setting of the model's registers shows.
int most_rows(const Model& model);
int most_columns(const Model& model);

}  // namespace blockterm
