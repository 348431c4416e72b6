// Tells a full disk under a tape from a fault of the terminal.
#pragma once

#include "support/errors.hpp"
#include "terminal/tape.hpp"

namespace blockterm {

// Throws InputError if a tape's file has failed to take a record.
inline void require_no_lost_write(const TapeDrives& drives) {
  for (const Tape& tape : drives) {
    if (!tape.lost_write().empty()) throw InputError(tape.lost_write());
  }
}

}  // namespace blockterm
