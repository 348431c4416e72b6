#include "line/block_follower.hpp"

#include "support/ascii.hpp"

namespace blockterm {

using namespace ascii;

BlockFollower::BlockFollower(const LineRules& rules, Sender sender)
    : rules_(rules),
      intermediate_blocks_(rules.bisync() && sender == Sender::Host),
      call_address_(call_address(rules, sender)),
      message_address_(message_address(rules, sender)),
      check_(rules.ebcdic) {}

BlockFollower::Address BlockFollower::call_address(const LineRules& rules, Sender sender) {
  if (rules.bisync() && sender == Sender::Host) {
    const std::string unit = {rules.poll_address, rules.select_address};
    const std::string device = {rules.device_address};
    return {unit, unit, device, device};
  }
  if (rules.procedure == LineProcedure::Multipoint || rules.soh_starts_sequence()) {
    return {rules.address.substr(0, 1), rules.address.substr(1)};
  }
  return {};
}

BlockFollower::Address BlockFollower::message_address(const LineRules& rules, Sender sender) {
  if (sender == Sender::Host) return {};
  if (rules.bisync()) return {std::string{rules.poll_address}, std::string{rules.device_address}};
  if (rules.procedure == LineProcedure::Ibm2260) return {rules.address.substr(1)};
  return {};
}

void BlockFollower::take(char code, bool after_pause) {
  if (place_ == Place::AtCheck) return take_at_check(code, after_pause);
  if (is_fill(code)) return;
  const char ascii = rules_.in_ascii(code);
  if (takes_address(ascii)) {
    if (place_ != Place::Outside) check_.add(code);
  } else if (place_ == Place::InText) {
    take_in_text(code, ascii);
  } else {
    take_outside_text(code, ascii);
  }
}

void BlockFollower::take_check() {
  place_ = text_continues_ ? Place::InText : Place::Outside;
  text_continues_ = false;
  check_.clear();
}

void BlockFollower::reset() {
  text_continues_ = false;
  take_check();
  address_due_.clear();
}

bool BlockFollower::calls_for_check(char code) const {
  if (place_ != Place::InText) return false;
  BlockFollower next = *this;
  next.take(code);
  return next.place_ == Place::AtCheck;
}

std::string BlockFollower::check_due() const {
  return place_ == Place::AtCheck ? check().substr(rules_.check_size() - check_bytes_due_) : "";
}

bool BlockFollower::is_fill(char code) const {
  constexpr char kEbcdicPad = '\xFF';
  return rules_.synchronous && (rules_.in_ascii(code) == SYN || code == kEbcdicPad);
}

// An address in its place is no control character, whatever its code.
bool BlockFollower::takes_address(char ascii) {
  if (ascii != EOT && !address_due_.empty() &&
      address_due_.front().find(ascii) != std::string::npos) {
    address_due_.erase(address_due_.begin());
    return true;
  }
  const bool soh_leads_address =
      rules_.soh_starts_sequence() || (place_ != Place::InText && !rules_.bisync());
  if (ascii == EOT || (ascii == SOH && soh_leads_address)) {
    address_due_ = call_address_;
  } else if (ascii == STX && place_ == Place::Outside) {
    address_due_ = message_address_;
  } else if (ascii != NUL) {
    address_due_.clear();
  }
  return false;
}

void BlockFollower::take_outside_text(char code, char ascii) {
  if (ascii == EOT || ascii == ENQ) {
    place_ = Place::Outside;
  } else if (place_ == Place::InHeading && ascii != SOH) {
    check_.add(code);
    if (ascii == STX) place_ = Place::InText;
  } else if (ascii == STX || (ascii == SOH && !rules_.soh_starts_sequence())) {
    check_.clear();
    place_ = ascii == STX || rules_.bisync() ? Place::InText : Place::InHeading;
  }
}

void BlockFollower::take_in_text(char code, char ascii) {
  if (ascii == EOT || (ascii == ENQ && rules_.enq_abandons_block()) ||
      (ascii == SOH && rules_.soh_starts_sequence())) {
    place_ = Place::Outside;
    return;
  }
  check_.add(code);
  if (ascii == ETX || (intermediate_blocks_ && (ascii == ETB || ascii == US))) {
    text_continues_ = ascii == US;  // which is ITB
    check_bytes_due_ = rules_.check_size();
    place_ = rules_.checked ? Place::AtCheck : Place::Outside;
  }
}

void BlockFollower::take_at_check(char code, bool after_pause) {
  if (after_pause && rules_.in_ascii(code) == EOT && code != check().front()) {
    reset();
    address_due_ = call_address_;
  } else if (--check_bytes_due_ == 0) {
    take_check();
  }
}

}  // namespace blockterm
