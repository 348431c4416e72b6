#include "golden/framing.hpp"

#include <algorithm>
#include <utility>

#include "line/line_code.hpp"
#include "support/ascii.hpp"
#include "support/crc16.hpp"

namespace blockterm::golden {
namespace {

using namespace ascii;
using Kind = Event::Kind;

constexpr char ITB = US;

// Eight ones: in ASCII, a DEL whose parity is not odd.
constexpr LineChar kAsciiPad{DEL, true};
constexpr LineChar kEbcdicPad{'\xFF'};

}  // namespace

std::string in_line_code(std::string_view ascii_text, const LineBehaviour& line) {
  std::string text(ascii_text);
  if (line.ebcdic) std::transform(text.begin(), text.end(), text.begin(), to_ebcdic);
  return text;
}

std::string block_check(std::string_view characters, const LineBehaviour& line) {
  if (!line.ebcdic) return {lrc(characters)};
  const unsigned crc = crc16(characters);
  return {static_cast<char>(crc & 0xFFU), static_cast<char>(crc >> 8U)};
}

Framer::Framer(LineBehaviour line) : line_(std::move(line)) {}

Burst Framer::with_pads(Burst burst) const {
  if (line_.synchronous) burst.insert(burst.end(), 2, line_.ebcdic ? kEbcdicPad : kAsciiPad);
  return burst;
}

void Framer::start_burst() {
  after_pause_ = true;
  hunting_ = false;
  pads_ = 0;
}

std::optional<std::vector<Event>> Framer::hear(const LineChar& received, bool parity_defeat) {
  const LineChar pad = line_.ebcdic ? kEbcdicPad : kAsciiPad;
  const bool spoiled = !line_.ebcdic && (received.bad_parity || received.bad_stop);
  Character character{line_.ebcdic ? from_ebcdic(received.code) : received.code,
                      spoiled && !parity_defeat, received.lost, received.code};
  syns_ = character.code == SYN && !spoiled ? syns_ + 1 : 0;
  pads_ = received.code == pad.code && spoiled == pad.bad_parity ? pads_ + 1 : 0;
  if (hunting_) {
    hunting_ = syns_ < 2;
    return std::nullopt;
  }
  const bool check_due = place_ == Place::Check;
  hunting_ = (line_.synchronous && pads_ >= 2) || (bisync() && character.is(EOT) && !check_due);
  if (line_.synchronous && !check_due && (character.is(SYN) || pads_ > 0)) return std::nullopt;
  if (place_ == Place::Outside) mark_address(character);
  return follow(character, received.code, std::exchange(after_pause_, false));
}

// Table A-6 allows any address but EOT, so only its place after EOT or SOH tells one from a control
// character.
void Framer::mark_address(Character& character) {
  const std::string units = {line_.poll_address, line_.select_address};
  const std::string device = {line_.device_address};
  std::vector<std::string> places = {units, units, device, device};
  if (!bisync()) places = {line_.address.substr(0, 1), line_.address.substr(1)};
  if (line_.discipline == Discipline::PointToPoint || line_.discipline == Discipline::Switched) {
    places.clear();
  }

  character.is_address = address_heard_ && *address_heard_ < places.size() && !character.damaged &&
                         character.code != EOT &&
                         places[*address_heard_].find(character.code) != std::string::npos;
  if (character.is_address) {
    ++*address_heard_;
  } else if (character.is(EOT) || (character.is(SOH) && !bisync())) {
    address_heard_ = 0;
  } else if (!character.is(NUL)) {
    address_heard_.reset();
  }
}

std::vector<Event> Framer::follow(const Character& character, char raw, bool after_pause) {
  if (place_ == Place::Check) return in_check(character, raw, after_pause);
  if (place_ == Place::Outside && character.is(NUL)) return {{Kind::Outside, character}};
  const bool after_dle = std::exchange(after_dle_, character.is(DLE));
  if (bisync() && after_dle && character.is(STX)) {
    forget_block();
    return {{Kind::Transparent, character}};
  }
  return place_ == Place::Text ? in_text(character, raw) : outside(character, raw);
}

std::vector<Event> Framer::outside(const Character& character, char raw) {
  const bool has_headings = !bisync() && line_.discipline != Discipline::Ibm2260;
  if (character.is(STX) || (bisync() && character.is(SOH))) {
    if (heading_) checked_ = *heading_ + raw;
    place_ = Place::Text;
    return {{Kind::Open, character}};
  }
  if (character.is(EOT) || character.is(ENQ) || character.is(SOH)) {
    forget_block();
    if (character.is(SOH) && has_headings) heading_.emplace();
  } else if (heading_) {
    *heading_ += raw;
    good_ &= !character.damaged;
  }
  return {{Kind::Outside, character}};
}

bool Framer::abandons(const Character& character) const {
  if (character.is(EOT)) return true;
  if (line_.discipline == Discipline::Multipoint) return false;
  return character.is(line_.discipline == Discipline::Ibm2260 ? SOH : ENQ);
}

std::vector<Event> Framer::in_text(const Character& character, char raw) {
  if (abandons(character)) return abandon(character);
  checked_ += raw;

  std::vector<Event> events;
  if (!std::exchange(started_, true)) events.push_back({Kind::Start, character, good_, heading_});
  good_ &= !character.damaged;
  if (character.is(ETX) || (bisync() && (character.is(ETB) || character.is(ITB)))) {
    place_ = Place::Check;
    closer_ = character;
    if (!character.is(ITB)) events.push_back({Kind::Close, character});
    if (!line_.has_check) {
      events.push_back({Kind::End, character, true});
      forget_block();
    }
  } else if (!bisync() || !(character.is(STX) || character.is(SOH))) {
    events.push_back({Kind::Text, character});
  }
  return events;
}

std::vector<Event> Framer::in_check(const Character& character, char raw, bool after_pause) {
  const std::string expected = block_check(checked_, line_);
  check_ += raw;
  if (after_pause && character.is(EOT) && check_ != expected) return abandon(character);
  good_ &= !character.damaged;
  if (check_.size() < expected.size()) return {};
  good_ &= check_ == expected;
  if (closer_.is(ITB)) {
    checked_.clear();
    check_.clear();
    place_ = Place::Text;
    return {};
  }
  const Event end{Kind::End, closer_, good_};
  forget_block();
  return {end};
}

std::vector<Event> Framer::abandon(const Character& character) {
  forget_block();
  if (character.is(ENQ)) return {{Kind::Abandon, character}};
  address_heard_ = 0;
  return {{Kind::Abandon, character}, {Kind::Outside, character}};
}

void Framer::forget_block() {
  place_ = Place::Outside;
  heading_.reset();
  checked_.clear();
  check_.clear();
  started_ = false;
  good_ = true;
}

}  // namespace blockterm::golden
