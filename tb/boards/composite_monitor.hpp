// A monochrome 15.7 kHz monitor, without interlace. It finds the picture from composite sync alone,
// and throws CheckFailure at a pulse or rate outside RS-170's, or at light outside the picture.
#pragma once

#include <cstdint>

#include "terminal/terminal.hpp"

namespace blockterm {

class CompositeMonitor {
 public:
  CompositeMonitor(double clock_hz, int field_hz);

  // Call once a cycle of the dot clock, which is twice a dot. True when that completed a field.
  bool sample(bool sync_n, bool lit);

  // Each of the 240 lines twice, in black and normal. Whole only just after sample() has said so.
  const Frame& frame() const { return frame_; }

 private:
  enum class Pulse { Line, Equalizing, Broad };

  double microseconds(std::int64_t cycles) const;
  Pulse classify(double width) const;
  void start_pulse();
  void end_pulse();
  void start_field();

  double clock_hz_;
  int field_hz_;
  int first_line_;  // of the picture, counted from the start of the vertical sync
  Frame frame_;
  std::int64_t now_ = 0;
  std::int64_t pulse_start_ = 0;
  std::int64_t field_start_ = 0;
  bool sync_n_ = true;
  bool locked_ = false;
  Pulse last_ = Pulse::Line;
  Pulse before_run_ = Pulse::Line;
  int run_ = 0;  // pulses in a row like the last
  int half_lines_ = 0;
};

}  // namespace blockterm
