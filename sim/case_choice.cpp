#include "case_choice.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <limits>

#include "scenario/statement_parser.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace blockterm {

std::vector<Argument> CaseChoice::arguments() {
  return {
      text_option("--case", "NAME", "Run only the cases of this name", name_),
      {"--case-at", "LINE", "Run only the case that holds this line",
       [this](const std::string& word) {
         line_ = parse_number(word, "the line", 1, std::numeric_limits<int>::max());
       }},
  };
}

bool CaseChoice::takes(const std::vector<Case>& cases, size_t index) const {
  if (!name_.empty() && cases[index].name != name_) return false;
  if (!line_) return true;
  return cases[index].line <= *line_ &&
         (index + 1 == cases.size() || *line_ < cases[index + 1].line);
}

std::vector<Scenario> CaseChoice::apply(const std::vector<Scenario>& scenarios) const {
  std::vector<std::string> names;
  std::vector<Scenario> kept;
  for (const Scenario& scenario : scenarios) {
    Scenario chosen{scenario.file, {}};
    for (size_t i = 0; i < scenario.cases.size(); ++i) {
      names.push_back(scenario.cases[i].name);
      if (takes(scenario.cases, i)) chosen.cases.push_back(scenario.cases[i]);
    }
    if (!chosen.cases.empty()) kept.push_back(std::move(chosen));
  }
  if (!kept.empty()) return kept;
  if (line_) {
    const std::string named = name_.empty() ? "" : fmt::format(" named '{}'", name_);
    throw InputError(fmt::format("no case{} holds line {}", named, *line_));
  }
  throw InputError(fmt::format("no case is named '{}'{}", name_, did_you_mean(name_, names)));
}

std::string CaseChoice::flag_for(const Scenario& scenario, const Case& test) const {
  if (scenario.cases.size() == 1 && name_.empty() && !line_) return "";
  const auto namesakes = std::count_if(scenario.cases.begin(), scenario.cases.end(),
                                       [&](const Case& each) { return each.name == test.name; });
  const bool pastes_badly = test.name.front() == '-' || test.name.find('\t') != std::string::npos;
  if (line_ || namesakes > 1 || pastes_badly) return fmt::format(" --case-at {}", test.line);
  return " --case " + shell_word(test.name);
}

}  // namespace blockterm
