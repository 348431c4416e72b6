// A 640x480 monitor. It finds the picture from the sync pulses alone, and throws CheckFailure at a
// wrong pulse width or period, or at light in a porch.
#pragma once

#include <array>
#include <cstdint>
#include <cstring>

#include "terminal/terminal.hpp"

namespace blockterm {

class VgaMonitor {
 public:
  // The pins in eight dots that follow one another.
  struct Run {
    static constexpr int kDots = 8;
    using Pin = std::array<std::uint8_t, kDots>;
    Pin hsync_n, vsync_n, level;
  };

  // Call once a dot. True when that dot completed a frame.
  bool sample(bool hsync_n, bool vsync_n, std::uint8_t level) {
    ++x_;
    if (hsync_n != hsync_n_ || x_ >= kLineDots) take_hsync(hsync_n);
    if (vsync_n != vsync_n_ || x_ == kFirstDot) take_vsync(vsync_n);
    const auto column = static_cast<unsigned>(x_ - kFirstDot);
    if (row_ != nullptr && column < Frame::kWidth) {
      row_[column] = static_cast<Level>(level);
      return column == Frame::kWidth - 1 && line_ == kFirstLine + Frame::kHeight - 1;
    }
    if (level != 0) refuse_light();
    return false;
  }

  // The same as sample() for each of its dots, and quick where they hold no edge of a pulse or of
  // the picture.
  bool sample(const Run& run) {
    if (!stays(run.hsync_n, hsync_n_) || !stays(run.vsync_n, vsync_n_)) return sample_each(run);
    const int first = x_ + 1, last = x_ + Run::kDots;
    if (row_ != nullptr && first > kFirstDot && last < kLastDot) {
      std::memcpy(row_ + (first - kFirstDot), run.level.data(), Run::kDots);
    } else if (!stays(run.level, false) || !is_plain_blank(first, last)) {
      return sample_each(run);
    }
    x_ = last;
    return false;
  }

  // Whole only just after sample() has said so.
  const Frame& frame() const { return frame_; }

 private:
  // From the start of the sync pulse
  static constexpr int kSyncDots = 96, kFirstDot = kSyncDots + 48, kLineDots = 800;
  static constexpr int kLastDot = kFirstDot + Frame::kWidth - 1;
  static constexpr int kSyncLines = 2, kFirstLine = kSyncLines + 33, kFrameLines = 525;

  static bool stays(const Run::Pin& pin, bool high) {
    std::uint64_t dots = 0;
    std::memcpy(&dots, pin.data(), sizeof dots);
    return dots == (high ? 0x0101'0101'0101'0101 : 0);
  }

  // These dots are outside the picture, and neither start a line nor outlast one.
  bool is_plain_blank(int first, int last) const {
    return last < kFirstDot ||
           (last < kLineDots && first > (row_ != nullptr ? kLastDot : kFirstDot));
  }

  bool sample_each(const Run& run);
  void take_hsync(bool hsync_n);
  void take_vsync(bool vsync_n);
  [[noreturn]] void refuse_light() const;

  Frame frame_;
  Level* row_ = nullptr;
  int x_ = -1;
  int line_ = -1;
  bool hsync_n_ = true;
  bool vsync_n_ = true;
  bool in_vsync_ = false;
  bool line_locked_ = false;
  bool frame_locked_ = false;
};

}  // namespace blockterm
