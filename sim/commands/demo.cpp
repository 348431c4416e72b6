// blockterm demo: the built-in host holds a stock inquiry with the RTL terminal over the line.
#include <fmt/core.h>

#include "commands/commands.hpp"
#include "common/errors.hpp"
#include "demo/stock_inquiry.hpp"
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
  const StockInquiry application(configuration);
  HostStation host(configuration, [&terminal](Burst& burst) {
    terminal.receive(burst);
    return terminal.take_sent();
  });

  narrate("The operator presses RCV, and the host sends a form.");
  terminal.strike(Key::Rcv, kShortStroke);
  host.deliver(plain_text(application.first_screen()));

  narrate(fmt::format("The operator types {}, TAB, {} and XMT. The host collects the fields.",
                      kPart, kQuantity));
  type(kPart);
  terminal.strike(Key::Tab, kShortStroke);
  type(kQuantity);
  terminal.strike(Key::Xmt, kShortStroke);
  terminal.take_sent();  // the bid, on a point-to-point line
  const std::optional<std::string> fields = host.fetch();
  if (!fields) throw CheckFailure("the terminal has no inquiry to send");

  narrate("The host answers.");
  host.deliver(plain_text(application.answer(*fields)));
  wait_until_blink_is_lit(terminal);
  narrate("The screen:\n");
}

class Demo : public Command {
 public:
  Demo() { flags_.png = "blockterm-demo.png"; }

  std::string name() const override { return "demo"; }
  std::string summary() const override {
    return "Play a stock inquiry between a built-in host and the RTL terminal";
  }

  std::vector<Argument> arguments() override {
    std::vector<Argument> all = flags_.arguments();
    all.push_back({"--headless", "", "Need no display: print traffic and screen, and write a PNG",
                   [](const std::string&) {}});
    return all;
  }

  int run(const std::string& /*program*/) override {
    const Configuration configuration = configuration_for_forms(flags_.setup());
    flags_.check_outputs();
    flags_.screen = true;
    LineTrace trace(configuration);
    trace.attach(flags_.rtl);
    const std::unique_ptr<Terminal> terminal = make_rtl_terminal(configuration, flags_.rtl);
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
    return kSuccess;
  }

 private:
  TerminalFlags flags_;
};

}  // namespace

std::unique_ptr<Command> demo_command() { return std::make_unique<Demo>(); }

}  // namespace blockterm
