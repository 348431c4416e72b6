#include "network/traffic.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <deque>
#include <optional>
#include <utility>

#include "line/dialects.hpp"
#include "network/character_framing.hpp"
#include "support/ascii.hpp"
#include "support/errors.hpp"

namespace blockterm::network {
namespace {

using namespace ascii;
using namespace std::chrono_literals;

constexpr int kNaksPerPoll = 3;
constexpr int kIdleRoundsAllowed = 200;

struct Station {
  bool numbered() const { return !dialect.rules().numbers.empty(); }

  MultipointDialect dialect;
  std::string last_number;
  std::deque<std::string> replies;  // the host's queue
  std::string inquiry{};            // the operator's latest
};

// Noise may come first. Two damaged characters can cancel in the check, so they are looked for.
std::optional<Answer> find_message(std::string_view received, const Station& station) {
  const size_t start = received.find(SOH + station.dialect.rules().address);
  if (start == std::string_view::npos) return std::nullopt;
  Answer answer = station.dialect.parse(received.substr(start));
  if (answer.kind != Answer::Kind::Message ||
      answer.number.size() != station.dialect.number(0).size() ||
      (answer.number + answer.text).find(kDamaged) != std::string::npos) {
    return std::nullopt;
  }
  return answer;
}

// Long enough for the slowest answer to start: a page's editing, CTS and a few characters.
Duration patience_for(const Layout& layout) {
  constexpr int kBits = 80;
  const Configuration& terminal = layout.drops.at(0).at(0);
  Duration patience =
      3ms + layout.cts_delay + 2 * layout.propagation + Duration(1s) * kBits / terminal.baud();
  if (!terminal.is("internal-cts", "off") || terminal.is("speed-dial", "5")) patience += 270ms;
  return patience;
}

class Traffic {
 public:
  Traffic(Network& network, const Layout& layout, std::int64_t inquiries, OnReply on_reply)
      : network_(network),
        on_reply_(std::move(on_reply)),
        patience_(patience_for(layout)),
        inquiries_left_(inquiries) {
    for (const Chain& chain : layout.drops) {
      stations_.push_back({MultipointDialect(LineRules::of(chain.at(0))), {}, {}});
    }
  }

  TrafficReport play() {
    for (size_t i = 0; i < stations_.size(); ++i) {
      ++operators_at_work_;
      network_.spawn([this, i](Network&) { operate(i); });
    }
    for (size_t i = 0; operators_at_work_ > 0; i = (i + 1) % stations_.size()) {
      if (i == 0 && ++idle_rounds_ > kIdleRoundsAllowed) {
        throw CheckFailure(
            fmt::format("no reply has got through in {} rounds of polling", kIdleRoundsAllowed));
      }
      const std::int64_t before = requests_of_all_but(i);
      poll(i);
      if (!stations_[i].replies.empty()) deliver_reply(i);
      report_.out_of_turn += requests_of_all_but(i) - before;
    }
    return report();
  }

  TrafficReport report_so_far() {
    for (const Station& station : stations_) {
      inquiries_.withdraw(station.inquiry);
      replies_.withdraw(reply_to(station.inquiry));
    }
    report_.interrupted = true;
    return report();
  }

 private:
  static std::string reply_to(const std::string& inquiry) { return "R" + inquiry; }

  TrafficReport report() {
    report_.inquiries = inquiries_.tally();
    report_.replies = replies_.tally();
    std::sort(report_.response_times.begin(), report_.response_times.end());
    report_.elapsed = network_.now() - start_;
    report_.outbound = network_.counts(Direction::Outbound);
    report_.inbound = network_.counts(Direction::Inbound);
    return report_;
  }

  void operate(size_t terminal) {
    while (inquiries_left_ > 0) {
      --inquiries_left_;
      const std::string inquiry = fmt::format("Q{:05}", ++serial_);
      inquiries_.sent(inquiry);
      stations_[terminal].inquiry = inquiry;
      network_.enter(terminal, inquiry);
      await_reply(terminal);
    }
    --operators_at_work_;
  }

  // A terminal shows that it has accepted a message by going from Receive to Local.
  void await_reply(size_t terminal) {
    constexpr Duration kGlance = 100us;
    const Duration start = network_.now();
    for (;; network_.wait(kGlance)) {
      if (network_.lamp(terminal, Lamp::Local)) {
        const std::string row = network_.top_row(terminal);
        if (!replies_.accepted(row.substr(0, row.find(ETX)))) break;
        network_.strike(terminal, Key::Rcv);
      } else if (network_.lamp(terminal, Lamp::Rcv) && stations_[terminal].replies.empty()) {
        return;  // no reply is coming, and the ledgers will show the loss
      }
    }
    report_.response_times.push_back(network_.now() - start);
    idle_rounds_ = 0;
    if (on_reply_) on_reply_(report_.response_times.size());
  }

  void poll(size_t terminal) {
    Station& station = stations_[terminal];
    const MultipointDialect& dialect = station.dialect;
    std::string answer = exchange(dialect.encode(dialect.poll()));
    if (dialect.parse(answer).kind == Answer::Kind::Eot) return;
    for (int naks = 0;; ++naks) {
      if (const std::optional<Answer> message = find_message(answer, station)) {
        return acknowledge(station, *message);
      }
      ++report_.retries;
      if (answer.empty() || naks == kNaksPerPoll) return;
      answer = exchange(dialect.encode(Dialect::refusal()));
    }
  }

  void acknowledge(Station& station, const Answer& message) {
    const MultipointDialect& dialect = station.dialect;
    if (station.numbered() && message.number == station.last_number) {
      ++report_.repeats_known_by_number;
    } else if (!inquiries_.accepted(message.text)) {
      const std::string reply = reply_to(message.text);
      replies_.sent(reply);
      station.replies.push_back(reply);
    }
    station.last_number = message.number;
    const std::string answer = exchange(dialect.encode(dialect.acknowledgement(1)));
    if (dialect.parse(answer).kind == Answer::Kind::Eot) return;
    ++report_.retries;
    if (!station.numbered() && disturbed_) inquiries_.allow_duplicate(message.text);
  }

  void deliver_reply(size_t terminal) {
    Station& station = stations_[terminal];
    const std::string& reply = station.replies.front();
    const MultipointDialect& dialect = station.dialect;
    const std::string message = dialect.encode(dialect.message(plain_text(FF + reply)));
    const Answer::Kind answer =
        dialect.parse(exchange(dialect.encode(dialect.fast_select()) + message)).kind;
    if (answer == Answer::Kind::Ack) return station.replies.pop_front();
    ++report_.retries;
    if (answer != Answer::Kind::Nak && disturbed_) replies_.allow_duplicate(reply);
  }

  std::string exchange(const std::string& characters) {
    network_.send(characters);
    std::string answer = network_.receive(patience_);
    const std::int64_t errors = network_.counts(Direction::Outbound).bit_errors +
                                network_.counts(Direction::Inbound).bit_errors;
    disturbed_ = errors != errors_before_last_exchange_;
    errors_before_last_exchange_ = std::exchange(errors_so_far_, errors);
    return answer;
  }

  std::int64_t requests_of_all_but(size_t terminal) const {
    std::int64_t requests = 0;
    for (size_t i = 0; i < stations_.size(); ++i) {
      if (i != terminal) requests += network_.requests(i);
    }
    return requests;
  }

  Network& network_;
  OnReply on_reply_;
  Duration start_ = network_.now();
  Duration patience_;
  std::int64_t inquiries_left_;
  std::int64_t serial_ = 0;
  std::vector<Station> stations_;
  int operators_at_work_ = 0;
  int idle_rounds_ = 0;
  std::int64_t errors_so_far_ = 0;
  std::int64_t errors_before_last_exchange_ = 0;
  bool disturbed_ = false;  // a bit error fell in the last exchange or the one before
  Ledger inquiries_, replies_;
  TrafficReport report_;
};

}  // namespace

std::vector<Chain> separate_drops(const Model& model, std::vector<Setting> settings, int count) {
  constexpr int kLetters = 26;
  std::vector<Chain> drops;
  settings.push_back({"address", ""});
  for (int i = 0; i < count; ++i) {
    settings.back().value = fmt::format("{}{:c}", 1 + i / kLetters, 'A' + i % kLetters);
    drops.push_back({Configuration(model, settings)});
  }
  return drops;
}

TrafficReport play_traffic(Network& network, const Layout& layout, std::int64_t inquiries,
                           const OnReply& on_reply) {
  return Traffic(network, layout, inquiries, on_reply).play();
}

TrafficReport measure_traffic(const Layout& layout, std::int64_t inquiries,
                              const OnReply& on_reply) {
  std::optional<Traffic> traffic;
  TrafficReport report;
  Network::run(
      layout,
      [&](Network& network) {
        report = traffic.emplace(network, layout, inquiries, on_reply).play();
      },
      [&](Network& network) {
        if (!traffic) traffic.emplace(network, layout, inquiries, on_reply);
        report = traffic->report_so_far();
      });
  return report;
}

}  // namespace blockterm::network
