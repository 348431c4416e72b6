// The results of `run` as they come in, with its last line and its JUnit file. That file is green
// only once every case has passed, however the run ends.
#pragma once

#include <string>
#include <vector>

#include "output/junit.hpp"
#include "scenario/scenario.hpp"

namespace blockterm {

class RunResults {
 public:
  // Replaces an earlier run's file by one that says that this run has not finished, for the event
  // of a kill. `junit_file` may be empty. Throws InputError.
  RunResults(const std::vector<Scenario>& scenarios, std::string junit_file);

  // For each case in turn.
  void add(CaseResult result);

  // Writes the file and prints the counts. Throws InputError.
  void finish() const;
  // Writes the file, if it can, with the next case failed for this cause.
  void abandon(const std::string& cause) const;

  // Such as "3 of 40 cases, 1 failed; a.scn:12", with the place of the case that is next.
  std::string progress() const;

  bool all_passed() const { return passed_ == cases_.size(); }

 private:
  struct Entry {
    const Scenario* scenario;
    CaseResult result;  // until the case has run, only its name and line
  };

  std::vector<SuiteResult> first_cases(size_t count) const;
  void write_unfinished(const std::string& cause) const;

  std::string junit_file_;
  std::vector<Entry> cases_;
  size_t ended_ = 0;
  size_t passed_ = 0;
};

}  // namespace blockterm
