#include "line/host_station.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "line/line_code.hpp"
#include "line/wording.hpp"
#include "support/ascii.hpp"
#include "support/errors.hpp"
#include "terminal/devices.hpp"
#include "terminal/family_spec.hpp"

namespace blockterm {
namespace {

using namespace ascii;

constexpr Piece kCheck = {Piece::Kind::Bcc};

Text control(char code) { return plain_text({&code, 1}); }

Text bytes(std::string_view codes) {
  Text text = plain_text(codes);
  for (Piece& piece : text) piece.kind = Piece::Kind::Byte;
  return text;
}

[[noreturn]] void refuse_answer(std::string_view what, std::string_view expected,
                                std::string_view actual, bool ebcdic) {
  throw CheckFailure(
      fmt::format("wrong answer to {}{}", what, side_by_side(expected, actual, ebcdic)));
}

}  // namespace

HostStation::HostStation(const Configuration& configuration, Exchange exchange)
    : configuration_(configuration),
      exchange_(std::move(exchange)),
      procedure_(procedure_of(configuration)),
      ebcdic_(configuration.is("code", "ebcdic")),
      encoder_(configuration, LineEncoder::Sender::Host) {}

HostStation::HostStation(const Configuration& configuration, Terminal& terminal)
    : HostStation(configuration, [&terminal](Burst& burst) {
        terminal.receive(burst);
        return terminal.take_sent();
      }) {
  if (capabilities(configuration).earom) with_registers_ = &terminal;
}

HostStation::Procedure HostStation::procedure_of(const Configuration& configuration) {
  if (has_sanders_procedure(configuration)) return Procedure::Sanders;
  if (configuration.is("procedure", "multiplexor")) return Procedure::Multiplexor;
  if (configuration.is("procedure", "multipoint")) return Procedure::Multipoint;
  if (configuration.is("procedure", "ibm2260")) return Procedure::Ibm2260;
  return configuration.is("procedure", "ibm3270") ? Procedure::Ibm3270 : Procedure::PointToPoint;
}

const Configuration& HostStation::in_force() {
  if (with_registers_ == nullptr) return configuration_;
  const Configuration::Registers before = configuration_.registers();
  configuration_.load_registers(with_registers_->screen().registers);
  if (configuration_.registers() != before) {
    procedure_ = procedure_of(configuration_);
    encoder_ = LineEncoder(configuration_, LineEncoder::Sender::Host);
  }
  return configuration_;
}

std::string HostStation::deliver(const Text& text) {
  in_force();
  Text body;
  for (const Piece& piece : text) {
    if (procedure_ != Procedure::Ibm3270 || encoder_.meaning(piece) != US) {
      body.push_back(piece);
      continue;
    }
    for (std::uint32_t i = 0; i < piece.count; ++i) {  // US is ITB, which a check must follow
      body.insert(body.end(), {{piece.kind, piece.code}, kCheck});
    }
  }
  if (procedure_ == Procedure::Ibm3270) expect("EOT", control(EOT), {});
  expect(procedure_ == Procedure::PointToPoint ? "the bid" : "the select", invitation(true),
         acknowledgement(0));
  const std::string bid = exchange_before_bid(
      "the message", block(plain_text(opening(sent_number_)), body, false), acknowledgement(1));
  sent_number_ ^= 1;
  // A terminal that bids at once has started afresh, and an EOT would cancel its bid.
  return bid.empty() ? exchange_before_bid("the closing EOT", control(EOT), {}) : bid;
}

std::optional<std::string> HostStation::fetch() {
  in_force();
  if (procedure_ == Procedure::Ibm3270) expect("EOT", control(EOT), {});
  const std::string message = exchange(invitation(false));
  const Text no_traffic = procedure_ == Procedure::PointToPoint ? Text{} : control(EOT);
  if (message == from_terminal(no_traffic)) return std::nullopt;
  std::string text = text_of(message);
  if (is_fitted("tape", configuration_)) {  // the next page of a file may follow
    exchange_before_bid("the acknowledgement", acknowledgement(1), control(EOT));
  } else if (responds()) {
    expect("the acknowledgement", acknowledgement(1), control(EOT));
  }
  return text;
}

std::string HostStation::transmit(const Text& text) {
  in_force();
  forget_number();
  return exchange(text);
}

std::string HostStation::meaning(const Text& text) const {
  std::string ascii;
  for (const Piece& piece : text) ascii.append(piece.count, encoder_.meaning(piece));
  return ascii;
}

std::string HostStation::exchange(const Text& text) {
  Burst burst = encoder_.encode(text);
  return exchange_(burst);
}

// As `expect`, but returns the bid that may follow the answer.
std::string HostStation::exchange_before_bid(std::string_view what, const Text& sent,
                                             const Text& answer) {
  const std::string expected = from_terminal(answer);
  const std::string actual = exchange(sent);
  in_force();
  const bool may_bid =
      (capabilities(configuration_).bids_unprompted || is_fitted("tape", configuration_)) &&
      procedure_ == Procedure::PointToPoint;
  if (actual != expected && (!may_bid || actual != expected + ENQ)) {
    refuse_answer(what, expected, actual, ebcdic_);
  }
  return actual.substr(expected.size());
}

void HostStation::expect(std::string_view what, const Text& sent, const Text& answer) {
  const std::string expected = from_terminal(answer);
  const std::string actual = exchange(sent);
  if (actual != expected) refuse_answer(what, expected, actual, ebcdic_);
}

std::string HostStation::from_terminal(const Text& text) const {
  return codes_of(LineEncoder(configuration_, LineEncoder::Sender::Terminal).encode(text));
}

// Without responses the terminal ends with EOT.
Text HostStation::block(const Text& opening, const Text& text, bool from_terminal) const {
  Text all = opening;
  all.insert(all.end(), text.begin(), text.end());
  all.push_back({Piece::Kind::Character, ETX});
  if (has_block_check(configuration_)) all.push_back(kCheck);
  if (!responds() && from_terminal) all.push_back({Piece::Kind::Character, EOT});
  return all;
}

std::string HostStation::multiplexor_heading(char instruction) const {
  return {SOH, address("address").at(0), instruction, address("address").at(1), STX};
}

// Bisync acknowledges with ACK0 and ACK1 in turn, whose EBCDIC is no translation of their ASCII.
Text HostStation::acknowledgement(int turn) const {
  if (!responds()) return {};
  if (procedure_ != Procedure::Ibm3270) return control(ACK);
  if (ebcdic_) return bytes(turn == 0 ? "\x10\x70" : "\x10\x61");
  return plain_text(std::string{DLE, turn == 0 ? '0' : '1'});
}

// What asks the terminal to receive (`select`) or to send.
Text HostStation::invitation(bool select) const {
  if (procedure_ == Procedure::PointToPoint) return control(select ? ENQ : ACK);
  if (procedure_ == Procedure::Ibm3270) {
    const Piece unit = bisync_address(select ? "select-address" : "poll-address");
    const Piece device = bisync_address("device-address");
    return {unit, unit, device, device, {Piece::Kind::Character, ENQ}};
  }
  if (procedure_ == Procedure::Multiplexor)
    return block(plain_text(multiplexor_heading(select ? 'q' : 'p')), {}, false);
  if (procedure_ == Procedure::Sanders) {
    return plain_text(std::string{EOT, SOH} + address("address") + (select ? '@' : ' '));
  }
  const std::string addressed = EOT + address("address");
  if (procedure_ == Procedure::Ibm2260) return plain_text(addressed + (select ? '@' : ' '));
  return plain_text(addressed + configuration_.poll_and_select()[select ? 1 : 0] + ENQ);
}

// Only the low seven bits of an address register count.
std::string HostStation::address(std::string_view option) const {
  std::string characters = configuration_.value(option);
  for (char& c : characters) c = static_cast<char>(c & 0x7F);
  return characters;
}

Piece HostStation::bisync_address(std::string_view option) const {
  const char character = address(option).at(0);
  if (!ebcdic_) return {Piece::Kind::Character, character};
  return {Piece::Kind::Byte, to_ebcdic_address(character, option == "select-address")};
}

// What comes before the text of the host's message.
std::string HostStation::opening(int number) const {
  if (procedure_ == Procedure::Multiplexor) return multiplexor_heading('q') + '1';
  std::string heading;
  if (procedure_ == Procedure::Multipoint) heading = address("address");
  if ((procedure_ == Procedure::Multipoint || procedure_ == Procedure::PointToPoint) &&
      !configuration_.is("xmno", "off")) {
    heading += configuration_.value("xmno").at(number);
  }
  return heading.empty() ? std::string{STX} : SOH + heading + STX;
}

Text HostStation::terminal_opening(int number) const {
  if (procedure_ == Procedure::Multiplexor) return plain_text(multiplexor_heading('p') + '1');
  std::string all = opening(number);
  if (procedure_ == Procedure::Sanders) all += address("address");
  if (procedure_ == Procedure::Ibm2260) all += address("address").at(1);
  if (procedure_ != Procedure::Ibm3270) return plain_text(all);
  Text text = plain_text(all + configuration_.aid_bytes());
  text.insert(text.begin() + 1, {bisync_address("poll-address"), bisync_address("device-address")});
  return text;
}

// Takes the text out of its frame, and holds the message to that text framed afresh.
std::string HostStation::text_of(const std::string& message) {
  const std::string second_opening = from_terminal(terminal_opening(1));
  const int number = awaited_number_.value_or(message.rfind(second_opening, 0) == 0 ? 1 : 0);
  const size_t start = std::min(second_opening.size(), message.size());
  const size_t end = message.find(from_terminal(control(ETX)), start);
  const Text text = bytes(message.substr(start, end - start));
  const std::string expected = from_terminal(block(terminal_opening(number), text, true));
  if (message != expected) {
    throw CheckFailure("the terminal's message is not framed as it should be" +
                       side_by_side(expected, message, ebcdic_));
  }
  awaited_number_ = number ^ 1;
  return meaning(text);
}

}  // namespace blockterm
