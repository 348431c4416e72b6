#include "bench/line_monitor.hpp"

#include <fmt/format.h>

#include <cmath>

#include "support/ascii.hpp"
#include "support/symptom.hpp"

namespace blockterm {

void LineMonitor::give_up(const std::string& fault) {
  busy_ = false;
  previous_ = true;
  throw Mismatch({Subject::Line}, fault);
}

void LineMonitor::check_edge() {
  // Over a character, a rate error of 0.5 % and a cycle's jitter at 64,000 bit/s stay below this.
  constexpr double kTolerance = 0.1;
  if (!busy_) {
    busy_ = true;
    bits_ = 0;
    bit_count_ = 0;
    bit_.restart(0.5);
  } else if (std::abs(bit_.left() - 0.5) > kTolerance) {
    give_up(fmt::format("line monitor: an edge before bit {} is {:.0f} % of a bit off", bit_count_,
                        100 * std::abs(bit_.left() - 0.5)));
  }
}

void LineMonitor::sample_asynchronous(bool level) {
  bits_ |= static_cast<std::uint32_t>(level) << bit_count_;
  if (++bit_count_ < format_.bits_per_character()) return;
  const std::uint16_t byte = (bits_ >> 1) & ((1U << format_.word_bits()) - 1);
  if (bits_ == 0 && format_.breaks) {
    in_break_ = true;
    if (on_character) on_character(ascii::NUL);
    return;
  }
  if (!level) give_up(fmt::format("line monitor: no stop bit after {:02X} hex", byte));
  busy_ = false;
  deliver(byte);
}

// Both SYNs begin with a 0, so the first space marks the character phase.
void LineMonitor::sample_synchronous(bool level) {
  if (!busy_ && level) return;
  if (!busy_) {
    busy_ = true;
    bits_ = 0;
    bit_count_ = leading_syns_ = checks_due_ = 0;
  }
  bits_ |= static_cast<std::uint32_t>(level) << bit_count_;
  if (++bit_count_ < format_.bits_per_character()) return;
  const std::uint8_t byte = bits_;
  bits_ = 0;
  bit_count_ = 0;
  take_synchronous(byte);
}

void LineMonitor::take_synchronous(std::uint8_t byte) {
  if (checks_due_ > 0 && (format_.ebcdic || byte != LineFormat::kPad)) {
    --checks_due_;
    deliver(byte);
  } else if (byte == LineFormat::kPad) {
    busy_ = false;
  } else if (byte == format_.syn()) {
    ++(leading_syns_ < LineFormat::kLeadingSyns ? leading_syns_ : inserted_syns_);
  } else if (leading_syns_ < LineFormat::kLeadingSyns) {
    throw Mismatch({Subject::Line},
                   fmt::format("line monitor: {:02X} hex came after {} SYNs; expected {}", byte,
                               leading_syns_, LineFormat::kLeadingSyns));
  } else {
    if (byte == format_.with_parity(ascii::ETX)) checks_due_ = format_.ebcdic ? 2 : 1;
    deliver(byte);
  }
}

void LineMonitor::deliver(std::uint16_t byte) {
  const auto code = static_cast<char>(format_.ebcdic ? byte : byte & 0x7F);
  if (format_.with_parity(code) != byte) {
    throw Mismatch({Subject::Line}, fmt::format("line monitor: {:02X} hex has wrong parity", byte));
  }
  if (on_character) on_character(code);
}

}  // namespace blockterm
