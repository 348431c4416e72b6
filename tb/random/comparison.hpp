// Random options, messages, keys and line faults, given to a terminal and the golden model alike.
#pragma once

#include <cstdint>
#include <functional>
#include <optional>
#include <string>

#include "random/coverage.hpp"
#include "random/random_setup.hpp"
#include "random/shrinker.hpp"

namespace blockterm::fuzz {

struct Comparison {
  Coverage coverage;
  size_t steps = 0;  // statements played
  size_t trials = 0;
  std::optional<Difference> difference{};  // shrunk, unless that was interrupted
  bool interrupted = false;                // by a request to stop, in the last trial
};

// How a run is carried out, which changes nothing in its result.
struct Execution {
  size_t threads = 1;  // with more, terminals are made and played on other threads
  std::function<void(const Comparison& so_far)> on_trial{};
  OnShrinking on_shrinking{};
};

// All that a run within these constraints should reach, with nothing counted yet.
Coverage empty_coverage(const Constraints& fixed);

// Runs trials, each from power-on with its own options, until the first difference or until the
// dialogue that reaches `steps` has ended. No trial depends on those before it; they count from 1.
// If there is a `make_checked`, trials 1, 5, 9 and so on use it in place of `make_fast`.
Comparison compare_randomly(std::uint64_t seed, size_t steps, const Constraints& fixed,
                            const MakeTerminal& make_fast, size_t first_trial = 1,
                            const MakeTerminal& make_checked = {}, const Execution& execution = {});

// A scenario file, headed by the difference's description.
std::string scenario_of(const Difference& difference);

}  // namespace blockterm::fuzz
