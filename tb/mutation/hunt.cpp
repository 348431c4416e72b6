#include "mutation/hunt.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <cmath>
#include <fstream>
#include <sstream>

#include "support/errors.hpp"

namespace blockterm::mutation {
namespace {

constexpr double kLongestTest = 600;
constexpr const char* kRuns = "runs.tsv";

}  // namespace

// A line of the file is one of these, and then a full stop, so that one cut short is ignored:
//   survey   FINGERPRINT  SECONDS  EFFECTS  TEST
//   VERDICT  FINGERPRINT  FAULT    GROUP    TEST
Hunt::Hunt(std::vector<Test> tests, Path work) : tests_(std::move(tests)), work_(std::move(work)) {
  for (const std::string& line : lines_of(work_ / kRuns)) {
    std::vector<std::string> fields;
    std::istringstream stream(line);
    for (std::string field; std::getline(stream, field, '\t');) fields.push_back(field);
    if (fields.size() == 6 && fields[5] == ".") learn(fields);
  }
}

void Hunt::learn(const std::vector<std::string>& fields) {
  if (fields[0] == "survey") {
    Survey& survey = surveys_[fields[1]];
    survey.seconds = std::stod(fields[2]);
    std::istringstream effects(fields[3]);
    for (int number = 0; effects >> number;) effects >> survey.effects[number];
    return;
  }
  runs_[fields[2]][fields[1]] = fields[0];
  if (fields[0] == "passed") return;
  last_catcher_[fields[2]] = fields[4];
  catches_[fields[3]].insert(fields[2]);
}

void Hunt::record(const std::vector<std::string>& fields) {
  std::string line;
  for (const std::string& field : fields) line += field + '\t';
  if (!(std::ofstream(work_ / kRuns, std::ios::app) << line << ".\n" << std::flush)) {
    throw InputError("cannot write " + (work_ / kRuns).string());
  }
  learn(fields);
}

const Hunt::Survey& Hunt::survey(const Test& test) {
  if (surveys_.count(test.fingerprint) == 0) {
    const Path file = work_ / "effects.txt", log = work_ / "test.log";
    remove(file);
    const Outcome outcome = run(test.command, "FAULT_EFFECTS=" + file.string(), kLongestTest, log);
    if (outcome.verdict != "passed") {
      throw CheckFailure(fmt::format("'{}' {} with no fault on:\n{}", test.name, outcome.verdict,
                                     contents_of(log)));
    }
    std::string effects = contents_of(file);
    std::replace(effects.begin(), effects.end(), '\n', ' ');
    record({"survey", test.fingerprint, std::to_string(outcome.seconds), effects, test.name});
  }
  return surveys_.at(test.fingerprint);
}

bool Hunt::catches(const Test& test, int number, const Fault& fault) {
  if (runs_[fault.name].count(test.fingerprint) == 0) {
    const double patience = 30 + 10 * survey(test).seconds;
    const Outcome outcome =
        run(test.command, fmt::format("FAULT={}", number), patience, work_ / "test.log");
    record({outcome.verdict, test.fingerprint, fault.name, test.group, test.name});
  }
  return runs_[fault.name][test.fingerprint] != "passed";
}

// A guess at the chance of a catch for each second. It only orders the tests.
double Hunt::promise(const Test& test, int number, const Fault& fault) {
  const std::string folder = fault.file.substr(0, fault.file.find('/') + 1);
  double kinship = 1;
  for (const std::string& caught : catches_[test.group]) {
    kinship += caught.rfind(fault.file, 0) == 0 ? 4 : caught.rfind(folder, 0) == 0 ? 0.5 : 0;
  }
  const double seconds = survey(test).seconds + 0.02;
  return kinship * std::pow(survey(test).effects.at(number) / seconds, 0.3) / seconds;
}

Hunt::Result Hunt::pursue(int number, const Fault& fault, double most_seconds) {
  const auto caught_by = [&](const Test& test) {
    return Result{runs_[fault.name][test.fingerprint], test.name};
  };
  for (const Test& test : tests_) {
    if (test.name != last_catcher_[fault.name]) continue;
    if (catches(test, number, fault)) return caught_by(test);
  }

  std::vector<std::pair<const Test*, double>> left;
  for (const Test& test : tests_) {
    if (survey(test).effects.count(number) == 0) continue;
    left.emplace_back(&test, promise(test, number, fault));
  }
  const size_t covering = left.size();
  for (double spent = 0; !left.empty();) {
    if (spent >= most_seconds) {
      return {"undecided", fmt::format("{} of {} tests are left", left.size(), covering)};
    }
    const auto best = std::max_element(left.begin(), left.end(),
                                       [](auto a, auto b) { return a.second < b.second; });
    const Test& test = *best->first;
    left.erase(best);
    if (runs_[fault.name].count(test.fingerprint) == 0) spent += survey(test).seconds;
    if (catches(test, number, fault)) return caught_by(test);
    for (auto& [other, promise] : left) promise *= other->group == test.group ? 0.8 : 1;
  }
  return {"passed", fmt::format("{} tests cover it", covering)};
}

}  // namespace blockterm::mutation
