#include "network/character_framing.hpp"

#include "support/ascii.hpp"

namespace blockterm::network {

std::vector<bool> bits_of(std::string_view characters, const LineFormat& format) {
  std::vector<bool> bits;
  const auto add = [&](std::uint8_t byte) {
    if (!format.synchronous) bits.push_back(false);
    for (int i = 0; i < 8; ++i) bits.push_back((byte >> i & 1) != 0);
    if (!format.synchronous) bits.push_back(true);
  };
  for (int i = 0; format.synchronous && i < LineFormat::kLeadingSyns; ++i) add(format.syn());
  for (const char character : characters) add(format.with_parity(character));
  if (format.synchronous) add(LineFormat::kPad);
  return bits;
}

void Deframer::take(bool bit) {
  history_ = history_ >> 1 | (bit ? 0x8000 : 0);
  if (format_.synchronous) {
    take_synchronous();
  } else {
    take_asynchronous(bit);
  }
}

void Deframer::take_asynchronous(bool bit) {
  constexpr int kMarkThenSpace = 0b01;
  if (!in_step_) {
    in_step_ = history_ >> 14 == kMarkThenSpace;
    count_ = 1;
  } else if (++count_ == format_.bits_per_character()) {
    deliver(history_ >> 7, bit);
    in_step_ = false;
  }
}

void Deframer::take_synchronous() {
  if (!in_step_) {
    in_step_ = history_ == (format_.syn() << 8 | format_.syn());
    count_ = checks_due_ = 0;
    return;
  }
  if (++count_ < format_.bits_per_character()) return;
  count_ = 0;
  const std::uint8_t byte = history_ >> 8;
  if (checks_due_ > 0) {
    --checks_due_;
    deliver(byte, true);
  } else if (byte != format_.syn() && byte != LineFormat::kPad) {
    if (byte == format_.with_parity(ascii::ETX)) checks_due_ = format_.ebcdic ? 2 : 1;
    deliver(byte, true);
  }
}

void Deframer::deliver(std::uint8_t byte, bool framed) {
  const auto code = static_cast<char>(format_.ebcdic ? byte : byte & 0x7F);
  received += framed && format_.with_parity(code) == byte ? code : kDamaged;
}

}  // namespace blockterm::network
