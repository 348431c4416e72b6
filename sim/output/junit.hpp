// Results in the XML that continuous-integration servers read.
#pragma once

#include <string>
#include <vector>

namespace blockterm {

struct CaseResult {
  std::string name;
  size_t line;
  double seconds;
  std::string failure;  // empty for a pass
};

struct SuiteResult {
  std::string file;
  std::vector<CaseResult> cases;
};

// Well-formed whatever bytes the texts hold.
std::string junit_report(const std::vector<SuiteResult>& suites);

}  // namespace blockterm
