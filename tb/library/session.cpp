#include "session.hpp"

#include <fmt/core.h>

#include <vector>

#include "scenario/statement_parser.hpp"
#include "scenario/trailing_comment.hpp"
#include "support/text_file.hpp"

namespace blockterm::bench {
namespace {

std::string at_line(size_t line, const std::exception& error) {
  return fmt::format("line {}: {}", line, error.what());
}

Statement parse_line(std::string_view line, const Configuration& configuration) {
  std::string_view rest = line;
  const std::string keyword = to_lower(take_keyword(rest));
  if (keyword == "model" || keyword == "set" || keyword == "case") {
    throw InputError(keyword + " needs a new Terminal, which takes the model and the options");
  }
  const auto read = [&](std::string_view part) { return parse_statement(part, configuration); };
  return read(without_comment(line, read));
}

std::vector<Step> parse_lines(std::string_view lines, const Configuration& configuration) {
  std::vector<Step> steps;
  size_t number = 0;
  const std::string text = decode_text(lines, "statements");
  for (const std::string_view line : trimmed_lines(text)) {
    ++number;
    if (line.empty() || line.front() == '#') continue;
    try {
      steps.push_back({number, parse_line(line, configuration)});
    } catch (const InputError& error) {
      throw InputError(at_line(number, error));
    }
  }
  return steps;
}

}  // namespace

Terminal::Session::Session(const Configuration& configuration, blockterm::Engine engine,
                           const RtlOptions& options)
    : configuration_(configuration),
      rig_(engine, options),
      runner_(configuration_, rig_.power_on(configuration_), engine == blockterm::Engine::Both) {}

template <typename Action>
auto Terminal::Session::act(const Statement& statement, Action action) {
  if (!failure_.empty()) throw CheckFailure("this terminal has failed before: " + failure_);
  rig_.note_in_waveform({++statements_, statement});
  try {
    return action();
  } catch (const CheckFailure& failure) {
    failure_ = failure.what();
    throw;
  }
}

void Terminal::Session::carry_out(const Statement& statement) {
  act(statement, [&] { runner_.run(statement); });
}

void Terminal::Session::perform_lines(std::string_view lines) {
  for (const Step& step : parse_lines(lines, configuration_)) {
    try {
      carry_out(step.statement);
    } catch (const CheckFailure& failure) {
      throw CheckFailure(at_line(step.line, failure));
    }
  }
}

std::optional<std::string> Terminal::Session::collect() {
  return act(parse("collect \"\""), [this] { return runner_.collect(); });
}

std::string Terminal::Session::row(int number) {
  const Statement check = parse(fmt::format("row {} \"\"", number));
  try {
    return runner_.row_text(std::get<statement::Row>(check).row);
  } catch (const CheckFailure& not_in_this_format) {
    throw InputError(not_in_this_format.what());
  }
}

Statement Terminal::Session::parse(std::string_view statement) const {
  return parse_statement(statement, configuration_);
}

}  // namespace blockterm::bench
