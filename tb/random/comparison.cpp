#include "random/comparison.hpp"

#include <algorithm>
#include <atomic>
#include <limits>
#include <sstream>
#include <utility>

#include "jobs/in_order.hpp"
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

struct PlayedTrial {
  size_t drawn_length;
  size_t length;  // less, where the run had fewer steps left
  Comparison found;
};

// A seed's trials, any of which can be played on any thread.
struct Trials {
  std::uint64_t seed;
  const Constraints& fixed;
  const MakeTerminal& make_fast;
  const MakeTerminal& make_checked;
  Traffic traffic = traffic_of(typical_model(fixed));
  Coverage nothing_counted = empty_coverage(fixed);

  const MakeTerminal& maker_for(size_t number) const {
    return make_checked && number % kTrialsPerChecked == 1 ? make_checked : make_fast;
  }

  PlayedTrial play(size_t number, size_t steps_left) const {
    Dice seeds(seed);
    seeds.skip(number - 1);
    Dice dice(seeds.next());
    const Setup setup = random_setup(fixed, dice);
    const size_t drawn_length = dice.between(kFewestSteps, kMostSteps);
    const size_t length = std::min(drawn_length, steps_left);
    Comparison found{nothing_counted};
    std::vector<Statement> played;
    try {
      const std::unique_ptr<Trial> trial = traffic.start(setup, maker_for(number), played);
      found.coverage.observe(trial->configuration());
      trial->play_randomly(length, dice, found.coverage);
    } catch (const CheckFailure& failure) {
      found.difference = Difference{setup, played, failure.what()};
    } catch (const Interrupted&) {
      found.interrupted = true;
    }
    found.steps = played.size();
    return {drawn_length, length, std::move(found)};
  }
};

void add_trial(Comparison trial, Comparison& run) {
  run.coverage.add(trial.coverage);
  run.steps += trial.steps;
  ++run.trials;
  run.difference = std::move(trial.difference);
  run.interrupted = trial.interrupted;
}

}  // namespace

Coverage empty_coverage(const Constraints& fixed) {
  const Model& model = typical_model(fixed);
  const Traffic traffic = traffic_of(model);
  return {traffic.widest_model != nullptr ? *traffic.widest_model : model, traffic.situations};
}

Comparison compare_randomly(std::uint64_t seed, size_t steps, const Constraints& fixed,
                            const MakeTerminal& make_fast, size_t first_trial,
                            const MakeTerminal& make_checked, const Execution& execution) {
  const Trials trials{seed, fixed, make_fast, make_checked};
  Comparison result{trials.nothing_counted};
  std::atomic<size_t> steps_left = steps;
  const auto accept = [&](PlayedTrial trial) {
    // One that began ahead of its turn could not know that the run's end would cut it short.
    if (trial.length != std::min(trial.drawn_length, steps_left.load())) {
      trial = trials.play(first_trial + result.trials, steps_left);
    }
    add_trial(std::move(trial.found), result);
    if (execution.on_trial) execution.on_trial(result);
    if (result.steps >= steps || result.difference || result.interrupted) return false;
    steps_left = steps - result.steps;
    return true;
  };
  run_in_order(
      std::numeric_limits<size_t>::max(), execution.threads,
      [&](size_t index, Turn&) { return trials.play(first_trial + index, steps_left); }, accept);
  if (!result.difference) return result;
  try {
    const MakeTerminal& make_terminal = trials.maker_for(first_trial + result.trials - 1);
    result.difference =
        shrink(*result.difference, make_terminal, execution.threads, execution.on_shrinking);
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
