// blockterm run: reads every scenario file, then runs their cases side by side.
#include <fmt/core.h>

#include <algorithm>
#include <cstdio>

#include "case_choice.hpp"
#include "commands/commands.hpp"
#include "failures/evidence.hpp"
#include "failures/replay.hpp"
#include "files/scenario_search.hpp"
#include "jobs/in_order.hpp"
#include "jobs_flag.hpp"
#include "left_out_cases.hpp"
#include "line/wording.hpp"
#include "link/posix.hpp"
#include "output/line_trace.hpp"
#include "output/progress.hpp"
#include "run_results.hpp"
#include "scenario/rig.hpp"
#include "signals.hpp"
#include "support/stop_request.hpp"
#include "support/text.hpp"
#include "support/text_file.hpp"
#include "terminal_flags.hpp"

namespace blockterm {
namespace {

Engine engine_named(const std::string& name) {
  const std::vector<std::string> names(kEngineNames.begin(), kEngineNames.end());
  const auto found = std::find(names.begin(), names.end(), to_lower(name));
  if (found != names.end()) return static_cast<Engine>(found - names.begin());
  throw InputError(fmt::format("unknown engine '{}'{}; the engines are both, rtl, golden", name,
                               did_you_mean(name, names)));
}

struct PlannedCase {
  const Scenario& scenario;
  const Case& test;
  bool last;  // so --png, --screen and --wave concern it
};

std::vector<PlannedCase> plan_of(const std::vector<Scenario>& scenarios) {
  std::vector<PlannedCase> plan;
  for (const Scenario& scenario : scenarios) {
    for (const Case& test : scenario.cases) plan.push_back({scenario, test, false});
  }
  plan.back().last = true;
  return plan;
}

struct EndedCase {
  const PlannedCase& planned;
  CaseResult result;
  bool interrupted;
  std::shared_ptr<Evidence> evidence;  // for --failures
};

class Run : public Command {
 public:
  std::string name() const override { return "run"; }
  std::string summary() const override { return "Run scenario files"; }

  std::vector<Argument> arguments() override {
    std::vector<Argument> all = {
        {"files", "FILE", "Scenario files (.scn), or directories to search for them",
         [this](const std::string& file) { files_.push_back(file); }},
        {"--engine", "both|rtl|golden", "both, the default, also holds the RTL to the golden model",
         [this](const std::string& name) { engine_ = engine_named(name); }},
        flag("--full-video", "Never stop the dot clock", flags_.rtl.full_video),
        check_sleep_flag(flags_.rtl),
        check_clocking_flag(flags_.rtl),
        text_option("--junit", "FILE", "Write the results as JUnit XML", junit_),
        text_option("--failures", "DIRECTORY",
                    "Leave a waveform, a view and a picture there for each failed case",
                    failures_path_),
        jobs_.argument(),
    };
    for (const std::vector<Argument>& more : {choice_.arguments(), flags_.arguments()}) {
      all.insert(all.end(), more.begin(), more.end());
    }
    return all;
  }

  int run(const std::string& program) override {
    program_ = program;
    if (engine_ == Engine::Golden && !flags_.rtl.wave_file.empty()) {
      throw InputError("--wave needs the RTL; the golden model has no signals");
    }
    catch_stop_signals();
    files_ = scenario_files(files_);
    for (const std::string& file : files_) flags_.guard.reads(file, "a scenario");
    if (!failures_path_.empty()) make_writable_directory(failures_path_);  // --junit may be in it
    flags_.declare_files();
    flags_.guard.writes(junit_, "--junit");
    std::vector<Scenario> scenarios = read_all();
    if (scenarios.size() < files_.size()) return kBadInput;
    scenarios = choice_.apply(scenarios);
    const std::string left_out = leave_out_other_models(scenarios);
    for (const Scenario& scenario : scenarios) require_earom_fits(scenario);

    flags_.with_earom(scenarios.front().cases.front().configuration);  // refuses a bad file

    if (!failures_path_.empty()) failures_.emplace(failures_path_);
    RunResults results(scenarios, junit_);
    flags_.devices.start_paper();
    try {
      run_cases(scenarios, results);
    } catch (const InputError& error) {
      results.abandon(error.what());
      throw;
    }
    fmt::print("{}", left_out);
    results.finish();
    throw_if_stop_requested();
    return results.all_passed() ? kSuccess : kCheckFailed;
  }

  void check_written() const override { flags_.require_whole_wave(); }

 private:
  // Reports the first fault of each bad file, and leaves that file out.
  std::vector<Scenario> read_all() const {
    const Setup base = flags_.setup();
    std::vector<Scenario> scenarios;
    for (const std::string& file : files_) {
      try {
        scenarios.push_back(read_scenario(file, base));
        fmt::print(stderr, "{}", warnings_of(scenarios.back()));
      } catch (const InputError& error) {
        fmt::print(stderr, "{}\n", error.what());
      }
    }
    return scenarios;
  }

  void require_earom_fits(const Scenario& scenario) const {
    for (const Case& test : scenario.cases) {
      try {
        flags_.require_earom_fits(test.configuration.model());
      } catch (const InputError& error) {
        throw FileError(scenario.file, test.line, error.what());
      }
    }
  }

  void run_cases(const std::vector<Scenario>& scenarios, RunResults& results) {
    const std::vector<PlannedCase> plan = plan_of(scenarios);
    Progress progress(results.progress());
    run_in_order(
        plan.size(), flags_.terminals_share_a_file() ? 1 : jobs_.count,
        [this, &plan](size_t number, Turn& turn) { return run_case(plan[number], turn); },
        [this, &results, &progress](const EndedCase& ended) {
          results.add(report(ended));
          progress.update(results.progress());
          return !ended.interrupted;
        });
  }

  // In the order of the cases, on the main thread.
  CaseResult report(const EndedCase& ended) {
    const PlannedCase& planned = ended.planned;
    CaseResult result = ended.result;
    fmt::print("{}", result.failure);
    if (ended.evidence) {
      const std::string kept =
          failures_->keep(planned.scenario.file, planned.test, result.failure, *ended.evidence);
      fmt::print("{}", kept);
      result.failure += kept;
    }
    std::fflush(stdout);
    if (ended.interrupted && !planned.last && !flags_.rtl.wave_file.empty()) {
      notice(flags_.rtl.wave_file + " was not written, since the last case did not start");
    }
    return result;
  }

  // A stop may come while the terminal is asked for its options. The case then ends at its start.
  Configuration traced_configuration(const Case& test) const {
    try {
      return flags_.trace ? flags_.in_force(test.configuration) : test.configuration;
    } catch (const Interrupted&) {
      return test.configuration;
    }
  }

  // What the terminal has stored is kept even if another file fails.
  std::optional<Failure> run_and_keep_earom(Rig& rig, const Case& test) const {
    const auto keep_earom = [this, &rig] {
      if (rig.terminal() != nullptr) flags_.keep_earom(rig.terminal()->screen());
    };
    std::optional<Failure> failure;
    try {
      failure = rig.run(test);
    } catch (const InputError&) {
      keep_earom();
      throw;
    }
    keep_earom();
    return failure;
  }

  // On any thread, beside other cases. It awaits its turn before it writes a file.
  EndedCase run_case(const PlannedCase& planned, Turn& turn) {
    RtlOptions options = flags_.rtl;
    if (!planned.last) options.wave_file.clear();
    if (!options.wave_file.empty()) turn.await();
    Case test = planned.test;
    test.configuration = flags_.with_earom(test.configuration);
    std::optional<CaseStart> case_start;
    if (failures_) case_start.emplace(test, engine_, options);
    const auto start = std::chrono::steady_clock::now();
    LineTrace trace(traced_configuration(test),
                    [&turn](std::string_view line) { turn.print(line); });
    if (flags_.trace) {
      turn.print(fmt::format("case {}\n", test.name));
      trace.attach(options);
    }
    Rig rig(engine_, options);
    std::optional<Failure> failure = run_and_keep_earom(rig, test);
    const std::chrono::duration<double> elapsed = std::chrono::steady_clock::now() - start;
    trace.flush();
    const bool interrupted = failure && failure->interrupted;
    if (planned.last || interrupted) {
      turn.await();
      const std::optional<Failure> in_showing = show(rig, test);
      if (!failure) failure = in_showing;
    }
    const std::string report = failure ? describe(*failure, planned.scenario, test) : "";
    EndedCase ended{planned, {test.name, test.line, elapsed.count(), report}, interrupted, nullptr};
    if (case_start && failure && !interrupted) {
      ended.evidence = case_start->gather(*failure, rig.terminal(), *failures_);
      ended.interrupted = !ended.evidence;
    }
    return ended;
  }

  // For --png and --screen. Drawing the frame may itself break a check.
  std::optional<Failure> show(Rig& rig, const Case& test) const {
    Terminal* const terminal = rig.terminal();
    if (terminal == nullptr) return std::nullopt;
    try {
      flags_.show(*terminal, character_set(test.configuration), test.configuration.model());
    } catch (const CheckFailure& error) {
      return Failure{test.line, error.what(), terminal->now(), symptom_of(error, nullptr),
                     trace_start({}, terminal->now())};
    }
    return std::nullopt;
  }

  std::string describe(const Failure& failure, const Scenario& scenario, const Case& test) const {
    if (failure.interrupted) {
      return fmt::format("{}:{}: case '{}' was interrupted at {}\n", scenario.file, failure.line,
                         test.name, milliseconds(failure.time));
    }
    return fmt::format(
        "{}:{}: FAILED case '{}' at {}: {}\n{}", scenario.file, failure.line, test.name,
        milliseconds(failure.time), failure.message,
        replay_lines(command_for(scenario, test), test.configuration.model(), failure, "  "));
  }

  // The golden model has no signals, so its failures are replayed beside the RTL.
  std::string command_for(const Scenario& scenario, const Case& test) const {
    std::string command = shell_word(program_) + " run " + shell_path(scenario.file);
    command += choice_.flag_for(scenario, test);
    if (engine_ == Engine::Rtl) command += " --engine rtl";
    if (flags_.rtl.full_video) command += " --full-video";
    return command + flags_.repeated();
  }

  std::string program_;
  std::vector<std::string> files_;
  Engine engine_ = Engine::Both;
  CaseChoice choice_;
  std::string junit_;
  std::string failures_path_;
  std::optional<FailureDirectory> failures_;
  JobsFlag jobs_;
  TerminalFlags flags_;
};

}  // namespace

std::unique_ptr<Command> run_command() { return std::make_unique<Run>(); }

}  // namespace blockterm
