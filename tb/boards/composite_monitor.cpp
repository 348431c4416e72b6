#include "boards/composite_monitor.hpp"

#include <fmt/format.h>

#include <cmath>

#include "support/errors.hpp"

namespace blockterm {
namespace {

// Microseconds
constexpr double kLinePeriod = 63.556, kLineSync = 4.7, kEqualizing = 2.3, kBroad = 27.1;
constexpr double kLeastFrontPorch = 1.5, kLeastBackPorch = 4.7;

constexpr double kRateTolerance = 0.01;
constexpr int kPulsesInAGroup = 6;
constexpr int kCyclesPerDot = 2, kFirstDot = 128, kLines = Frame::kHeight / 2;

[[noreturn]] void refuse(const std::string& cause) {
  throw CheckFailure("composite monitor: " + cause);
}

void require_period(const char* what, double seen, double expected) {
  if (std::abs(seen / expected - 1) > kRateTolerance) {
    refuse(fmt::format("{} lasts {:.2f} us; expected {:.2f}", what, seen, expected));
  }
}

}  // namespace

CompositeMonitor::CompositeMonitor(double clock_hz, int field_hz)
    : clock_hz_(clock_hz), field_hz_(field_hz), first_line_(field_hz == 60 ? 18 : 44) {}

double CompositeMonitor::microseconds(std::int64_t cycles) const {
  return static_cast<double>(cycles) * 1e6 / clock_hz_;
}

bool CompositeMonitor::sample(bool sync_n, bool lit) {
  ++now_;
  if (sync_n != sync_n_) {
    sync_n_ = sync_n;
    sync_n ? end_pulse() : start_pulse();
  }
  const double into_line = microseconds(now_ - pulse_start_);
  if (into_line > 2 * kLinePeriod) refuse("no sync for two lines");
  if (microseconds(now_ - field_start_) > 2e6 / field_hz_) refuse("no vertical sync");
  if (!locked_) return false;

  const auto cycle = static_cast<int>(now_ - pulse_start_);
  const int x = cycle / kCyclesPerDot - kFirstDot, y = half_lines_ / 2 - first_line_;
  const bool in_porch =
      into_line < kLineSync + kLeastBackPorch || into_line > kLinePeriod - kLeastFrontPorch;
  if (in_porch || last_ != Pulse::Line || x < 0 || x >= Frame::kWidth || y < 0 || y >= kLines) {
    if (lit) refuse(fmt::format("light outside the picture, at dot {} of line {}", x, y));
    return false;
  }
  const Level level = lit ? Level::Normal : Level::Black;
  if (cycle % kCyclesPerDot == 0) {
    frame_.at(x, 2 * y) = frame_.at(x, 2 * y + 1) = level;
    return false;
  }
  if (frame_.at(x, 2 * y) != level) refuse(fmt::format("half a dot at dot {} of line {}", x, y));
  return x == Frame::kWidth - 1 && y == kLines - 1;
}

void CompositeMonitor::start_pulse() {
  const int halves = last_ == Pulse::Line ? 2 : 1;
  if (locked_) {
    require_period(halves == 2 ? "a line" : "a half line", microseconds(now_ - pulse_start_),
                   kLinePeriod * halves / 2);
  }
  half_lines_ += halves;
  pulse_start_ = now_;
}

CompositeMonitor::Pulse CompositeMonitor::classify(double width) const {
  if (std::abs(width - kLineSync) <= 0.1) return Pulse::Line;
  if (std::abs(width - kEqualizing) <= 0.1) return Pulse::Equalizing;
  if (std::abs(width - kBroad) <= 0.3) return Pulse::Broad;
  refuse(fmt::format("a sync pulse lasts {:.2f} us", width));
}

// A field is six broad pulses, six equalizing pulses, the lines, and six equalizing pulses.
void CompositeMonitor::end_pulse() {
  if (pulse_start_ == 1) return;  // it was under way at the first sample
  const Pulse pulse = classify(microseconds(now_ - pulse_start_));
  if (pulse != last_) {
    const Pulse after_equalizing = before_run_ == Pulse::Line ? Pulse::Broad : Pulse::Line;
    if (locked_ && pulse != (last_ == Pulse::Equalizing ? after_equalizing : Pulse::Equalizing)) {
      refuse("the pulses of the vertical interval are out of order");
    }
    if (locked_ && last_ != Pulse::Line && run_ != kPulsesInAGroup) {
      refuse(fmt::format("a group has {} pulses; expected {}", run_, kPulsesInAGroup));
    }
    if (pulse == Pulse::Broad) start_field();
    before_run_ = last_;
    last_ = pulse;
    run_ = 0;
  }
  ++run_;
}

void CompositeMonitor::start_field() {
  if (locked_)
    require_period("a field", microseconds(pulse_start_ - field_start_), 1e6 / field_hz_);
  locked_ = true;
  field_start_ = pulse_start_;
  half_lines_ = 0;
}

}  // namespace blockterm
