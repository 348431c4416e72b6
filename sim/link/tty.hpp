// Serial devices and pseudo-terminals, non-blocking, and raw so that every byte passes unchanged.
#pragma once

#include <string>

#include "bench/line_format.hpp"
#include "link/posix.hpp"

namespace blockterm {

// At the format's rate, with 7 bits and even parity, or odd for a synchronous line, or 8 bits for
// EBCDIC. Throws InputError for anything that is not a serial device.
Descriptor open_serial(const std::string& path, const LineFormat& format);

// The master reports a hang-up whenever nobody has `path` open.
struct PseudoTerminal {
  Descriptor master;
  std::string path;
};
PseudoTerminal open_pseudo_terminal();

}  // namespace blockterm
