#include "scenario/scenario.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <map>
#include <optional>
#include <utility>

#include "line/wording.hpp"
#include "scenario/setting_list.hpp"
#include "scenario/statement_parser.hpp"
#include "scenario/trailing_comment.hpp"
#include "support/text.hpp"
#include "support/text_file.hpp"

namespace blockterm {
namespace {

// Removes the keyword from `line`. That of `model` also ends before an equals sign.
std::string take_line_keyword(std::string_view& line) {
  constexpr std::string_view kModel = "model";
  if (to_lower(line.substr(0, kModel.size() + 1)) != "model=") return to_lower(take_keyword(line));
  line.remove_prefix(kModel.size());
  return std::string(kModel);
}

const Model& parse_model(std::string_view name) {
  if (name.substr(0, 1) == "=") name = trimmed(name.substr(1));
  if (name.empty()) throw InputError("the model's name is missing");
  return model_named(unquoted(name));
}

// `send` checks the terminal's answers, and `collect` its message.
bool can_fail(const Step& step) {
  return is_check(step.statement) || std::holds_alternative<statement::Send>(step.statement) ||
         std::holds_alternative<statement::Collect>(step.statement);
}

class ScenarioParser {
 public:
  ScenarioParser(const std::string& file, const Setup& base)
      : scenario_{file, {}}, current_{base}, name_(file) {}

  Scenario parse(std::string_view text) {
    bool is_empty = true;
    for (const std::string_view line : trimmed_lines(text)) {
      ++line_;
      if (line.empty() || line.front() == '#') continue;
      is_empty = false;
      try {
        parse_line(line);
      } catch (const FileError&) {
        throw;
      } catch (const InputError& error) {
        throw FileError(scenario_.file, line_, error.what());
      }
    }
    if (is_empty) {
      const bool has_comments = text.find('#') != std::string_view::npos;
      throw FileError(scenario_.file, 1,
                      has_comments ? "the file is empty but for comments" : "the file is empty");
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
    const std::string keyword = take_line_keyword(rest);
    if (keyword == "case") {
      start_case(rest);
    } else if (keyword == "model" || keyword == "set") {
      if (settled_) {
        throw InputError(keyword + " belongs before the first case or at the top of a case");
      }
      change_setup(line);
    } else {
      add_step(line);
    }
  }

  void warn(std::string text) {
    if (!text.empty()) scenario_.doubtful_lines.push_back({line_, std::move(text)});
  }

  void add_step(std::string_view line) {
    Case& target = settled_case();
    const auto read = [&target](std::string_view part) {
      return parse_statement(part, target.configuration);
    };
    const std::string_view statement = without_comment(line, read);
    target.steps.push_back({line_, read(statement)});
    const std::string_view comment = false_comment(statement, read);
    if (comment.empty()) return;
    warn(fmt::format(
        "'{}' is part of the statement; give a comment a line of its own, or write this # as <x23>",
        abridged(comment)));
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
    const std::string_view comment = false_comment_in_name(name);
    if (comment.empty()) return;
    warn(fmt::format("'{}' is part of the case's name; give a comment a line of its own",
                     abridged(comment)));
  }

  // What a `model` or `set` line says: a model, or else settings.
  Setup parse_setup(std::string_view line) const {
    require_ascii(line);
    if (take_line_keyword(line) == "model") return {&parse_model(line), {}};
    return {current_.setup.model, parse_settings(line, *current_.setup.model)};
  }

  void change_setup(std::string_view line) {
    line = without_comment(line, [this](std::string_view part) { parse_setup(part); });
    const Setup change = parse_setup(line);
    current_.setup.model = change.model;
    for (const Setting& setting : change.settings) {
      current_.setup.set(setting);
      current_.option_lines[setting.name] = line_;
      warn(doubt_about(setting, line));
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

std::string warnings_of(const Scenario& scenario, ScenarioUse use) {
  std::vector<Warning> warnings = scenario.doubtful_lines;
  for (const Case& test : scenario.cases) {
    if (use == ScenarioUse::Keys || std::any_of(test.steps.begin(), test.steps.end(), can_fail)) {
      continue;
    }
    warnings.push_back(
        {test.line, fmt::format("case '{}' checks nothing; add a statement such as reply or row",
                                abridged(test.name))});
  }
  std::stable_sort(warnings.begin(), warnings.end(),
                   [](const Warning& a, const Warning& b) { return a.line < b.line; });
  std::string lines;
  for (const Warning& each : warnings) {
    lines += located(scenario.file, each.line, "warning: " + each.text) + '\n';
  }
  return lines;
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
