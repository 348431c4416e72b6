// The bench's monitors accept a right signal and refuse each kind of wrong one.
#include <gtest/gtest.h>

#include <string>

#include "bench/line_driver.hpp"
#include "bench/line_monitor.hpp"
#include "bench/vga_monitor.hpp"
#include "support/errors.hpp"
#include "unit/scenario/messages.hpp"

namespace blockterm {
namespace {

struct Axis {
  int front, sync, back, picture;

  int total() const { return front + sync + back + picture; }
  bool sync_n(int at) const { return at < front || at >= front + sync; }
  bool lit(int at) const { return at >= front + sync + back; }
};

constexpr Axis kDots{16, 96, 48, 640}, kLines{10, 2, 33, 480};

struct VideoDot {
  bool hsync_n, vsync_n;
  std::uint8_t level;
};

// Two frames of a picture with no black dot, and the start of a third.
std::vector<VideoDot> signal(Axis dots, Axis lines) {
  std::vector<VideoDot> all;
  for (int line = 0; line <= 2 * lines.total(); ++line) {
    const int y = line % lines.total();
    for (int x = 0; x < dots.total(); ++x) {
      const bool vsync_n = lines.sync_n(x < dots.front ? y - 1 : y);  // it changes with hsync
      const int level = dots.lit(x) && lines.lit(y) ? 1 + (x + y) % 3 : 0;
      all.push_back({dots.sync_n(x), vsync_n, static_cast<std::uint8_t>(level)});
    }
  }
  return all;
}

// The verdict of `monitor`, which takes the first `singly` dots one by one and the rest in runs.
std::string verdict(VgaMonitor& monitor, const std::vector<VideoDot>& dots, size_t singly) {
  int frames = 0;
  try {
    size_t at = 0;
    for (; at < singly; ++at)
      frames += monitor.sample(dots[at].hsync_n, dots[at].vsync_n, dots[at].level);
    while (at + VgaMonitor::Run::kDots <= dots.size()) {
      VgaMonitor::Run run{};
      for (size_t i = 0; i < VgaMonitor::Run::kDots; ++i, ++at) {
        run.hsync_n[i] = dots[at].hsync_n;
        run.vsync_n[i] = dots[at].vsync_n;
        run.level[i] = dots[at].level;
      }
      frames += monitor.sample(run);
    }
  } catch (const CheckFailure& failure) {
    return failure.what();
  }
  return std::to_string(frames) + " frames";
}

// The verdict dot by dot. Runs must give the same, and the same picture, wherever they start.
std::string watch(const std::vector<VideoDot>& dots) {
  VgaMonitor by_dots;
  std::string expected = verdict(by_dots, dots, dots.size());
  for (size_t singly = 0; singly < VgaMonitor::Run::kDots; ++singly) {
    VgaMonitor by_runs;
    EXPECT_EQ(verdict(by_runs, dots, singly), expected) << singly;
    EXPECT_TRUE(by_runs.frame().dots == by_dots.frame().dots) << singly;
  }
  return expected;
}

std::string watch(Axis dots, Axis lines) { return watch(signal(dots, lines)); }

TEST(VgaMonitor, AcceptsTheStandardTiming) { EXPECT_EQ(watch(kDots, kLines), "2 frames"); }

TEST(VgaMonitor, RefusesEachPorchThatIsShortByOne) {
  EXPECT_TRUE(contains(watch({17, 96, 47, 640}, kLines), "light outside the picture"));
  EXPECT_TRUE(contains(watch({15, 96, 49, 640}, kLines), "light outside the picture"));
  EXPECT_TRUE(contains(watch(kDots, {11, 2, 32, 480}), "light outside the picture"));
  EXPECT_TRUE(contains(watch(kDots, {9, 2, 34, 480}), "light outside the picture"));
}

TEST(VgaMonitor, RefusesOneWrongDotOnAnyPin) {
  const auto spoiled = [](int line, int x, void (*spoil)(VideoDot&)) {
    std::vector<VideoDot> dots = signal(kDots, kLines);
    spoil(dots.at(line * kDots.total() + x));
    return watch(dots);
  };
  const auto light = [](VideoDot& dot) { dot.level = 1; };
  EXPECT_TRUE(contains(spoiled(100, 60, light), "light outside the picture"));
  EXPECT_TRUE(contains(spoiled(20, 400, light), "light outside the picture"));
  EXPECT_TRUE(
      contains(spoiled(100, 400, [](VideoDot& dot) { dot.hsync_n = false; }), "hsync period"));
  EXPECT_TRUE(
      contains(spoiled(100, 400, [](VideoDot& dot) { dot.vsync_n = false; }), "vsync changed"));
}

TEST(VgaMonitor, RefusesAWrongPeriod) {
  EXPECT_TRUE(contains(watch({15, 96, 48, 640}, kLines), "hsync period in dots is 799"));
  EXPECT_TRUE(contains(watch({17, 96, 48, 640}, kLines), "no hsync"));
  EXPECT_TRUE(contains(watch(kDots, {9, 2, 33, 480}), "vsync period in lines is 524"));
  EXPECT_TRUE(contains(watch(kDots, {11, 2, 33, 480}), "no vsync"));
}

TEST(VgaMonitor, RefusesAWrongPulseWidth) {
  EXPECT_TRUE(contains(watch({16, 95, 49, 640}, kLines), "hsync width in dots is 95"));
  EXPECT_TRUE(contains(watch(kDots, {10, 3, 32, 480}), "vsync width in lines is 3"));
}

constexpr double kClockHz = 1'000'000;
constexpr LineFormat kAsync{9600, false, false}, kSync{9600, true, false};

// What a monitor of that format reads from the driver, or why it refuses.
std::string listen(const LineFormat& format, LineDriver driver) {
  LineMonitor monitor(format, kClockHz);
  std::string heard;
  monitor.on_character = [&](char code) { heard += code; };
  driver.send_bits(~0U, 16);
  try {
    while (!driver.idle()) {
      driver.tick();
      monitor.tick(driver.level(), driver.clock());
    }
  } catch (const CheckFailure& failure) {
    return failure.what();
  }
  return heard;
}

LineDriver sending(const LineFormat& format, const Burst& burst) {
  LineDriver driver(format, kClockHz);
  driver.send(burst);
  return driver;
}

TEST(LineMonitor, RefusesWrongParity) {
  for (const LineFormat& format : {kAsync, kSync}) {
    EXPECT_EQ(listen(format, sending(format, {{'O'}, {'K'}})), "OK");
    EXPECT_TRUE(contains(listen(format, sending(format, {{'A', true}})), "wrong parity"));
  }
}

TEST(LineMonitor, RefusesAMissingStopBit) {
  EXPECT_TRUE(contains(listen(kAsync, sending(kAsync, {{'A', false, true}})), "no stop bit"));
}

TEST(LineMonitor, AcceptsHalfAPercentOfRateErrorAndRefusesTwo) {
  for (const double sign : {-1, 1}) {
    EXPECT_EQ(listen(kAsync, sending({9600 * (1 + sign * 0.005)}, {{'U'}})), "U");
    EXPECT_TRUE(
        contains(listen(kAsync, sending({9600 * (1 + sign * 0.02)}, {{'U'}})), "of a bit off"));
  }
}

TEST(LineMonitor, RefusesFewerThanFourSyns) {
  LineDriver driver(kSync, kClockHz);
  driver.send_bits(0x161616, 24);
  driver.send_bits(kSync.with_parity('A'), 8);
  EXPECT_TRUE(contains(listen(kSync, driver), "after 3 SYNs"));
}

}  // namespace
}  // namespace blockterm
