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

// Well-formed whatever bytes the texts hold. A case's class is its file's path, with dots between
// the folders and without `.scn`, and no two cases have the same class and name.
std::string junit_report(const std::vector<SuiteResult>& suites);

}  // namespace blockterm
