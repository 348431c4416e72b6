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
  const int width = format_.word_bits();
  std::uint32_t word = format_.with_parity(character.code);
  const bool damaged = character.bad_parity || character.bad_stop;
  if (format_.synchronous) {
    queue_.push_back({damaged ? word ^ 0x80 : word, width, true, character});
    return;
  }
  const bool has_parity = format_.parity != LineFormat::Parity::None;
  if (character.bad_parity && has_parity) word ^= 1U << (width - 1);
  // A mark follows a missing stop bit, or the next start bit would have no edge.
  const int spaces = (has_parity ? character.bad_stop : damaged) ? 1 : 0;
  const int first_mark = 1 + width + spaces;
  queue_.push_back(
      {word << 1 | ~0U << first_mark, first_mark + format_.stop_bits, true, character});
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
