// Turns scenario text into the characters of one direction of a line. It follows the blocks that go
// by, from one call to the next, so that it knows the block check whenever one is asked for.
#pragma once

#include <string>
#include <string_view>

#include "line/scenario_text.hpp"
#include "terminal/configuration.hpp"
#include "terminal/terminal.hpp"

namespace blockterm {

class LineEncoder {
 public:
  enum class Sender { Host, Terminal };

  LineEncoder(const Configuration& configuration, Sender sender);

  // A spoiled character counts as what the sender meant: the damage happens on the line.
  Burst encode(const Text& text);

  // The ASCII meaning of a piece that is not a check.
  char meaning(const Piece& piece) const;

 private:
  enum class State { Outside, Heading, InText, CheckDue };

  char in_line_code(char ascii) const;
  std::string check() const;
  bool takes_address(char ascii);
  void follow(char byte, bool after_pause);
  void follow_text(char byte, char ascii);
  void end_check();

  bool ebcdic_;
  bool synchronous_;
  bool ibm2260_;
  bool ibm3270_;
  bool enq_abandons_;
  bool intermediate_blocks_;
  std::string address_;      // as it follows EOT and SOH
  std::string stx_address_;  // as it follows the STX of the terminal's message

  State state_ = State::Outside;
  std::string summed_;
  std::string address_due_;  // what is left of it
  int check_bytes_due_ = 0;
  bool text_continues_ = false;  // the check that is due follows ITB
};

std::string codes_of(const Burst& burst);

}  // namespace blockterm
