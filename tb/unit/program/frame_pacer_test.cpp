#include "live/frame_pacer.hpp"

#include <gtest/gtest.h>

#include <functional>
#include <vector>

namespace blockterm {
namespace {

using namespace std::chrono_literals;

// A pacer that is asked 60 times a second, and has drawn its first frame.
class Pacing : public testing::Test {
 protected:
  Pacing() {
    screen_.rows = {"AB", "CD"};
    next_is_drawn();
  }

  Duration now() const { return Duration(1s) * frame_ / 60; }
  bool next_is_drawn() {
    ++frame_;
    return pacer_.draws(now(), screen_);
  }
  // Goes on to a frame that is drawn. At rest, the next four are not.
  void pass_a_drawn_frame() {
    while (!next_is_drawn()) {
    }
  }

  FramePacer pacer_;
  Screen screen_;
  int frame_ = 0;
};

TEST(FramePacer, DrawsTheFirstFrame) { EXPECT_TRUE(FramePacer().draws(0ms, {})); }

TEST_F(Pacing, AtRestEveryFifthFrameIsDrawn) {
  pass_a_drawn_frame();
  for (int i = 1; i <= 600; ++i) ASSERT_EQ(next_is_drawn(), i % 5 == 0) << i;
}

TEST_F(Pacing, AnExpectedChangeDrawsTheNextFrameOnly) {
  pass_a_drawn_frame();
  pacer_.expect_change();
  EXPECT_TRUE(next_is_drawn());
  EXPECT_FALSE(next_is_drawn());
}

TEST_F(Pacing, AChangeToAnythingVisibleIsDrawnAtOnce) {
  const std::vector<std::function<void()>> changes = {
      [this] { screen_.rows[1][1] = 'X'; }, [this] { screen_.status = "BUSY"; },
      [this] { ++screen_.cursor_row; }, [this] { ++screen_.cursor_column; },
      [this] { screen_.lamps.flip(0); }};
  for (const auto& change : changes) {
    pass_a_drawn_frame();
    change();
    EXPECT_TRUE(next_is_drawn());
    EXPECT_FALSE(next_is_drawn());
  }
}

TEST_F(Pacing, AChangeThatCannotBeSeenDrawsNothing) {
  pass_a_drawn_frame();
  ++screen_.alarms;
  screen_.memory = "another page";
  EXPECT_FALSE(next_is_drawn());
}

TEST_F(Pacing, AScreenThatKeepsChangingGetsEveryFrame) {
  for (int i = 0; i < 60; ++i) {
    ++screen_.cursor_column;
    ASSERT_TRUE(next_is_drawn()) << i;
  }
}

// As in a window, a frame that differs from the last asks for another.
TEST_F(Pacing, BlinksAreEvenAndCostOneMoreFrameEach) {
  for (const int halves_a_second : {3, 4}) {
    const auto half = [&] { return now() * halves_a_second / 1s; };
    pass_a_drawn_frame();
    auto shown = half();
    std::vector<int> changes;
    int drawn = 0;
    for (int i = 0; i < 600; ++i) {
      if (!next_is_drawn()) continue;
      ++drawn;
      if (half() == shown) continue;
      shown = half();
      changes.push_back(frame_);
      pacer_.expect_change();
    }
    ASSERT_EQ(changes.size(), 10 * halves_a_second);
    for (size_t i = 1; i < changes.size(); ++i) {
      EXPECT_EQ(changes[i] - changes[i - 1], 60 / halves_a_second);
    }
    EXPECT_LE(drawn, 10 * (12 + halves_a_second));
  }
}

}  // namespace
}  // namespace blockterm
