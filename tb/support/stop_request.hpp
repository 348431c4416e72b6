// The wish to end early, which a signal handler records and every long loop heeds.
#pragma once

#include <atomic>
#include <stdexcept>

namespace blockterm {

inline std::atomic<bool> stop_was_requested = false;
// Set on a thread whose work may become needless while the program goes on.
inline thread_local const std::atomic<bool>* work_was_abandoned = nullptr;

// Safe in a signal handler.
inline void request_stop() { stop_was_requested = true; }

inline bool stop_requested() {
  return stop_was_requested || (work_was_abandoned != nullptr && *work_was_abandoned);
}

// The work was given up on request, and is neither right nor wrong.
struct Interrupted : std::runtime_error {
  Interrupted() : std::runtime_error("interrupted") {}
};

inline void throw_if_stop_requested() {
  if (stop_requested()) throw Interrupted();
}

}  // namespace blockterm
