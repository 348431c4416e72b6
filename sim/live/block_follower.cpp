#include "live/block_follower.hpp"

#include "line/line_code.hpp"
#include "support/ascii.hpp"

namespace blockterm {

using namespace ascii;

BlockFollower::BlockFollower(const Configuration& configuration, bool from_host)
    : ebcdic_(configuration.is("code", "ebcdic")),
      bisync_(configuration.is("procedure", "ibm3270")),
      checked_(has_block_check(configuration)),
      enq_abandons_(enq_abandons_block(configuration)),
      intermediate_blocks_(bisync_ && from_host) {}

void BlockFollower::take(char code) {
  const char character = meaning(code);
  if (checks_due_ > 0) {
    sum_ = --checks_due_ > 0 ? sum_ >> 8 : 0;
  } else if (!in_text_) {
    in_text_ = character == STX || (character == SOH && bisync_);
    sum_ = 0;
  } else if (character == EOT || (character == ENQ && enq_abandons_)) {
    in_text_ = false;
  } else if (character != SYN) {
    const auto mixed = static_cast<char>(sum_ ^ code);
    sum_ = ebcdic_ ? (sum_ >> 8) ^ crc16({&mixed, 1}) : mixed;
    if (closes(code)) {
      checks_due_ = check_size();
      in_text_ = character == US;
    }
  }
}

void BlockFollower::reset() {
  in_text_ = false;
  checks_due_ = 0;
}

bool BlockFollower::closes(char code) const {
  const char character = meaning(code);
  return in_text_ && checks_due_ == 0 &&
         (character == ETX || (intermediate_blocks_ && (character == ETB || character == US)));
}

std::string BlockFollower::check_due() const {
  return std::string{static_cast<char>(sum_ & 0xFF), static_cast<char>(sum_ >> 8)}.substr(
      0, checks_due_);
}

char BlockFollower::meaning(char code) const { return ebcdic_ ? from_ebcdic(code) : code; }

}  // namespace blockterm
