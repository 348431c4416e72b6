// The coverage counters of the TD family.
#pragma once

#include <string>
#include <utility>
#include <vector>

#include "families/td/traffic/td_trial.hpp"
#include "random/coverage.hpp"

namespace blockterm::fuzz {

// The counters that every run has.
std::vector<std::string> td_situations();

void count_situations(const TdTrial& trial, const Outcome& outcome, Coverage& coverage);

// Each situation, and whether this outcome is one.
using Situations = std::vector<std::pair<const char*, bool>>;
Situations td830_situations(const golden::Display& display, const Outcome& outcome);
Situations job_situations(const TdTrial& trial, const Outcome& outcome);

}  // namespace blockterm::fuzz
