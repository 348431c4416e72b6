// A strict host for one terminal, in any procedure: every answer must be the expected one.
#pragma once

#include <functional>
#include <memory>
#include <optional>
#include <string>
#include <string_view>

#include "line/dialect.hpp"
#include "line/line_encoder.hpp"
#include "terminal/configuration.hpp"

namespace blockterm {

class HostStation {
 public:
  // Sends one transmission and returns the terminal's answer, both in the line's code.
  using Exchange = std::function<std::string(Burst&)>;

  HostStation(const Configuration& configuration, Exchange exchange);

  // On line to `terminal`, and following its registers where it has any.
  HostStation(const Configuration& configuration, Terminal& terminal);

  // The terminal's options as they are now.
  const Configuration& in_force();

  // Selects the terminal, or bids, gives it `text` as one message, and ends with EOT. Returns the
  // bid with which a TD830 on a point-to-point line may follow it, or nothing.
  // Throws CheckFailure for any answer but the positive one.
  std::string deliver(const Text& text);

  // Polls the terminal, or grants the bid it has made, and acknowledges its message. Returns the
  // message's text in ASCII, or nothing if the terminal has no message. Throws CheckFailure for a
  // wrong heading, number, block check or closing answer.
  std::optional<std::string> fetch();

  // Sends characters outside any procedure, and returns the answer. As they may acknowledge a
  // message, the next one fetched may have either transmission number.
  std::string transmit(const Text& text);

  // The next message fetched may have either transmission number.
  void forget_number() { awaited_number_.reset(); }

  // `text` in ASCII, as fetch would return it.
  std::string meaning(const Text& text) const;

 private:
  bool uses(LineProcedure procedure) const { return dialect_->rules().procedure == procedure; }
  void end_what_went_before();
  std::string exchange(const Text& text);
  std::string exchange_before_bid(std::string_view what, const Text& sent, const Text& answer);
  void expect(std::string_view what, const Text& sent, const Text& answer);
  std::string from_terminal(const Text& text) const;
  std::string compared(std::string_view expected, std::string_view actual) const;
  std::string text_of(const std::string& message);

  Configuration configuration_;
  Exchange exchange_;
  Terminal* with_registers_ = nullptr;
  std::unique_ptr<Dialect> dialect_;
  LineEncoder encoder_;
  int sent_number_ = 0;
  std::optional<int> awaited_number_ = 0;
};

}  // namespace blockterm
