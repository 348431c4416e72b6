#include <fmt/core.h>

#include <optional>

#include "families/td/demo_application.hpp"
#include "families/td/ui.hpp"
#include "line/host_station.hpp"
#include "line/poller.hpp"
#include "support/errors.hpp"

namespace blockterm {
namespace {

constexpr std::string_view kWantedPart = "T2400";
constexpr std::string_view kWantedQuantity = "150";

// The picture is to show the cursor and the blinking text, which are lit in every other third of
// a second.
void wait_until_blink_is_lit(Terminal& terminal) {
  constexpr Duration kBlinkPeriod = Duration(std::chrono::seconds(2)) / 3;
  constexpr Duration kWellIntoLitHalf = kBlinkPeriod / 8;
  terminal.wait((kBlinkPeriod + kWellIntoLitHalf - terminal.now() % kBlinkPeriod) % kBlinkPeriod);
}

void hold_inquiry(const Configuration& configuration, Terminal& terminal,
                  const Demonstration::Narrate& narrate) {
  const auto type = [&terminal](std::string_view text) {
    for (const char c : text) terminal.strike(character_key(c), kShortStroke);
  };
  Inventory inventory;
  DemoApplication application(configuration, inventory);
  HostStation host(configuration, terminal);
  const auto transmit = [&terminal, &host, &application] {
    terminal.strike(Key::Xmt, kShortStroke);
    terminal.take_sent();  // the bid, on a point-to-point line
    const std::optional<std::string> fields = host.fetch();
    if (!fields) throw CheckFailure("the terminal has nothing to send");
    application.take(*fields, terminal.now());
  };

  narrate("The operator presses RCV, and the host sends its menu.");
  terminal.strike(Key::Rcv, kShortStroke);
  host.deliver(plain_text(application.screen()));

  narrate("The operator types 1 and XMT. The host polls, and sends a form.");
  type("1");
  transmit();
  host.deliver(plain_text(application.screen()));

  narrate(fmt::format("The operator types {}, TAB, {} and XMT. The host collects the fields.",
                      kWantedPart, kWantedQuantity));
  type(kWantedPart);
  terminal.strike(Key::Tab, kShortStroke);
  type(kWantedQuantity);
  transmit();

  narrate("The host answers.");
  host.deliver(plain_text(application.screen()));
  wait_until_blink_is_lit(terminal);
}

class TdDemonstration final : public Demonstration {
 public:
  explicit TdDemonstration(const Configuration& configuration)
      : configuration_(configuration), application_(configuration, inventory_) {}

  void play(Terminal& terminal, const Narrate& narrate) override {
    hold_inquiry(configuration_, terminal, narrate);
  }

  std::string open(Typist& typist) override {
    if (!configuration_.is("procedure", "multipoint")) {
      throw InputError("in a window the demo needs procedure=multipoint; add --headless");
    }
    poller_ = std::make_unique<Poller>(configuration_, Poller::kDefaultTimeout);
    poller_->add_station(configuration_.value("address"), application_);
    typist.add({Stroke::Kind::Strike, Key::Rcv});
    return "F4 is XMT";
  }

  std::string serve(std::string_view from_terminal, Duration now) override {
    return poller_->step(from_terminal, now);
  }

 private:
  const Configuration& configuration_;
  Inventory inventory_;
  DemoApplication application_;
  std::unique_ptr<Poller> poller_;
};

}  // namespace

std::unique_ptr<Demonstration> td_demonstration(const Configuration& configuration) {
  return std::make_unique<TdDemonstration>(configuration);
}

}  // namespace blockterm
