#include "families/td/traffic/random_host.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "line/line_code.hpp"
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

std::string RandomHost::say(const std::string& source) {
  Text text = parse_text(source);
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

std::string RandomHost::some_address() {
  std::string address = line_.address;
  if (dice_.percent(8)) {
    const int which = dice_.below(2);
    address[which] = dice_.character(' ', '~');
  }
  return literal(address);
}

// After EOT a bisync receiver needs SYNs again.
std::string RandomHost::bisync_call(bool selects, bool group) {
  const auto twice = [this](char address, bool is_select) {
    const char code =
        line_.ebcdic && dice_.percent(95) ? to_ebcdic_address(address, is_select) : NUL;
    const std::string once = code == NUL
                                 ? literal({&address, 1})
                                 : fmt::format("<x{:02X}>", static_cast<std::uint8_t>(code));
    return once + once;
  };
  std::string call = twice(selects ? line_.select_address : line_.poll_address, selects);
  call += twice(group ? '"' : line_.device_address, false) + "<ENQ>";
  if (dice_.percent(30)) return dice_.pick({"<EOT><2*SYN>", "<EOT><2*SYN>", "<EOT><SYN>"}) + call;
  say("<EOT>");
  return call;
}

std::string RandomHost::poll(bool group) {
  if (uses(Discipline::Ibm3270)) return bisync_call(false, group);
  if (uses(Discipline::Ibm2260)) {
    const std::string start = dice_.pick({"<EOT>", "<SOH>", "<STX><3*EOT>"});
    return start + (group ? literal(std::string{line_.address[0], DEL}) : some_address()) + ' ';
  }
  return EOT + (group ? literal(line_.group_poll.value_or("GP")) : some_address()) + line_.poll +
         "<ENQ>";
}

std::string RandomHost::select(bool group) {
  if (point_to_point()) return dice_.pick({"<EOT><ENQ>", "<ENQ>"});
  if (uses(Discipline::Ibm3270)) return bisync_call(true, group);
  if (uses(Discipline::Ibm2260)) {
    const std::string start = dice_.pick({"<EOT>", "<SOH>", "<STX><3*EOT>"});
    return start + (group ? literal(std::string{line_.address[0], DEL}) : some_address()) + '@';
  }
  const std::string start = EOT + some_address();
  if (group)
    return start + literal(std::string{dice_.pick({'t', line_.group_select.value_or('g')})});
  return start + dice_.pick<std::string>({line_.select + std::string("<ENQ>"), "s"});
}

std::string RandomHost::block() {
  std::string source;
  if (uses(Discipline::Multipoint) || (point_to_point() && dice_.percent(50))) {
    source = SOH + some_address();
    source += dice_.pick({"", "", "0", "A12"});
  }
  const bool bisync = uses(Discipline::Ibm3270);
  source += bisync && dice_.percent(10) ? SOH : STX;
  for (const char c : text_.message()) {
    source += c;
    if (bisync && c == US) source += dice_.percent(95) ? "<BCC>" : "<BADBCC>";
  }
  if (bisync && dice_.percent(8)) return source + dice_.pick({"<ENQ>", "<DLE><STX>A<ETX><BCC>"});
  source += bisync && dice_.percent(30) ? ETB : ETX;
  return source + (dice_.percent(92) ? "<BCC>" : "<BADBCC>");
}

void RandomHost::deliver() {
  const bool group = !point_to_point() && dice_.percent(25);
  if (dice_.percent(group ? 40 : 90)) operator_.prepare_to_receive();
  const int alarms = trial_.screen().alarms;
  std::string call = select(group);
  if (!uses(Discipline::Multipoint) || call.back() == '>') {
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
std::string RandomHost::response() {
  if (dice_.percent(6)) return text_.garbage();
  if (dice_.percent(25)) return {dice_.pick({NAK, NAK, NAK, EOT, ENQ})};
  if (uses(Discipline::Ibm2260)) return dice_.pick({"<ACK>", "<STX><EOT>"});
  if (!uses(Discipline::Ibm3270)) return "<ACK>";
  if (dice_.percent(25))
    return dice_.percent(70) ? block() : dice_.pick({"<STX><ENQ>", "<DLE><STX>"});
  if (line_.ebcdic) {
    return dice_.weighted<const char*>(
        {{4, "<DLE><x61>"}, {1, "<DLE><x7C>"}, {2, "<DLE><x6B>"}, {1, "<DLE><x70>"}});
  }
  return dice_.weighted<const char*>(
      {{4, "<DLE>1"}, {1, "<DLE><x3C>"}, {2, "<DLE>;"}, {1, "<DLE>0"}});
}

void RandomHost::contend() {
  say("<EOT><2*NUL><BEL>");
  if (dice_.percent(30)) trial_.play(statement::Strike{{Key::Local}});
}

void RandomHost::fetch() {
  if (point_to_point() && dice_.percent(70)) say("<EOT>");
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
  transmit(parse_text("<EOT>"));
  const std::string answer = transmit(parse_text(point_to_point() ? "<ENQ>" : poll(false)));
  if (!answer.empty()) coverage_.count("polls answered after garbage");
}

}  // namespace blockterm::fuzz
