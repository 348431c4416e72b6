// Looks for a test that fails with a fault on. Every run is added to a file under `work`, and none
// is repeated while its test keeps its fingerprint.
#pragma once

#include <map>
#include <set>
#include <string>
#include <vector>

#include "mutation/sites.hpp"
#include "mutation/suite.hpp"

namespace blockterm::mutation {

class Hunt {
 public:
  Hunt(std::vector<Test> tests, Path work);

  struct Result {
    std::string verdict;  // as in Outcome, passed by all tests; or undecided
    std::string detail;   // the test that caught the fault, or how many did not
  };
  // Gives up when tests that pass have taken `most_seconds`. Throws CheckFailure if a test fails
  // with no fault on.
  Result pursue(int number, const Fault& fault, double most_seconds);

 private:
  // A test's run with no fault on.
  struct Survey {
    double seconds = 0;
    std::map<int, double> effects;
  };

  const Survey& survey(const Test& test);
  bool catches(const Test& test, int number, const Fault& fault);
  double promise(const Test& test, int number, const Fault& fault);
  void record(const std::vector<std::string>& fields);
  void learn(const std::vector<std::string>& fields);

  std::vector<Test> tests_;
  Path work_;
  std::map<std::string, Survey> surveys_;                           // by fingerprint
  std::map<std::string, std::map<std::string, std::string>> runs_;  // by fault and fingerprint
  std::map<std::string, std::string> last_catcher_;                 // by fault
  std::map<std::string, std::set<std::string>> catches_;            // by group of tests
};

}  // namespace blockterm::mutation
