// blockterm fuzz: random traffic and keys, the RTL against the golden model.
#include <fmt/core.h>

#include <limits>

#include "bench/rtl_terminal.hpp"
#include "commands/commands.hpp"
#include "files/file_guard.hpp"
#include "output/output_file.hpp"
#include "output/wave_views.hpp"
#include "random/comparison.hpp"
#include "scenario/statement_parser.hpp"
#include "signals.hpp"
#include "support/stop_request.hpp"

namespace blockterm {
namespace {

fuzz::MakeTerminal rtl_maker(bool assertions) {
  RtlOptions options;
  options.assertions = assertions;
  return [options](const Configuration& each) { return make_rtl_terminal(each, options); };
}

class FuzzCommand : public Command {
 public:
  std::string name() const override { return "fuzz"; }
  std::string summary() const override {
    return "Hold the RTL to the golden model under random traffic and keys";
  }

  std::vector<Argument> arguments() override {
    constexpr auto kLargest = std::numeric_limits<std::int64_t>::max();
    return {
        {"--seed", "N", fmt::format("Decides the whole run (default {})", seed_),
         [this](const std::string& word) { seed_ = parse_number(word, "the seed", 0, kLargest); }},
        {"--steps", "N", fmt::format("Statements to play (default {})", steps_),
         [this](const std::string& word) {
           steps_ = parse_number(word, "the count", 1, kLargest);
         }},
        {"--first-trial", "N", "Leave out the seed's trials before this one",
         [this](const std::string& word) {
           first_trial_ = parse_number(word, "the trial", 1, kLargest);
         }},
        {"--model", "MODEL", "Only this terminal; see `models`",
         [this](const std::string& model) { fixed_.model = &model_named(model); }},
        {"--set", "NAME=VALUE", "Power up with this option and draw the others; repeatable",
         [this](const std::string& text) { fixed_.settings.push_back(parse_setting(text)); }},
        text_option("--save", "FILE.scn", "Where a difference goes (default fuzz-SEED.scn)", file_),
    };
  }

  int run(const std::string& program) override {
    if (file_.empty()) file_ = fmt::format("fuzz-{}.scn", seed_);
    FileGuard guard;
    guard.writes(file_, "--save", FileKind::Finding);
    catch_stop_signals();
    const fuzz::Comparison result =
        fuzz::compare_randomly(seed_, steps_, fixed_, rtl_maker(/*assertions=*/false), first_trial_,
                               rtl_maker(/*assertions=*/true));
    if (result.difference) {
      report_difference(*result.difference, result, program);
    } else {
      fmt::print("{}seed {}: {}no difference in {} steps from {} power-ons\n",
                 result.coverage.report(), seed_, result.interrupted ? "interrupted; " : "",
                 result.steps, result.trials);
    }
    if (!result.difference && !result.interrupted) return kSuccess;
    fmt::print("resume   add --first-trial {}\n", first_trial_ + result.trials - 1);
    if (result.interrupted) throw Interrupted();
    return kCheckFailed;
  }

 private:
  void report_difference(const fuzz::Difference& difference, const fuzz::Comparison& result,
                         const std::string& program) const {
    const std::string scenario = fuzz::scenario_of(difference);
    fmt::print("seed {}: a difference at step {}, {}\n\n{}\n", seed_, result.steps,
               result.interrupted ? "interrupted before it was shrunk" : "shrunk to", scenario);
    write_file(file_, std::string(kFindingHeading) + scenario);
    fmt::print("replay   {} run {} --trace --wave failure.fst\n", shell_word(program),
               shell_word(file_));
    fmt::print("view     {}\n", view_command("failure.fst", "line"));
  }

  std::uint64_t seed_ = 1;
  size_t steps_ = 10000;
  size_t first_trial_ = 1;
  fuzz::Constraints fixed_;
  std::string file_;
};

}  // namespace

std::unique_ptr<Command> fuzz_command() { return std::make_unique<FuzzCommand>(); }

}  // namespace blockterm
