// The two ways a command fails, which the program turns into its exit status.
#pragma once

#include <stdexcept>

namespace blockterm {

// A bad argument or file: status 2.
struct InputError : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// The terminal did not do what a check or a monitor requires, or a link was lost: status 1.
struct CheckFailure : std::runtime_error {
  using std::runtime_error::runtime_error;
};

// The RTL broke an assertion of its own. No noise on the line excuses that.
struct AssertionFailure : CheckFailure {
  using CheckFailure::CheckFailure;
};

}  // namespace blockterm
