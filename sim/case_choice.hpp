// The flags with which `run` takes only some cases of its files.
#pragma once

#include <optional>
#include <string>
#include <vector>

#include "command.hpp"
#include "scenario/scenario.hpp"

namespace blockterm {

class CaseChoice {
 public:
  std::vector<Argument> arguments();

  // Leaves out the other cases, and files that then have none. Throws InputError if nothing is
  // left.
  std::vector<Scenario> apply(const std::vector<Scenario>& scenarios) const;

  // For a shell, after a blank: what chooses this case alone, of a scenario that apply() gave.
  std::string flag_for(const Scenario& scenario, const Case& test) const;

 private:
  bool takes(const std::vector<Case>& cases, size_t index) const;

  std::string name_;
  std::optional<size_t> line_;
};

}  // namespace blockterm
