// Follows the blocks in one direction of a line, character by character and in constant memory.
#pragma once

#include <cstdint>
#include <string>

#include "terminal/configuration.hpp"

namespace blockterm {

class BlockFollower {
 public:
  // Only a bisync host ends blocks with ETB and ITB; from a terminal they are text.
  BlockFollower(const Configuration& configuration, bool from_host);

  // `code` is in the line's code.
  void take(char code);
  void reset();

  bool in_block() const { return in_text_ || checks_due_ > 0; }
  // Whether `code`, taken now, would have to be followed by the check, if the line has one.
  bool closes(char code) const;
  size_t check_size() const { return !checked_ ? 0 : ebcdic_ ? 2 : 1; }
  // What is still to come of the check. Its value is right for bisync, which has no headings.
  std::string check_due() const;
  char meaning(char code) const;

 private:
  bool ebcdic_;
  bool bisync_;
  bool checked_;
  bool enq_abandons_;
  bool intermediate_blocks_;
  bool in_text_ = false;
  size_t checks_due_ = 0;
  std::uint16_t sum_ = 0;
};

}  // namespace blockterm
