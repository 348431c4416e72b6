// The line's character codes and block checks.
#pragma once

#include <string_view>

namespace blockterm {

// By the table in rtl/link/ebcdic.txt. A byte that it does not list becomes SUB.
char to_ebcdic(char character);
char from_ebcdic(char byte);

// A 3270 address as a host sends it in EBCDIC: `[`, `^` and, for a select, `|` stand for the three
// of IBM's addresses that code page 037 gives to no ASCII character.
char to_ebcdic_address(char character, bool selects);

// The exclusive OR of the bytes.
char lrc(std::string_view bytes);

}  // namespace blockterm
