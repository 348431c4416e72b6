#include "families/td/traffic/random_host.hpp"

#include <algorithm>
#include <utility>

#include "support/ascii.hpp"

namespace blockterm::fuzz {
namespace {

using namespace ascii;
using golden::Discipline;
using std::chrono::milliseconds;

// Answers that take longer are mostly cancelled with LOCAL, or always, to keep runs affordable.
constexpr Duration kLongAnswer = milliseconds(80);
constexpr Duration kLongestAnswer = milliseconds(1200);

bool is_message(const std::string& answer) { return answer.find(ETX) != std::string::npos; }

}  // namespace

bool RandomHost::point_to_point() const {
  return uses(Discipline::PointToPoint) || uses(Discipline::Switched);
}

std::string RandomHost::transmit(const Text& text) {
  const Duration answer = trial_.line_time(trial_.foresee(text).size());
  if (answer > kLongestAnswer ||
      (answer > kLongAnswer && dice_.percent(80) && answer > trial_.line_time(100))) {
    trial_.play(statement::Strike{{Key::Local}});
  }
  return trial_.play(statement::Host{text});
}

void RandomHost::spoil(Text& text) {
  const auto at = text.begin() + dice_.below(text.size());
  const int fault = dice_.below(100);
  if (fault < 45 && line_.ebcdic) {
    *at = {Piece::Kind::Byte, dice_.character(0, 0xFF)};  // it has no parity to spoil
  } else if (fault < 35) {
    at->bad_parity = true;
  } else if (fault < 45) {
    at->bad_stop = true;
  } else if (fault < 60) {
    *at = {Piece::Kind::Character, dice_.character(NUL, DEL)};
  } else if (fault < 85) {
    text.insert(at, {Piece::Kind::Character, dice_.pick({NUL, NUL, SYN, EOT, ENQ, SOH, STX, DLE})});
  } else if (text.size() > 1) {
    text.erase(at, dice_.percent(50) || at == text.begin() ? at + 1 : text.end());
  }
}

std::string RandomHost::say(Text text) {
  if (dice_.percent(12)) spoil(text);
  if (dice_.percent(4)) operator_.interrupt();
  if (text.size() > 1 && dice_.percent(10)) {
    const auto pause = dice_.percent(20)
                           ? text.end() - 1
                           : text.begin() + dice_.between(1, static_cast<int>(text.size()) - 1);
    transmit({text.begin(), pause});
    text.erase(text.begin(), pause);
    if (dice_.percent(50)) operator_.interrupt();
  }
  return transmit(text);
}

// The addresses in force, which a host's text may have changed since power-up.
LineRules RandomHost::rules() const { return LineRules::of(trial_.configuration()); }

LineRules RandomHost::rules_for(std::string address) const {
  LineRules changed = rules();
  changed.address = std::move(address);
  return changed;
}

std::string RandomHost::some_address() {
  std::string address = line_.address;
  if (dice_.percent(8)) {
    const int which = dice_.below(2);
    address[which] = dice_.character(' ', '~');
  }
  return address;
}

// At times an address is translated like text. After EOT a bisync receiver needs SYNs again.
Text RandomHost::bisync_call(bool selects, bool group) {
  constexpr char kAllDevices = '"';
  LineRules called = rules();
  if (group) called.device_address = kAllDevices;
  const Ibm3270Dialect dialect(called);
  Text call = selects ? dialect.select() : dialect.poll();
  if (called.ebcdic && !dice_.percent(95)) {
    call[0] =
        call[1] = {Piece::Kind::Character, selects ? called.select_address : called.poll_address};
  }
  if (called.ebcdic && !dice_.percent(95)) {
    call[2] = call[3] = {Piece::Kind::Character, called.device_address};
  }
  if (dice_.percent(30)) {
    return parse_text(dice_.pick({"<EOT><2*SYN>", "<EOT><2*SYN>", "<EOT><SYN>"})) + call;
  }
  say(Dialect::end());
  return call;
}

// The dialect's EOT gives way to any of the starts that a 2260 host may send.
Text RandomHost::ibm2260_call(bool selects, bool group) {
  const Text start = parse_text(dice_.pick({"<EOT>", "<SOH>", "<STX><3*EOT>"}));
  const Ibm2260Dialect dialect(
      rules_for(group ? std::string{line_.address[0], DEL} : some_address()));
  const Text call = selects ? dialect.select() : dialect.poll();
  return start + Text(call.begin() + 1, call.end());
}

Text RandomHost::poll(bool group) {
  if (uses(Discipline::Ibm3270)) return bisync_call(false, group);
  if (uses(Discipline::Ibm2260)) return ibm2260_call(false, group);
  return MultipointDialect(rules_for(group ? line_.group_poll.value_or("GP") : some_address()))
      .poll();
}

Text RandomHost::select(bool group) {
  if (point_to_point()) {
    const Text bid = PointToPointDialect(rules()).select();
    return dice_.pick({Dialect::end() + bid, bid});
  }
  if (uses(Discipline::Ibm3270)) return bisync_call(true, group);
  if (uses(Discipline::Ibm2260)) return ibm2260_call(true, group);
  const MultipointDialect dialect(rules_for(some_address()));
  if (!group) return dice_.pick({dialect.select(), dialect.fast_select()});
  return dialect.fast_select(
      dice_.pick({MultipointDialect::kBroadcast, line_.group_select.value_or('g')}));
}

// A select that has no answer runs on into its message, but for two of the group characters.
bool RandomHost::pauses_after(const Text& select) const {
  const char last = select.back().code;
  return !uses(Discipline::Multipoint) || last == ENQ || last == '<' || last == '>';
}

// A point-to-point terminal takes any heading, and so is given multipoint's half the time.
Text RandomHost::opening() {
  if (uses(Discipline::Multipoint) || (point_to_point() && dice_.percent(50))) {
    const MultipointDialect dialect(rules_for(some_address()));
    return dialect.opening(dice_.pick({"", "", "0", "A12"}));
  }
  if (uses(Discipline::Ibm3270) && dice_.percent(10)) return plain_text(SOH);
  return make_dialect(rules())->opening();
}

// The text and its end are spelled out, as any check may be wrong and the end may be missing.
Text RandomHost::block() {
  const Text start = opening();
  const bool bisync = uses(Discipline::Ibm3270);
  std::string source;
  for (const char c : text_.message()) {
    source += c;
    if (bisync && c == US) source += dice_.percent(95) ? "<BCC>" : "<BADBCC>";
  }
  if (bisync && dice_.percent(8)) {
    source += dice_.pick({"<ENQ>", "<DLE><STX>A<ETX><BCC>"});
  } else {
    source += bisync && dice_.percent(30) ? ETB : ETX;
    source += dice_.percent(92) ? "<BCC>" : "<BADBCC>";
  }
  return start + parse_text(source);
}

void RandomHost::deliver() {
  const bool group = !point_to_point() && dice_.percent(25);
  if (dice_.percent(group ? 40 : 90)) operator_.prepare_to_receive();
  const int alarms = trial_.screen().alarms;
  Text call = select(group);
  if (pauses_after(call)) {
    say(call);
    call.clear();
  }
  for (int blocks = dice_.weighted<int>({{7, 1}, {2, 2}, {1, 4}}); blocks > 0; --blocks) {
    say(call + block());
    call.clear();
    if (dice_.percent(12)) say(dice_.pick({"<ENQ>", "<ENQ>", "<STX><ENQ>"}));
    if (blocks > 1 && dice_.percent(60)) operator_.prepare_to_receive();
  }
  if (group && trial_.screen().alarms > alarms && !trial_.lamp(Lamp::Enq)) {
    coverage_.count("broadcasts and group selects");
  }
  if (dice_.percent(point_to_point() ? 85 : 30)) say(dice_.pick({"<EOT>", "<EOT>", "<DLE><EOT>"}));
}

// To the terminal's message.
Text RandomHost::response() {
  if (dice_.percent(6)) return parse_text(text_.garbage());
  if (dice_.percent(25)) return plain_text(dice_.pick({NAK, NAK, NAK, EOT, ENQ}));
  if (uses(Discipline::Ibm2260)) return parse_text(dice_.pick({"<ACK>", "<STX><EOT>"}));
  if (!uses(Discipline::Ibm3270)) return make_dialect(rules())->acknowledgement(1);
  if (dice_.percent(25)) {
    return dice_.percent(70) ? block() : parse_text(dice_.pick({"<STX><ENQ>", "<DLE><STX>"}));
  }
  const Ibm3270Dialect dialect(rules());
  return dice_.weighted<Text>({{4, dialect.acknowledgement(1)},
                               {1, dialect.reverse_interrupt()},
                               {2, dialect.wait_acknowledgement()},
                               {1, dialect.acknowledgement(0)}});
}

void RandomHost::contend() {
  say("<EOT><2*NUL><BEL>");
  if (dice_.percent(30)) trial_.play(statement::Strike{{Key::Local}});
}

void RandomHost::fetch() {
  if (point_to_point() && dice_.percent(70)) say(Dialect::end());
  if (uses(Discipline::Multipoint) && dice_.percent(20)) contend();
  if (dice_.percent(90)) operator_.prepare_to_transmit();
  if (uses(Discipline::Multipoint) && dice_.percent(5)) contend();
  if (point_to_point() && dice_.percent(30)) trial_.play(statement::Strike{{Key::Xmt}});

  const bool group = !point_to_point() && dice_.percent(25);
  const std::string answer = say(point_to_point() ? response() : poll(group));
  if (group && is_message(answer)) coverage_.count("messages to a group poll");
  for (int tries = 0; tries < 3 && trial_.lamp(Lamp::Xmt); ++tries) say(response());
}

void RandomHost::garble_then_poll() {
  for (int bursts = dice_.between(1, 3); bursts > 0; --bursts)
    transmit(parse_text(text_.garbage()));
  transmit(Dialect::end());
  const std::string answer =
      transmit(point_to_point() ? PointToPointDialect(rules()).select() : poll(false));
  if (!answer.empty()) coverage_.count("polls answered after garbage");
}

}  // namespace blockterm::fuzz
