// Chooses the frames that are worth drawing. While the picture is changing that is every one. At
// rest it is twelve a second, which find what no other sign gives away, such as a blink.
#pragma once

#include <cstdint>

#include "terminal/terminal.hpp"

namespace blockterm {

class FramePacer {
 public:
  // The picture may be about to change, so the next frame is drawn.
  void expect_change() { change_expected_ = true; }

  // Ask once a frame. `now` is simulated time, and `screen` what the probe shows.
  bool draws(Duration now, const Screen& screen);

 private:
  bool change_expected_ = true;
  std::int64_t rest_period_ = 0;  // the one of the last frame, counted from power-on
  Screen screen_;
};

}  // namespace blockterm
