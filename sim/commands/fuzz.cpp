// blockterm fuzz: random traffic and keys, the RTL against the golden model.
#include <fmt/core.h>

#include <cstdio>
#include <limits>
#include <random>

#include "bench/rtl_terminal.hpp"
#include "commands/commands.hpp"
#include "failures/replay.hpp"
#include "files/file_guard.hpp"
#include "jobs_flag.hpp"
#include "kit/rtl_kit.hpp"
#include "output/output_file.hpp"
#include "output/progress.hpp"
#include "random/comparison.hpp"
#include "scenario/rig.hpp"
#include "scenario/statement_parser.hpp"
#include "signals.hpp"
#include "support/stop_request.hpp"
#include "support/text.hpp"
#include "terminal_flags.hpp"

namespace blockterm {
namespace {

constexpr auto kLargestCount = std::numeric_limits<std::int64_t>::max();

fuzz::MakeTerminal rtl_maker(RtlOptions options, bool assertions) {
  options.assertions = assertions;
  return [options](const Configuration& each) { return make_rtl_terminal(each, options); };
}

// As the replay will meet it, with the assertions on. After a request to stop nothing is known of
// it.
Failure failure_of(const Case& test) {
  RtlOptions options;
  options.assertions = true;
  return Rig(Engine::Both, options).run(test).value_or(Failure{});
}

class FuzzCommand : public Command {
 public:
  std::string name() const override { return "fuzz"; }
  std::string summary() const override {
    return "Hold the RTL to the golden model under random traffic and keys";
  }

  std::vector<Argument> arguments() override {
    return {
        {"--seed", "N|random", fmt::format("Decides the whole run (default {})", seed_),
         [this](const std::string& word) { take_seed(word); }},
        {"--steps", "N", fmt::format("Statements to play (default {})", steps_),
         [this](const std::string& word) {
           steps_ = parse_number(word, "the count", 1, kLargestCount);
         }},
        {"--first-trial", "N", "Leave out the seed's trials before this one",
         [this](const std::string& word) {
           first_trial_ = parse_number(word, "the trial", 1, kLargestCount);
         }},
        {"--model", "MODEL", "Only this terminal; see `models`",
         [this](const std::string& model) { fixed_.model = &model_named(model); }},
        {"--set", "NAME=VALUE", "Power up with this option and draw the others; repeatable",
         [this](const std::string& text) { fixed_.settings.push_back(parse_setting(text)); }},
        text_option("--save", "FILE.scn", "Where a difference goes (default fuzz-SEED.scn)", file_),
        check_sleep_flag(rtl_),
        check_clocking_flag(rtl_),
        clocking_option(rtl_),
        jobs_.argument(),
    };
  }

  int run(const std::string& program) override {
    if (fixed_.model != nullptr) require_built(*fixed_.model);
    if (file_.empty()) file_ = fmt::format("fuzz-{}.scn", seed_);
    FileGuard guard;
    guard.writes(file_, "--save", FileKind::Finding);
    catch_stop_signals();
    if (seed_was_drawn_) {
      fmt::print("seed {}\n", seed_);
      std::fflush(stdout);  // so that not even a crash loses it
    }
    const fuzz::Comparison result = compare();
    if (result.difference) {
      report_difference(*result.difference, result, program);
    } else {
      fmt::print("{}seed {}: {}no difference in {} steps from {} power-ons\n",
                 result.coverage.report(), seed_, result.interrupted ? "interrupted; " : "",
                 result.steps, result.trials);
    }
    if (!result.difference && !result.interrupted) return kSuccess;
    const std::string seed = seed_was_drawn_ ? fmt::format("--seed {} ", seed_) : "";
    fmt::print("resume   add {}--first-trial {}\n", seed, first_trial_ + result.trials - 1);
    if (result.interrupted) throw Interrupted();
    return kCheckFailed;
  }

 private:
  void take_seed(const std::string& word) {
    seed_was_drawn_ = to_lower(word) == "random";
    try {
      seed_ = seed_was_drawn_ ? std::random_device()()
                              : parse_number(word, "the seed", 0, kLargestCount);
    } catch (const InputError& error) {
      throw InputError(std::string(error.what()) + "; 'random' draws one");
    }
  }

  fuzz::Comparison compare() const {
    const auto state = [this](size_t steps) {
      return fmt::format("{} of {} steps", steps, steps_);
    };
    Progress progress(state(0));
    fuzz::Execution execution;
    execution.threads = jobs_.count;
    execution.on_trial = [&](const fuzz::Comparison& so_far) {
      progress.update(state(so_far.steps));
    };
    execution.on_shrinking = [&progress](size_t statements, size_t steps) {
      progress.update(fmt::format("shrinking a difference: {} statements left, {} steps replayed",
                                  statements, steps));
    };
    return fuzz::compare_randomly(seed_, steps_, fixed_, rtl_maker(rtl_, /*assertions=*/false),
                                  first_trial_, rtl_maker(rtl_, /*assertions=*/true), execution);
  }

  void report_difference(const fuzz::Difference& difference, const fuzz::Comparison& result,
                         const std::string& program) const {
    const std::string scenario = fuzz::scenario_of(difference);
    fmt::print("seed {}: a difference at step {}, {}\n\n{}\n", seed_, result.steps,
               result.interrupted ? "interrupted before it was shrunk" : "shrunk to", scenario);
    write_file(file_, std::string(kFindingHeading) + scenario);
    const Case test = parse_scenario(scenario, file_).cases.front();
    const std::string command = shell_word(program) + " run " + shell_path(file_) + " --trace";
    fmt::print("{}", replay_lines(command, test.configuration.model(), failure_of(test), ""));
  }

  std::uint64_t seed_ = 1;
  bool seed_was_drawn_ = false;
  size_t steps_ = 10000;
  size_t first_trial_ = 1;
  fuzz::Constraints fixed_{only_model(), {}};
  std::string file_;
  RtlOptions rtl_;
  JobsFlag jobs_;
};

}  // namespace

std::unique_ptr<Command> fuzz_command() { return std::make_unique<FuzzCommand>(); }

}  // namespace blockterm
