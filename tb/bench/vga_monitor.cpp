#include "bench/vga_monitor.hpp"

#include <fmt/format.h>

#include "support/symptom.hpp"

namespace blockterm {
namespace {

void require(const char* what, int seen, int expected) {
  if (seen != expected) {
    throw Mismatch({Subject::Picture},
                   fmt::format("VGA monitor: {} is {}; expected {}", what, seen, expected));
  }
}

}  // namespace

bool VgaMonitor::sample_each(const Run& run) {
  bool completed = false;
  for (size_t dot = 0; dot < Run::kDots; ++dot) {
    completed |= sample(run.hsync_n[dot] != 0, run.vsync_n[dot] != 0, run.level[dot]);
  }
  return completed;
}

void VgaMonitor::take_hsync(bool hsync_n) {
  if (hsync_n == hsync_n_) {
    throw Mismatch({Subject::Picture},
                   fmt::format("VGA monitor: no hsync within {} dots", kLineDots));
  }
  hsync_n_ = hsync_n;
  if (hsync_n) {
    if (line_locked_) require("the hsync width in dots", x_, kSyncDots);
    return;
  }
  if (line_locked_) require("the hsync period in dots", x_, kLineDots);
  line_locked_ = x_ > 0;  // a pulse that was under way at the first dot cannot be measured
  x_ = 0;
}

// A line belongs to the vertical sync if vsync is low at its first dot.
void VgaMonitor::take_vsync(bool vsync_n) {
  if (vsync_n != vsync_n_ && line_locked_ && x_ > kFirstDot && x_ < kFirstDot + Frame::kWidth) {
    throw Mismatch({Subject::Picture},
                   fmt::format("VGA monitor: vsync changed at dot {}", x_ - kFirstDot));
  }
  vsync_n_ = vsync_n;
  if (x_ != kFirstDot) return;

  ++line_;
  if (!vsync_n && !in_vsync_) {
    if (frame_locked_) require("the vsync period in lines", line_, kFrameLines);
    frame_locked_ = true;
    line_ = 0;
  } else if (vsync_n && in_vsync_) {
    require("the vsync width in lines", line_, kSyncLines);
  } else if (line_ >= kFrameLines) {
    throw Mismatch({Subject::Picture},
                   fmt::format("VGA monitor: no vsync within {} lines", kFrameLines));
  }
  in_vsync_ = !vsync_n;
  const int y = line_ - kFirstLine;
  row_ = frame_locked_ && y >= 0 && y < Frame::kHeight ? &frame_.at(0, y) : nullptr;
}

void VgaMonitor::refuse_light() const {
  throw Mismatch(
      {Subject::Picture},
      fmt::format(
          "VGA monitor: light outside the picture, {} dots after hsync and {} lines after vsync",
          x_, line_));
}

}  // namespace blockterm
