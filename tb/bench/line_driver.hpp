// The host's transmitter: queued characters become levels on the receive pin, and on a synchronous
// line the data set's clock. Data changes as that clock falls.
#pragma once

#include <cstdint>
#include <deque>
#include <functional>

#include "bench/pacer.hpp"
#include "terminal/line_format.hpp"
#include "terminal/terminal.hpp"

namespace blockterm {

class LineDriver {
 public:
  LineDriver(const LineFormat& format, double clock_hz)
      : format_(format), half_bit_(clock_hz / format.baud / 2) {}

  // One transmission, back to back, with its SYNs and pad if the line is synchronous.
  void send(const Burst& burst);
  // One character, with nothing before or after it.
  void send_character(const LineChar& character);
  // Up to 32 raw bits, low bit first.
  void send_bits(std::uint32_t bits, int count);
  // Inverts the line until the next bit begins; two calls make a runt pulse.
  void flip_level() { level_ = !level_; }

  // For what is sent from now on; bits already queued go out at the new rate.
  void reformat(const LineFormat& format, double clock_hz) {
    format_ = format;
    half_bit_ = Pacer(clock_hz / format.baud / 2);
  }

  // Call once a cycle.
  void tick() {
    if (half_bit_.due()) change_clock();
  }
  bool level() const { return level_; }
  bool clock() const { return clock_ && format_.synchronous; }

  bool idle() const { return queue_.empty() && bits_left_ == 0; }
  size_t backlog() const { return queue_.size(); }
  std::uint64_t characters_started() const { return characters_started_; }

  std::function<void(LineChar)> on_start;

 private:
  struct Word {
    std::uint32_t bits;
    int count;
    bool is_character;
    LineChar character;
  };

  void change_clock();

  LineFormat format_;
  Pacer half_bit_;
  std::deque<Word> queue_;
  std::uint32_t bits_ = 0;
  int bits_left_ = 0;  // the one on the line included
  bool level_ = true;
  bool clock_ = false;
  std::uint64_t characters_started_ = 0;
};

}  // namespace blockterm
