// The line's character codes and block checks.
#pragma once

#include <cstdint>
#include <string_view>

#include "support/crc16.hpp"
#include "terminal/configuration.hpp"

namespace blockterm {

inline bool has_sanders_procedure(const Configuration& configuration) {
  return configuration.is("procedure", "response") || configuration.is("procedure", "non-response");
}

// Blocks have no heading, and SOH starts a new sequence.
inline bool has_2260_framing(const Configuration& configuration) {
  return configuration.is("procedure", "ibm2260") || has_sanders_procedure(configuration);
}

// Otherwise a block ends with its ETX.
inline bool has_block_check(const Configuration& configuration) {
  return !configuration.is("block-check", "off") && !configuration.is("procedure", "non-response");
}

// ENQ inside a text ends the block early, as EOT always does.
inline bool enq_abandons_block(const Configuration& configuration) {
  return !has_2260_framing(configuration) && !configuration.is("procedure", "multipoint") &&
         !configuration.is("procedure", "multiplexor");
}

// By the table in rtl/link/ebcdic.txt. A byte that it does not list becomes SUB.
char to_ebcdic(char character);
char from_ebcdic(char byte);

// A 3270 address as a host sends it in EBCDIC: `[`, `^` and, for a select, `|` stand for the three
// of IBM's addresses that code page 037 gives to no ASCII character.
char to_ebcdic_address(char character, bool selects);

// The exclusive OR of the bytes.
char lrc(std::string_view bytes);

}  // namespace blockterm
