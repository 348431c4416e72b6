#include "live/frame_pacer.hpp"

#include <tuple>
#include <utility>

namespace blockterm {
namespace {

// A blink of 1, 1.5, 2 or 3 Hz has halves of whole periods, and so stays even.
constexpr int kRestFramesPerSecond = 12;

// Blinks start at power-on. The periods start half-way between, where a frame that is a little
// late still shows the same half.
std::int64_t rest_period_at(Duration now) {
  using namespace std::chrono_literals;
  return (now * kRestFramesPerSecond + 500ms) / 1s;
}

auto visible_parts(const Screen& screen) {
  return std::tie(screen.rows, screen.status, screen.cursor_row, screen.cursor_column,
                  screen.lamps);
}

}  // namespace

bool FramePacer::draws(Duration now, const Screen& screen) {
  if (visible_parts(screen) != visible_parts(screen_)) {
    screen_ = screen;
    expect_change();
  }
  const std::int64_t period = rest_period_at(now);
  const bool period_began = std::exchange(rest_period_, period) != period;
  return std::exchange(change_expected_, false) || period_began;
}

}  // namespace blockterm
