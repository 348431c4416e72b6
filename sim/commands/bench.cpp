// blockterm bench: the speed of a busy terminal beside that of a bare VGA counter.
#include <fmt/core.h>
#include <sys/resource.h>

#include <algorithm>
#include <ctime>

#include "bench/bare_vga.hpp"
#include "bench/rtl_terminal.hpp"
#include "commands/commands.hpp"
#include "scenario/runner.hpp"
#include "scenario/statement_parser.hpp"
#include "terminal_flags.hpp"

namespace blockterm {
namespace {

// A terminal with a full screen, whose host rewrites the top rows for ever.
class BusyTerminal {
 public:
  BusyTerminal(const Configuration& configuration, bool video)
      : configuration_(configuration),
        terminal_(make_rtl_terminal(configuration, with_video(video))),
        runner_(configuration, *terminal_, false) {
    constexpr int kStreamCharacters = 1000;  // nearly all that a non-spatial memory holds
    const bool spatial = is_td(model()) || model().family == Family::M46;
    write(next_text(spatial ? model().rows * model().columns - 1 : kStreamCharacters));
  }

  // One message to the terminal, and from a TD the same one back. Returns the simulated time.
  Duration converse() {
    const Duration start = terminal_->now();
    const std::string text = next_text(2 * model().columns);
    write(text);
    play(fmt::format("row 1 \"{}\"", text.substr(0, model().columns)));
    if (is_td(model())) {
      play("key XMT");
      play(fmt::format("collect \"{}\"", text));
    }
    return terminal_->now() - start;
  }

 private:
  static RtlOptions with_video(bool video) {
    RtlOptions options;
    options.full_video = video;
    return options;
  }

  const Model& model() const { return configuration_.model(); }
  void play(const std::string& line) { runner_.run(parse_statement(line, configuration_)); }

  void write(const std::string& text) {
    play(fmt::format("{}{}\"", model().family == Family::M46 ? "host \"<x69>" : "send \"<DC4>",
                     text));
  }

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

// Simulated seconds for each second of processor time, round by round.
class Speeds {
 public:
  template <class Work>
  void measure(Work work) {
    const std::clock_t start = std::clock();
    const std::chrono::duration<double> simulated = work();
    rounds_.push_back(simulated.count() * CLOCKS_PER_SEC /
                      static_cast<double>(std::clock() - start));
  }

  double median() {
    std::sort(rounds_.begin(), rounds_.end());
    return (rounds_[rounds_.size() / 2] + rounds_[(rounds_.size() - 1) / 2]) / 2;
  }

 private:
  std::vector<double> rounds_;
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
    all.push_back(flag("--json", "Print one JSON object", json_));
    return all;
  }

  int run(const std::string& /*program*/) override {
    constexpr int kBareFrames = 20;
    const Setup setup = terminal_.setup();
    const Configuration configuration(*setup.model, setup.settings);
    BusyTerminal with_video(configuration, true);
    BusyTerminal line_only(configuration, false);
    Speeds video, line, ceiling;
    for (std::int64_t round = 0; round < rounds_; ++round) {
      video.measure([&] { return with_video.converse(); });
      ceiling.measure([] { return run_bare_vga(kBareFrames); });
      line.measure([&] { return line_only.converse(); });
    }
    report(setup.model->name, video.median(), line.median(), ceiling.median());
    return kSuccess;
  }

 private:
  void report(const std::string& model, double video, double line, double ceiling) const {
    if (json_) {
      fmt::print(
          "{{\"model\": \"{}\", \"rounds\": {}, \"video_realtime\": {:.3f}, \"line_realtime\": "
          "{:.3f}, \"ceiling_realtime\": {:.3f}, \"peak_memory_mb\": {:.1f}}}\n",
          model, rounds_, video, line, ceiling, peak_megabytes());
      return;
    }
    fmt::print("{}, median of {} rounds, in multiples of real time\n", model, rounds_);
    fmt::print("video_realtime    {:5.2f}  every dot drawn; {:.2f} of the ceiling\n", video,
               video / ceiling);
    fmt::print("line_realtime     {:5.2f}  dot clock stopped; {:.2f} of the ceiling\n", line,
               line / ceiling);
    fmt::print("ceiling_realtime  {:5.2f}  a bare VGA counter\n", ceiling);
    fmt::print("peak memory       {:5.1f}  MB\n", peak_megabytes());
  }

  TerminalFlags terminal_;
  std::int64_t rounds_ = 9;
  bool json_ = false;
};

}  // namespace

std::unique_ptr<Command> bench_command() { return std::make_unique<BenchCommand>(); }

}  // namespace blockterm
