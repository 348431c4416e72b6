#include "scenario/scenario.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <optional>
#include <utility>

#include "common/text.hpp"
#include "scenario/statement_parser.hpp"
#include "scenario/text_file.hpp"

namespace blockterm {
namespace {

class ScenarioParser {
 public:
  ScenarioParser(const std::string& file, const Setup& base)
      : scenario_{file, {}}, current_{base}, name_(file) {}

  Scenario parse(std::string_view text) {
    if (text.find_first_not_of(" \t\n") == std::string_view::npos) {
      throw FileError(scenario_.file, 1, "the file is empty");
    }
    for (const std::string_view line : trimmed_lines(text)) {
      ++line_;
      if (line.empty() || line.front() == '#') continue;
      try {
        parse_line(line);
      } catch (const FileError&) {
        throw;
      } catch (const InputError& error) {
        throw FileError(scenario_.file, line_, error.what());
      }
    }
    settled_case();
    return std::move(scenario_);
  }

 private:
  // A setup and the last line that changed it, which takes the blame for a wrong combination.
  struct Heading {
    Setup setup;
    size_t line = 0;
    std::map<std::string, size_t> option_lines = {};
  };

  void parse_line(std::string_view line) {
    std::string_view rest = line;
    const std::string keyword = to_lower(take_keyword(rest));
    if (keyword == "case") {
      start_case(rest);
    } else if (keyword == "model" || keyword == "set") {
      change_setup(keyword, rest);
    } else {
      Case& target = settled_case();
      target.steps.push_back({line_, parse_statement(line, target.configuration)});
    }
  }

  void start_case(std::string_view name) {
    if (name.empty()) throw InputError("the case's name is missing");
    if (file_heading_) {
      settled_case();
    } else if (settled_) {
      throw FileError(scenario_.file, scenario_.cases.back().steps.front().line,
                      "only model and set may come before the first case");
    } else {
      file_heading_ = current_;
    }
    current_ = *file_heading_;
    name_ = name;
    case_line_ = line_;
    settled_ = false;
  }

  void change_setup(const std::string& keyword, std::string_view rest) {
    require_ascii(rest);
    if (settled_) {
      throw InputError(keyword + " belongs before the first case or at the top of a case");
    }
    if (keyword == "set") {
      for (const Setting& setting : parse_settings(rest, *current_.setup.model)) {
        current_.setup.set(setting);
        current_.option_lines[setting.name] = line_;
      }
    } else {
      if (rest.empty()) throw InputError("the model's name is missing");
      current_.setup.model = &model_named(rest);
    }
    current_.line = line_;
  }

  // The case being read, whose terminal is fixed from here on.
  Case& settled_case() {
    if (!settled_) scenario_.cases.push_back({name_, case_line_, configuration(), {}});
    settled_ = true;
    return scenario_.cases.back();
  }

  // Most cases keep the file's heading, so the last result is kept.
  const Configuration& configuration() {
    if (configured_line_ == current_.line) return configuration_;
    size_t blamed = 0;
    try {
      for (const auto& [option, line] : current_.option_lines) {
        blamed = line;
        option_named(option, *current_.setup.model);
      }
      blamed = current_.line;
      configuration_ = Configuration(*current_.setup.model, current_.setup.settings);
    } catch (const InputError& error) {
      throw FileError(scenario_.file, std::max<size_t>(blamed, 1), error.what());
    }
    configured_line_ = current_.line;
    return configuration_;
  }

  Scenario scenario_;
  Configuration configuration_;
  std::optional<size_t> configured_line_;
  Heading current_;
  std::optional<Heading> file_heading_;  // from the first `case` on
  std::string name_;
  size_t case_line_ = 1;
  size_t line_ = 0;
  bool settled_ = false;
};

}  // namespace

void Setup::set(const Setting& setting) {
  const auto same = [&setting](const Setting& each) { return each.name == setting.name; };
  settings.erase(std::remove_if(settings.begin(), settings.end(), same), settings.end());
  settings.push_back(setting);
}

Scenario parse_scenario(std::string_view text, const std::string& file, const Setup& base) {
  return ScenarioParser(file, base).parse(text);
}

Scenario read_scenario(const std::string& path, const Setup& base) {
  return parse_scenario(read_text_file(path), path, base);
}

std::string scenario_source(const Setup& setup, const std::vector<Statement>& statements) {
  std::string source = fmt::format("model {}\n", setup.model->name);
  for (const Setting& setting : setup.settings) {
    source += fmt::format("set {}=", setting.name);
    for (const char c : setting.value) source += c == ' ' ? "<SP>" : std::string(1, c);
    source += '\n';
  }
  const CharacterSet& set = character_set(Configuration(*setup.model, setup.settings));
  for (const Statement& statement : statements) source += to_string(statement, set) + '\n';
  return source;
}

}  // namespace blockterm
