#include "run_results.hpp"

#include <fmt/core.h>

#include <utility>

#include "files/file_guard.hpp"
#include "link/posix.hpp"
#include "output/output_file.hpp"
#include "support/errors.hpp"

namespace blockterm {

RunResults::RunResults(const std::vector<Scenario>& scenarios, std::string junit_file)
    : junit_file_(std::move(junit_file)) {
  for (const Scenario& scenario : scenarios) {
    for (const Case& test : scenario.cases) {
      cases_.push_back({&scenario, {test.name, test.line, 0, ""}});
    }
  }
  const bool can_be_rewritten =
      identity_of(junit_file_) && standard_stream_to(junit_file_) == nullptr;
  if (can_be_rewritten) write_unfinished("the run did not finish");
}

void RunResults::add(CaseResult result) {
  if (result.failure.empty()) ++passed_;
  cases_.at(ended_++).result = std::move(result);
}

void RunResults::finish() const {
  if (!junit_file_.empty()) write_file(junit_file_, junit_report(first_cases(ended_)));
  const size_t left = cases_.size() - ended_;
  if (left > 0) fmt::print("{} later case{} did not run\n", left, left == 1 ? "" : "s");
  fmt::print("{} passed, {} failed\n", passed_, ended_ - passed_);
}

void RunResults::abandon(const std::string& cause) const {
  try {
    write_unfinished(cause);
  } catch (const InputError& error) {
    notice(error.what());
  }
}

std::string RunResults::progress() const {
  std::string text = fmt::format("{} of {} cases", ended_, cases_.size());
  if (passed_ < ended_) text += fmt::format(", {} failed", ended_ - passed_);
  if (ended_ == cases_.size()) return text;
  return fmt::format("{}; {}:{}", text, cases_[ended_].scenario->file, cases_[ended_].result.line);
}

std::vector<SuiteResult> RunResults::first_cases(size_t count) const {
  std::vector<SuiteResult> suites;
  for (size_t i = 0; i < count; ++i) {
    const Entry& entry = cases_.at(i);
    if (i == 0 || entry.scenario != cases_[i - 1].scenario) {
      suites.push_back({entry.scenario->file, {}});
    }
    suites.back().cases.push_back(entry.result);
  }
  return suites;
}

void RunResults::write_unfinished(const std::string& cause) const {
  if (junit_file_.empty()) return;
  std::vector<SuiteResult> suites = first_cases(ended_ + 1);
  suites.back().cases.back().failure = cause;
  write_file(junit_file_, junit_report(suites));
}

}  // namespace blockterm
