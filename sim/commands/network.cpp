// blockterm network: numbered traffic between a polling host and terminals on one line.
#include <fmt/core.h>

#include <algorithm>
#include <charconv>
#include <limits>
#include <numeric>

#include "commands/commands.hpp"
#include "kit/rtl_kit.hpp"
#include "network/terminal_core.hpp"
#include "network/traffic.hpp"
#include "output/progress.hpp"
#include "scenario/statement_parser.hpp"
#include "signals.hpp"
#include "support/errors.hpp"
#include "support/stop_request.hpp"
#include "support/text.hpp"

namespace blockterm {
namespace {

using namespace std::chrono_literals;

double parse_error_rate(const std::string& word) {
  constexpr double kHighest = 0.01;
  double rate = 0;
  const char* end = word.data() + word.size();
  const auto [stop, error] = std::from_chars(word.data(), end, rate);
  if (error == std::errc{} && stop == end && rate >= 0 && rate <= kHighest) return rate;
  throw InputError(
      fmt::format("the rate must be from 0 to {}, such as 1e-4, not '{}'", kHighest, word));
}

// The host and the operators need a multipoint terminal that can be typed on and that answers.
void require_usable(const Configuration& configuration) {
  const std::vector<Setting> needs = {{"procedure", "multipoint"},
                                      {"keyboard", "fitted"},
                                      {"security-lock", "off"},
                                      {"monitor", "off"},
                                      {"hold-receive", "off"}};
  for (const Setting& need : needs) {
    if (!configuration.is(need.name, need.value)) {
      throw InputError(fmt::format("--set: the network needs {}={}", need.name, need.value));
    }
  }
  if (!configuration.is("xmt-range", "standard") &&
      !configuration.is("xmt-range", "home-to-cursor")) {
    throw InputError("--set: the network needs xmt-range=standard or home-to-cursor");
  }
}

double in_milliseconds(Duration duration) {
  return std::chrono::duration<double, std::milli>(duration).count();
}

void print_tallies(const network::TrafficReport& report) {
  const auto row = [](const char* name, const auto& inquiries, const auto& replies) {
    fmt::print("{:<26}{:>9}{:>13}\n", name, inquiries, replies);
  };
  const network::Tally& in = report.inquiries;
  const network::Tally& out = report.replies;
  row("", "to host", "to terminal");
  row("sent", in.sent, out.sent);
  row("lost", in.lost, out.lost);
  row("duplicated, as allowed", in.allowed_duplicates, out.allowed_duplicates);
  row("duplicated otherwise", in.other_duplicates, out.other_duplicates);
  row("wrongly accepted", in.wrongly_accepted.size(), out.wrongly_accepted.size());
  for (const std::string& text : in.wrongly_accepted) {
    fmt::print("the host accepted \"{}\", which no terminal sent\n", printable(text));
  }
  for (const std::string& text : out.wrongly_accepted) {
    fmt::print("a terminal accepted \"{}\", which the host did not send\n", printable(text));
  }
}

void print_line(const network::TrafficReport& report, bool two_wire) {
  const auto row = [&](const char* name, const network::LineCounts& counts) {
    fmt::print(
        "{:<15}{:.1f} % in use, {} bit errors, {} collisions\n", name,
        100 * in_milliseconds(counts.occupied) / in_milliseconds(std::max(report.elapsed, 1us)),
        counts.bit_errors, counts.collisions);
  };
  row(two_wire ? "line" : "line out", report.outbound);
  if (!two_wire) row("line in", report.inbound);
  fmt::print("recovery       {} retries, {} repeats known by their number\n", report.retries,
             report.repeats_known_by_number);
  fmt::print("out of turn    {} requests to send\n", report.out_of_turn);
}

void print_response(const std::vector<Duration>& times) {
  if (times.empty()) return;
  const Duration total = std::accumulate(times.begin(), times.end(), Duration{});
  fmt::print("response time  mean {:.1f} ms, 95 % within {:.1f} ms, longest {:.1f} ms\n",
             in_milliseconds(total) / static_cast<double>(times.size()),
             in_milliseconds(times[times.size() * 95 / 100]), in_milliseconds(times.back()));
}

class NetworkCommand : public Command {
 public:
  std::string name() const override { return "network"; }
  std::string summary() const override {
    return "Measure response time, line use and errors with several terminals on one line";
  }

  std::vector<Argument> arguments() override {
    constexpr auto kLargest = std::numeric_limits<std::int64_t>::max();
    constexpr int kMostMessages = 1'000'000;
    return {
        {"--terminals", "N", fmt::format("Terminals on the line (default {})", terminals_),
         [this](const std::string& word) {
           terminals_ =
               static_cast<int>(parse_number(word, "the count", 1, network::kMostTerminals));
         }},
        {"--messages", "N",
         fmt::format("Inquiries and replies together, rounded up to pairs (default {})", messages_),
         [this](const std::string& word) {
           messages_ = parse_number(word, "the count", 1, kMostMessages);
         }},
        {"--bit-error-rate", "RATE", "The chance that a bit is inverted, such as 1e-4 (default 0)",
         [this](const std::string& word) { layout_.bit_error_rate = parse_error_rate(word); }},
        {"--cts-delay", "TIME",
         fmt::format("Of the data sets (default {}us)", layout_.cts_delay.count()),
         [this](const std::string& time) { layout_.cts_delay = parse_duration(time, 1s); }},
        {"--propagation", "TIME",
         fmt::format("Between the data sets, one way (default {}us)", layout_.propagation.count()),
         [this](const std::string& time) { layout_.propagation = parse_duration(time, 1s); }},
        {"--seed", "N", fmt::format("Decides the clocks and the errors (default {})", layout_.seed),
         [this](const std::string& word) {
           layout_.seed = parse_number(word, "the seed", 0, kLargest);
         }},
        {"--set", "NAME=VALUE", "Set an option of every terminal; repeatable; see `options`",
         [this](const std::string& text) {
           settings_.push_back(parse_setting(text));
           if (settings_.back().name == "address") {
             throw InputError("the network gives each terminal its address");
           }
         }},
    };
  }

  int run(const std::string& /*program*/) override {
    network::require_can_join(default_model());
    layout_.drops = network::separate_drops(default_model(), settings_, terminals_);
    const Configuration& first = layout_.drops[0][0];
    require_usable(first);

    catch_stop_signals();
    const network::TrafficReport report = measure();

    fmt::print("{} terminal{} at {} bit/s for {:.3f} s\n", terminals_, terminals_ == 1 ? "" : "s",
               first.baud(), in_milliseconds(report.elapsed) / 1000);
    print_response(report.response_times);
    print_line(report, !first.is("interface", "rs232"));
    print_tallies(report);
    if (report.interrupted) {
      fmt::print("interrupted; messages still on their way are not counted\n");
      throw Interrupted();
    }
    return report.clean() ? kSuccess : kCheckFailed;
  }

 private:
  network::TrafficReport measure() const {
    const std::int64_t inquiries = (messages_ + 1) / 2;
    const auto state = [inquiries](size_t replies) {
      return fmt::format("{} of {} messages", 2 * replies, 2 * inquiries);
    };
    Progress progress(state(0));
    return network::measure_traffic(layout_, inquiries,
                                    [&](size_t replies) { progress.update(state(replies)); });
  }

  int terminals_ = 4;
  std::int64_t messages_ = 40;
  network::Layout layout_;
  std::vector<Setting> settings_;
};

}  // namespace

std::unique_ptr<Command> network_command() { return std::make_unique<NetworkCommand>(); }

}  // namespace blockterm
