// blockterm demo: the RTL terminal on line to the built-in host, in a window or by script.
#include <fmt/core.h>

#include "commands/commands.hpp"
#include "common/errors.hpp"
#include "demo/demo_application.hpp"
#include "host/poller.hpp"
#include "live/session.hpp"
#include "output/line_trace.hpp"
#include "scenario/host_station.hpp"
#include "terminal_flags.hpp"

namespace blockterm {
namespace {

constexpr std::string_view kPart = "T2400";
constexpr std::string_view kQuantity = "150";
constexpr Duration kShortStroke{};

// On a 3270 line US ends a block, so forms need other delimiters.
Configuration configuration_for_forms(Setup setup) {
  const Configuration asked(*setup.model, setup.settings);
  if (asked.is("procedure", "ibm3270") &&
      asked.value("delimiters") == Configuration().value("delimiters")) {
    setup.set({"delimiters", "{}"});
  }
  return Configuration(*setup.model, setup.settings);
}

// The picture is to show the cursor and the blinking text, which are lit in every other third of
// a second.
void wait_until_blink_is_lit(Terminal& terminal) {
  constexpr Duration kBlinkPeriod = Duration(std::chrono::seconds(2)) / 3;
  constexpr Duration kWellIntoLitHalf = kBlinkPeriod / 8;
  terminal.wait((kBlinkPeriod + kWellIntoLitHalf - terminal.now() % kBlinkPeriod) % kBlinkPeriod);
}

void hold_inquiry(const Configuration& configuration, Terminal& terminal, LineTrace& trace) {
  const auto narrate = [&trace](std::string_view step) {
    trace.flush();
    fmt::print("\n{}\n", step);
  };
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
                      kPart, kQuantity));
  type(kPart);
  terminal.strike(Key::Tab, kShortStroke);
  type(kQuantity);
  transmit();

  narrate("The host answers.");
  host.deliver(plain_text(application.screen()));
  wait_until_blink_is_lit(terminal);
  narrate("The screen:\n");
}

class Demo : public Command {
 public:
  std::string name() const override { return "demo"; }
  std::string summary() const override {
    return "Run the RTL terminal on line to a built-in host, in a window if there is a display";
  }

  std::vector<Argument> arguments() override {
    std::vector<Argument> all = flags_.arguments();
    all.push_back(flag("--headless",
                       "Play a stock inquiry: print traffic and screen, and write a PNG",
                       headless_));
    return all;
  }

  int run(const std::string& /*program*/) override {
    const Configuration options = configuration_for_forms(flags_.setup());
    flags_.check_outputs();
    const Configuration configuration = flags_.with_earom(options);
    std::unique_ptr<Window> window =
        headless_ ? nullptr : Window::open("blockterm " + configuration.model().name);
    if (window) {
      serve_operator(configuration, std::move(window));
    } else {
      play_script(configuration);
    }
    return kSuccess;
  }

 private:
  void serve_operator(const Configuration& fitted, std::unique_ptr<Window> window) const {
    const Configuration configuration = flags_.in_force(fitted);
    if (!configuration.is("procedure", "multipoint")) {
      throw InputError("in a window the demo needs procedure=multipoint; add --headless");
    }
    Inventory inventory;
    DemoApplication application(configuration, inventory);
    Poller poller(configuration, Poller::kDefaultTimeout);
    poller.add_station(configuration.value("address"), application);
    run_until_stopped();
    fmt::print("In the window, F4 is XMT and F1 shows all the keys. Close it to end.\n");
    Session session(fitted, configuration, flags_, std::move(window), false);
    session.typist().add({Stroke::Kind::Strike, Key::Rcv});
    session.run([&session, &poller](Duration spare) {
      sleep_for(spare);
      session.bridge().from_host(poller.step(session.bridge().take_answers(), session.now()));
      return true;
    });
  }

  void play_script(const Configuration& fitted) {
    const Configuration configuration = flags_.in_force(fitted);
    if (flags_.png.empty()) flags_.png = "blockterm-demo.png";
    flags_.check_outputs();
    flags_.screen = true;
    LineTrace trace(configuration);
    trace.attach(flags_.rtl);
    const std::unique_ptr<Terminal> terminal = make_rtl_terminal(fitted, flags_.rtl);
    fmt::print("{}, simulated from its Verilog, on a {} line at {} bit/s.\n",
               configuration.model().description, configuration.value("procedure"),
               configuration.baud());
    try {
      hold_inquiry(configuration, *terminal, trace);
    } catch (const CheckFailure&) {
      trace.flush();
      throw;
    }
    flags_.show(*terminal);
    fmt::print("\nThe picture on the VGA pins is in {}.\n", flags_.png);
  }

  TerminalFlags flags_;
  bool headless_ = false;
};

}  // namespace

std::unique_ptr<Command> demo_command() { return std::make_unique<Demo>(); }

}  // namespace blockterm
