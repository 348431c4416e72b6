// The picture: page, highlights, cursor and the strip of lamps, dot by dot.
#pragma once

#include "common/terminal.hpp"

namespace blockterm::golden {

// What the picture depends on besides the cells, cursor and lamps.
struct Video {
  bool negative = false;
  bool saturated = false;
  bool blink_lit = true;
  bool cursor_shown = true;
};

Frame render(const Screen& screen, const Video& video);

}  // namespace blockterm::golden
