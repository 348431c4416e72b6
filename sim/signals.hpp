// The signals that would end the program with its files half written.
#pragma once

namespace blockterm {

// From here on, Ctrl-C, SIGTERM and SIGHUP only request a stop, and writing to a closed pipe is an
// ordinary error. SIGHUP stays ignored under nohup.
void catch_stop_signals();

// The same, for a command that has no other end. Standard output is then written line by line.
void run_until_stopped();

// If a signal requested the stop, ends the program by it, so that a calling shell stops too.
void end_by_stop_signal();

}  // namespace blockterm
