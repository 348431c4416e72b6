#include "line/host_station.hpp"

#include <fmt/core.h>

#include <utility>

#include "line/wording.hpp"
#include "support/ascii.hpp"
#include "support/errors.hpp"
#include "terminal/devices.hpp"
#include "terminal/family_spec.hpp"

namespace blockterm {
namespace {

Text bytes(std::string_view codes) {
  Text text = plain_text(codes);
  for (Piece& piece : text) piece.kind = Piece::Kind::Byte;
  return text;
}

}  // namespace

HostStation::HostStation(const Configuration& configuration, Exchange exchange)
    : configuration_(configuration),
      exchange_(std::move(exchange)),
      dialect_(make_dialect(LineRules::of(configuration))),
      encoder_(dialect_->rules(), Sender::Host) {}

HostStation::HostStation(const Configuration& configuration, Terminal& terminal)
    : HostStation(configuration, [&terminal](Burst& burst) {
        terminal.receive(burst);
        return terminal.take_sent();
      }) {
  if (capabilities(configuration).earom) with_registers_ = &terminal;
}

const Configuration& HostStation::in_force() {
  if (with_registers_ == nullptr) return configuration_;
  const Configuration::Registers before = configuration_.registers();
  configuration_.load_registers(with_registers_->screen().registers);
  if (configuration_.registers() != before) {
    dialect_ = make_dialect(LineRules::of(configuration_));
    encoder_ = LineEncoder(dialect_->rules(), Sender::Host);
  }
  return configuration_;
}

std::string HostStation::deliver(const Text& text) {
  in_force();
  end_what_went_before();
  expect(uses(LineProcedure::PointToPoint) ? "the bid" : "the select", dialect_->select(),
         dialect_->acknowledgement(0));
  const std::string bid =
      exchange_before_bid("the message", dialect_->message(text, dialect_->number(sent_number_)),
                          dialect_->acknowledgement(1));
  sent_number_ ^= 1;
  // A terminal that bids at once has started afresh, and an EOT would cancel its bid.
  return bid.empty() ? exchange_before_bid("the closing EOT", Dialect::end(), {}) : bid;
}

std::optional<std::string> HostStation::fetch() {
  in_force();
  end_what_went_before();
  const std::string message = exchange(dialect_->poll());
  if (message == from_terminal(dialect_->no_traffic())) return std::nullopt;
  std::string text = text_of(message);
  const Text acknowledgement = dialect_->acknowledgement(1);
  if (is_fitted("tape", configuration_)) {  // the next page of a file may follow
    exchange_before_bid("the acknowledgement", acknowledgement, Dialect::end());
  } else if (!acknowledgement.empty()) {
    expect("the acknowledgement", acknowledgement, Dialect::end());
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
  for (const Piece& piece : text) ascii.append(piece.count, dialect_->rules().meaning_of(piece));
  return ascii;
}

// A bisync call follows an EOT that is a transmission of its own.
void HostStation::end_what_went_before() {
  if (uses(LineProcedure::Ibm3270)) expect("EOT", Dialect::end(), {});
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
      uses(LineProcedure::PointToPoint);
  if (actual != expected && (!may_bid || actual != expected + ascii::ENQ)) {
    throw CheckFailure(fmt::format("wrong answer to {}{}", what, compared(expected, actual)));
  }
  return actual.substr(expected.size());
}

void HostStation::expect(std::string_view what, const Text& sent, const Text& answer) {
  const std::string expected = from_terminal(answer);
  const std::string actual = exchange(sent);
  if (actual != expected) {
    throw CheckFailure(fmt::format("wrong answer to {}{}", what, compared(expected, actual)));
  }
}

std::string HostStation::from_terminal(const Text& text) const {
  return codes_of(LineEncoder(dialect_->rules(), Sender::Terminal).encode(text));
}

std::string HostStation::compared(std::string_view expected, std::string_view actual) const {
  return side_by_side(expected, actual, dialect_->rules().ebcdic);
}

// Takes the text out of its frame, and holds the message to that text framed afresh.
std::string HostStation::text_of(const std::string& message) {
  const Answer answer = dialect_->parse(message);
  const int turn = awaited_number_.value_or(answer.number == dialect_->number(1) ? 1 : 0);
  const Text text = bytes(answer.text);
  const std::string expected =
      from_terminal(dialect_->terminal_message(text, dialect_->number(turn)));
  if (message != expected) {
    throw CheckFailure("the terminal's message is not framed as it should be" +
                       compared(expected, message));
  }
  awaited_number_ = turn ^ 1;
  return meaning(text);
}

}  // namespace blockterm
