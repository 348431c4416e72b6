#include "bench/line_driver.hpp"

namespace blockterm {

void LineDriver::send(const Burst& burst) {
  if (format_.synchronous) {
    for (int i = 0; i < LineFormat::kLeadingSyns; ++i) send_bits(format_.syn(), 8);
  }
  for (const LineChar& character : burst) send_character(character);
  if (format_.synchronous) send_bits(LineFormat::kPad, 8);
}

void LineDriver::send_character(const LineChar& character) {
  std::uint32_t byte = format_.with_parity(character.code);
  if (character.bad_parity || (character.bad_stop && format_.synchronous)) byte ^= 0x80;
  if (format_.synchronous) {
    queue_.push_back({byte, 8, true, character});
  } else if (character.bad_stop) {
    // A mark follows the missing stop bit, or the next start bit would have no edge.
    queue_.push_back({byte << 1 | 1U << 10, 11, true, character});
  } else {
    queue_.push_back({byte << 1 | 1U << 9, 10, true, character});
  }
}

void LineDriver::send_bits(std::uint32_t bits, int count) {
  if (count > 0) queue_.push_back({bits, count, false, {}});
}

void LineDriver::change_clock() {
  clock_ = !clock_;
  if (clock_) return;
  if (bits_left_ > 0) {
    --bits_left_;
    bits_ >>= 1;
  }
  if (bits_left_ == 0 && !queue_.empty()) {
    const Word word = queue_.front();
    queue_.pop_front();
    bits_ = word.bits;
    bits_left_ = word.count;
    if (word.is_character) {
      ++characters_started_;
      if (on_start) on_start(word.character);
    }
  }
  level_ = bits_left_ == 0 || (bits_ & 1) != 0;
}

}  // namespace blockterm
