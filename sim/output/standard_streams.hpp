// Standard output and error that lose nothing unnoticed, whichever code prints to them.
#pragma once

namespace blockterm {

// From here on, printing never fails or throws. A write to standard output that the system refuses
// requests a stop instead, and is remembered.
void watch_standard_streams();

// The same, without a write, if standard output is a pipe whose reader has gone.
void check_output_has_reader();

// Flushes standard output. Throws InputError with the cause if any of it was lost.
void require_whole_output();

}  // namespace blockterm
