// The --jobs flag of the commands that can use several cores.
#pragma once

#include <string>

#include "command.hpp"
#include "jobs/cores.hpp"
#include "scenario/statement_parser.hpp"

namespace blockterm {

struct JobsFlag {
  size_t count = usable_cores();

  Argument argument() {
    constexpr int kMostJobs = 4096;
    return {
        "--jobs", "N", "Use this many cores (default all); the results are the same",
        [this](const std::string& word) { count = parse_number(word, "the count", 1, kMostJobs); }};
  }
};

}  // namespace blockterm
