// Turns scenario text into the characters of one direction of a line. It follows the blocks that go
// by, from one call to the next, so that it knows the block check whenever one is asked for.
#pragma once

#include <string>

#include "line/block_follower.hpp"
#include "line/line_rules.hpp"
#include "line/scenario_text.hpp"
#include "terminal/configuration.hpp"
#include "terminal/terminal.hpp"

namespace blockterm {

class LineEncoder {
 public:
  LineEncoder(const LineRules& rules, Sender sender) : rules_(rules), blocks_(rules, sender) {}
  LineEncoder(const Configuration& configuration, Sender sender)
      : LineEncoder(LineRules::of(configuration), sender) {}

  // A spoiled character counts as what the sender meant: the damage happens on the line.
  Burst encode(const Text& text);

 private:
  void append_check(Burst& burst, bool wrong);
  void append_characters(Burst& burst, const Piece& piece);
  void spoil(LineChar& character, const Piece& piece) const;

  LineRules rules_;
  BlockFollower blocks_;
};

std::string codes_of(const Burst& burst);

}  // namespace blockterm
