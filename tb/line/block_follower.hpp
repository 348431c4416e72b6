// Follows the blocks in one direction of a line, character by character and in constant memory, by
// the rules of docs/procedures.md. Characters are in the line's code.
#pragma once

#include <string>
#include <vector>

#include "line/block_check.hpp"
#include "line/line_rules.hpp"

namespace blockterm {

class BlockFollower {
 public:
  BlockFollower(const LineRules& rules, Sender sender);

  // After a pause, an EOT that is not the right check is an EOT.
  void take(char code, bool after_pause = false);
  // A whole check has gone by, whether or not one was due.
  void take_check();
  // Forgets an unfinished block.
  void reset();

  // From a block's STX to the end of its check.
  bool in_block() const { return place_ == Place::InText || place_ == Place::AtCheck; }
  // Whether `code`, taken next, would have to be followed by a check.
  bool calls_for_check(char code) const;
  // The check of the block so far.
  std::string check() const { return check_.bytes(); }
  // What is still to come of a check that is due.
  std::string check_due() const;

 private:
  enum class Place { Outside, InHeading, InText, AtCheck };
  // For each place of an address, the characters that may stand there.
  using Address = std::vector<std::string>;

  static Address call_address(const LineRules& rules, Sender sender);
  static Address message_address(const LineRules& rules, Sender sender);

  bool is_fill(char code) const;
  bool takes_address(char ascii);
  void take_outside_text(char code, char ascii);
  void take_in_text(char code, char ascii);
  void take_at_check(char code, bool after_pause);

  LineRules rules_;
  bool intermediate_blocks_;  // ETB and ITB end a block; from a terminal they are text
  Address call_address_;      // as it follows EOT or SOH
  Address message_address_;   // as it follows STX

  Place place_ = Place::Outside;
  BlockCheck check_;
  Address address_due_;  // what is left of it
  size_t check_bytes_due_ = 0;
  bool text_continues_ = false;  // the check that is due follows ITB
};

}  // namespace blockterm
