// A 640x480 monitor. It finds the picture from the sync pulses alone, and throws CheckFailure at a
// wrong pulse width or period, or at light in a porch.
#pragma once

#include <cstdint>

#include "terminal/terminal.hpp"

namespace blockterm {

class VgaMonitor {
 public:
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

  // Whole only just after sample() has said so.
  const Frame& frame() const { return frame_; }

 private:
  // From the start of the sync pulse
  static constexpr int kSyncDots = 96, kFirstDot = kSyncDots + 48, kLineDots = 800;
  static constexpr int kSyncLines = 2, kFirstLine = kSyncLines + 33, kFrameLines = 525;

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
