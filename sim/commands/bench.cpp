// blockterm bench: the speed of a busy terminal beside that of a bare VGA counter.
#include <fmt/core.h>
#include <sys/resource.h>

#include <algorithm>
#include <ctime>

#include "bench/bare_vga.hpp"
#include "bench/rtl_terminal.hpp"
#include "commands/commands.hpp"
#include "kit/family_kit.hpp"
#include "output/progress.hpp"
#include "scenario/runner.hpp"
#include "scenario/statement_parser.hpp"
#include "signals.hpp"
#include "terminal_flags.hpp"

namespace blockterm {
namespace {

// A terminal with a full screen, whose host rewrites the top rows for ever.
class BusyTerminal {
 public:
  BusyTerminal(const Configuration& configuration, bool video, Clocking clocking)
      : configuration_(configuration),
        terminal_(make_rtl_terminal(configuration, options_for(video, clocking))),
        runner_(configuration, *terminal_, false) {
    write(next_text(workload().characters.value_or(model().rows * model().columns - 1)));
  }

  // One message to the terminal, and perhaps the same one back. Returns the simulated time.
  Duration converse() {
    const Duration start = terminal_->now();
    const std::string text = next_text(2 * model().columns);
    write(text);
    play(fmt::format("row 1 \"{}\"", text.substr(0, model().columns)));
    if (workload().sends_back) {
      play("key XMT");
      play(fmt::format("collect \"{}\"", text));
    }
    return terminal_->now() - start;
  }

 private:
  static RtlOptions options_for(bool video, Clocking clocking) {
    RtlOptions options;
    options.full_video = video;
    options.clocking = clocking;
    return options;
  }

  const Model& model() const { return configuration_.model(); }
  const Workload& workload() const { return kit_of(model()).workload; }
  void play(const std::string& line) { runner_.run(parse_statement(line, configuration_)); }

  void write(const std::string& text) { play(workload().opening + text + '"'); }

  std::string next_text(int length) {
    constexpr std::string_view kSource = "PACK MY BOX WITH 5 DOZEN JUGS, AT 1,437.80 EACH. ";
    std::string text;
    while (length-- > 0) text += kSource[place_++ % kSource.size()];
    return text;
  }

  Configuration configuration_;
  std::unique_ptr<Terminal> terminal_;
  Runner runner_;
  size_t place_ = 0;
};

// Simulated seconds for each second of processor time.
struct Figure {
  std::string name;
  std::string meaning;
  std::function<Duration()> work;  // returns the simulated time
  std::vector<double> rounds{};    // in rising order

  void measure() {
    const std::clock_t start = std::clock();
    const std::chrono::duration<double> simulated = work();
    const auto spent = static_cast<double>(std::clock() - start) / CLOCKS_PER_SEC;
    rounds.push_back(simulated.count() / spent);
    std::sort(rounds.begin(), rounds.end());
  }

  double median() const {
    return (rounds[rounds.size() / 2] + rounds[(rounds.size() - 1) / 2]) / 2;
  }
};

double peak_megabytes() {
  rusage usage{};
  getrusage(RUSAGE_SELF, &usage);
  return static_cast<double>(usage.ru_maxrss) / 1024;
}

class BenchCommand : public Command {
 public:
  std::string name() const override { return "bench"; }
  std::string summary() const override { return "Measure the simulation's speed"; }

  std::vector<Argument> arguments() override {
    std::vector<Argument> all = terminal_.setup_arguments();
    all.push_back({"--rounds", "N",
                   fmt::format("Measurements of each figure (default {})", rounds_),
                   [this](const std::string& word) {
                     rounds_ = parse_number(word, "the count", 1, 10'000);
                   }});
    all.push_back(clocking_option(terminal_.rtl));
    all.push_back(flag("--json", "Print one JSON object", json_));
    return all;
  }

  int run(const std::string& /*program*/) override {
    constexpr int kBareFrames = 20;
    const Setup setup = terminal_.setup();
    const Configuration configuration(*setup.model, setup.settings);
    catch_stop_signals();
    Progress progress("filling the screen");
    const Clocking clocking = terminal_.rtl.clocking;
    BusyTerminal with_video(configuration, true, clocking);
    BusyTerminal line_only(configuration, false, clocking);
    std::vector<Figure> figures = {
        {"video_realtime", "every dot drawn", [&] { return with_video.converse(); }},
        {"line_realtime", "dot clock stopped", [&] { return line_only.converse(); }},
        {"ceiling_realtime", "a bare VGA counter, clocked through eval()",
         [] { return run_bare_vga(kBareFrames, Clocking::Evaluated); }},
        {"direct_realtime", "that counter, clocked as the terminal is",
         [&] { return run_bare_vga(kBareFrames, clocking); }},
    };
    for (std::int64_t round = 0; round < rounds_; ++round) {
      progress.update(fmt::format("{} of {} rounds", round, rounds_));
      for (Figure& figure : figures) figure.measure();
    }
    report(setup.model->name, figures);
    return kSuccess;
  }

 private:
  void report(const std::string& model, const std::vector<Figure>& figures) const {
    const std::string_view clocking = name_of(clocking_in_force(terminal_.rtl.clocking));
    if (json_) {
      fmt::print("{{\"model\": \"{}\", \"rounds\": {}", model, rounds_);
      for (const Figure& each : figures) fmt::print(", \"{}\": {:.3f}", each.name, each.median());
      fmt::print(", \"peak_memory_mb\": {:.1f}", peak_megabytes());
      fmt::print(", \"verilator\": \"{}\", \"clocking\": \"{}\"}}\n", verilator_version(),
                 clocking);
      return;
    }
    fmt::print("{}, in multiples of real time, median of {}\n", model, rounds_);
    for (const Figure& each : figures) {
      fmt::print("{:16} {:6.2f}  {}\n", each.name, each.median(), each.meaning);
    }
    fmt::print("{:16} {:6.1f}  MB\n", "peak memory", peak_megabytes());
    fmt::print("Verilator {}, {} clocking\n", verilator_version(), clocking);
  }

  TerminalFlags terminal_;
  std::int64_t rounds_ = 9;
  bool json_ = false;
};

}  // namespace

std::unique_ptr<Command> bench_command() { return std::make_unique<BenchCommand>(); }

}  // namespace blockterm
