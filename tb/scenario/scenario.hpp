// A scenario file: its cases, each with the terminal it runs on and its statements.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "scenario/statement.hpp"
#include "terminal/configuration.hpp"

namespace blockterm {

// A model and settings that are not yet checked against each other.
struct Setup {
  const Model* model = &model_named(kDefaultModel);
  std::vector<Setting> settings;

  // Replaces an earlier setting of the same option.
  void set(const Setting& setting);
};

struct Step {
  size_t line;
  Statement statement;
};

struct Case {
  std::string name;  // the file's name for a file without `case`
  size_t line = 1;
  Configuration configuration;
  std::vector<Step> steps;
};

struct Warning {
  size_t line;
  std::string text;
};

struct Scenario {
  std::string file;
  std::vector<Case> cases;
  std::vector<Warning> doubtful_lines = {};  // which may not mean what they seem to
};

// The file's own `model` and `set` win over `base`. Throws FileError for the first fault.
Scenario parse_scenario(std::string_view text, const std::string& file, const Setup& base = {});
Scenario read_scenario(const std::string& path, const Setup& base = {});

// What the file is read for. Only tests need to check something.
enum class ScenarioUse { Tests, Keys };

// A line of `file:line: warning: text` for each thing that may be a slip, in the file's order.
std::string warnings_of(const Scenario& scenario, ScenarioUse use = ScenarioUse::Tests);

// A scenario file with one case.
std::string scenario_source(const Setup& setup, const std::vector<Statement>& statements);

}  // namespace blockterm
