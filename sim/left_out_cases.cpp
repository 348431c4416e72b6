#include "left_out_cases.hpp"

#include <fmt/format.h>

#include <set>
#include <utility>

#include "kit/rtl_kit.hpp"
#include "support/errors.hpp"
#include "support/text_file.hpp"

namespace blockterm {

std::string leave_out_other_models(std::vector<Scenario>& scenarios) {
  const Model* only = only_model();
  if (only == nullptr) return "";

  std::string notes;
  std::vector<Scenario> kept;
  for (const Scenario& scenario : scenarios) {
    Scenario runnable{scenario.file, {}};
    std::set<std::string> lacking;
    for (const Case& test : scenario.cases) {
      if (is_built(test.configuration.model())) {
        runnable.cases.push_back(test);
      } else {
        lacking.insert(test.configuration.model().name);
      }
    }
    if (!lacking.empty()) {
      const size_t all = scenario.cases.size();
      notes += fmt::format("{}: left out {} of {} case{}, for {}: this program has only {}\n",
                           scenario.file, all - runnable.cases.size(), all, all == 1 ? "" : "s",
                           fmt::join(lacking, " and "), only->name);
    }
    if (!runnable.cases.empty()) kept.push_back(std::move(runnable));
  }
  if (kept.empty()) {
    const Case& first = scenarios.front().cases.front();
    throw FileError(scenarios.front().file, first.line,
                    "no case can run: " + why_not_built(first.configuration.model()));
  }
  scenarios = std::move(kept);
  return notes;
}

}  // namespace blockterm
