// The computer's end of the line procedures, for one terminal.
#pragma once

#include <functional>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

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
  enum class Procedure { Multipoint, PointToPoint, Ibm2260, Ibm3270, Multiplexor, Sanders };

  static Procedure procedure_of(const Configuration& configuration);

  std::string exchange(const Text& text);
  std::string exchange_before_bid(std::string_view what, const Text& sent, const Text& answer);
  void expect(std::string_view what, const Text& sent, const Text& answer);
  std::string from_terminal(const Text& text) const;
  Text block(const Text& opening, const Text& text, bool from_terminal) const;
  bool responds() const { return !configuration_.is("procedure", "non-response"); }
  std::string multiplexor_heading(char instruction) const;
  Text acknowledgement(int turn) const;
  Text invitation(bool select) const;
  std::string address(std::string_view option) const;
  Piece bisync_address(std::string_view option) const;
  std::string opening(int number) const;
  Text terminal_opening(int number) const;
  std::string text_of(const std::string& message);

  Configuration configuration_;
  Exchange exchange_;
  Terminal* with_registers_ = nullptr;
  Procedure procedure_;
  bool ebcdic_;
  LineEncoder encoder_;
  int sent_number_ = 0;
  std::optional<int> awaited_number_ = 0;
};

}  // namespace blockterm
