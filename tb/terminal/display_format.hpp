// How much of its memory a terminal shows and where, as docs/td820.md and docs/td830.md give it.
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

DisplayFormat display_format(const Configuration& in_force);

// The most rows and columns that any setting of the model's registers shows.
int most_rows(const Model& model);
int most_columns(const Model& model);

inline bool has_status_line(const Model& model) { return model.family == Family::Td830; }

}  // namespace blockterm
