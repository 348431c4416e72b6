#include "random/comparison.hpp"

#include <algorithm>
#include <sstream>

#include "families/td/traffic/random_host.hpp"
#include "families/td/traffic/random_operator.hpp"
#include "random/plain_trial.hpp"
#include "support/errors.hpp"
#include "support/stop_request.hpp"

namespace blockterm::fuzz {
namespace {

// Short trials try many options and shrink quickly; the time limit ends those on slow lines.
constexpr int kFewestSteps = 40, kMostSteps = 260;
constexpr size_t kTrialsPerChecked = 4;
constexpr Duration kMostLineTime = std::chrono::seconds(1);

// A TD830's slow line is the TD820's, which costs half as much to simulate.
bool has_line_time(const Trial& trial) {
  constexpr int kSlowBaud = 4800;
  const bool costly = trial.behaviour().td830() && trial.configuration().baud() <= kSlowBaud;
  return trial.time_on_line() < (costly ? kMostLineTime / 4 : kMostLineTime);
}

void run_trial(Trial& trial, size_t steps, Dice& dice, Coverage& coverage) {
  RandomOperator at_keyboard(trial, dice, coverage);
  RandomHost host(trial, dice, at_keyboard, coverage);
  const int keyboard_share = dice.pick({20, 55, 75});
  while (!trial.ended() && trial.steps() < steps && has_line_time(trial)) {
    if (dice.percent(keyboard_share)) {
      at_keyboard.act();
    } else if (dice.percent(55)) {
      host.deliver();
    } else if (dice.percent(80)) {
      host.fetch();
    } else {
      host.garble_then_poll();
    }
  }
}

}  // namespace

Comparison compare_randomly(std::uint64_t seed, size_t steps, const Constraints& fixed,
                            const MakeTerminal& make_fast, size_t first_trial,
                            const MakeTerminal& make_checked) {
  MakeTerminal make_terminal;
  Comparison result;
  const bool plain = fixed.model != nullptr && !is_td(*fixed.model);
  if (plain) result.coverage = Coverage(*fixed.model, traffic_of(*fixed.model).situations);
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
      if (plain) {
        PlainTrial trial(setup, make_terminal, played);
        result.coverage.observe(trial.configuration());
        traffic_of(*setup.model).play(trial, length, dice, result.coverage);
      } else {
        Trial trial(setup, make_terminal, played,
                    [&result](const Trial& each, const Outcome& outcome) {
                      result.coverage.observe(each, outcome);
                    });
        result.coverage.observe(trial.configuration());
        run_trial(trial, length, dice, result.coverage);
      }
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
