#include "random/comparison.hpp"

#include <algorithm>
#include <sstream>

#include "random/traffic.hpp"
#include "support/errors.hpp"
#include "support/stop_request.hpp"

namespace blockterm::fuzz {
namespace {

// Short trials try many options and shrink quickly; a family's time limit ends those on slow lines.
constexpr int kFewestSteps = 40, kMostSteps = 260;
constexpr size_t kTrialsPerChecked = 4;

// All the models of a run are of this one's family.
const Model& typical_model(const Constraints& fixed) {
  return fixed.model != nullptr ? *fixed.model : model_named(kDefaultModel);
}

}  // namespace

Coverage empty_coverage(const Constraints& fixed) {
  const Model& model = typical_model(fixed);
  const Traffic traffic = traffic_of(model);
  return {traffic.widest_model != nullptr ? *traffic.widest_model : model, traffic.situations};
}

Comparison compare_randomly(std::uint64_t seed, size_t steps, const Constraints& fixed,
                            const MakeTerminal& make_fast, size_t first_trial,
                            const MakeTerminal& make_checked) {
  const Traffic traffic = traffic_of(typical_model(fixed));
  Comparison result{empty_coverage(fixed)};
  MakeTerminal make_terminal;
  Dice seeds(seed);
  seeds.skip(first_trial - 1);
  while (result.steps < steps && !result.difference && !result.interrupted) {
    const bool checked = make_checked && (first_trial + result.trials) % kTrialsPerChecked == 1;
    make_terminal = checked ? make_checked : make_fast;
    Dice dice(seeds.next());
    const Setup setup = random_setup(fixed, dice);
    const size_t length =
        std::min<size_t>(dice.between(kFewestSteps, kMostSteps), steps - result.steps);
    std::vector<Statement> played;
    try {
      const std::unique_ptr<Trial> trial = traffic.start(setup, make_terminal, played);
      result.coverage.observe(trial->configuration());
      trial->play_randomly(length, dice, result.coverage);
    } catch (const CheckFailure& failure) {
      result.difference = Difference{setup, played, failure.what()};
    } catch (const Interrupted&) {
      result.interrupted = true;
    }
    result.steps += played.size();
    ++result.trials;
  }
  try {
    if (result.difference) result.difference = shrink(*result.difference, make_terminal);
  } catch (const Interrupted&) {
    result.interrupted = true;
  }
  return result;
}

std::string scenario_of(const Difference& difference) {
  std::string source;
  std::istringstream description(difference.description);
  for (std::string line; std::getline(description, line);) source += "# " + line + '\n';
  return source + scenario_source(difference.setup, difference.statements);
}

}  // namespace blockterm::fuzz
