// The TD830's registers whose effect shows only in the pins' levels and timing.
#include <gtest/gtest.h>

#include "unit/rtl/terminal_pins.hpp"

namespace blockterm {
namespace {

using namespace std::chrono_literals;

const char* const kTd830Poll = "<EOT>1Ap<ENQ>";

// At rest in Local, with the registers that `writes` gives in force.
TerminalPins td830_after(const std::string& writes) {
  TerminalPins pins({}, "td830");
  pins.strike(Key::Rcv);
  EXPECT_EQ(pins.answer_to(TerminalPins::fast_select(writes + "<ESC>RC")), "<ACK>");
  pins.strike(Key::Local);
  return pins;
}

void poll_until_rts(TerminalPins& pins) {
  pins->host().send({{'\4'}, {'1'}, {'A'}, {'p'}, {'\5'}});
  pins.run_until([&] { return pins->outputs().rts; });
}

double in_seconds(int cycles) { return static_cast<double>(cycles) / Simulation::kCoreHz; }

TEST(Td830Pins, Register0088SetsCircuits111And116) {
  for (const int bits : {0x0, 0x4, 0x8}) {
    TerminalPins pins = td830_after("<ESC>RH0088010" + std::to_string(bits));
    EXPECT_EQ(pins->outputs().circuit_111, bits == 0x4);
    EXPECT_EQ(pins->outputs().circuit_116, bits == 0x8);
  }
}

TEST(Td830Pins, Register0082IsTheInternalCtsDelay) {
  TerminalPins pins = td830_after("<ESC>RH00820132<ESC>RH00880110");
  poll_until_rts(pins);
  EXPECT_NEAR(in_seconds(pins.run_until([&] { return !pins->outputs().txd; })), 0.050, 0.002);
}

TEST(Td830Pins, CtsDelayHasTheValuesOfTableA10) {
  for (const int milliseconds : {0, 16, 255}) {
    TerminalPins pins({{"internal-cts", "after-rts"}, {"cts-delay", std::to_string(milliseconds)}},
                      "td830");
    poll_until_rts(pins);
    EXPECT_NEAR(1000 * in_seconds(pins.run_until([&] { return !pins->outputs().txd; })),
                milliseconds, 2);
  }
}

TEST(Td830Pins, RtsHoldAddsThreeBitTimes) {
  const auto bit_times_of_rts = [](const std::string& writes) {
    TerminalPins pins = td830_after(writes);
    poll_until_rts(pins);
    pins.run_until([&] { return !pins->outputs().txd; });
    return 9600 * in_seconds(pins.run_until([&] { return !pins->outputs().rts; }));
  };
  EXPECT_NEAR(bit_times_of_rts("<ESC>RH0092018E") - bit_times_of_rts(""), 3, 0.5);
}

TEST(Td830Pins, BusyLastsUntilTheOperatorSeesThatARegisterIsRefused) {
  TerminalPins pins({}, "td830");
  for (const char* const sequence : {"RWMODE", "RH009320", "R"}) {
    pins.strike(Key::Ctrl);
    pins.type(sequence);
  }
  pins.tap(character_key('C'));
  pins.run_until([&] { return pins->outputs().busy; });
  pins.run_until([&] { return !pins->outputs().busy; });
  EXPECT_EQ(pins->screen().status.substr(0, 7), "DC0020 ");
}

TEST(Td830Pins, TheReceiverIsDeafFor128MsAfterTransmitting) {
  TerminalPins pins = td830_after("<ESC>RH00880120");
  for (const Duration pause : {120ms, 130ms}) {
    poll_until_rts(pins);
    pins.run_until([&] { return !pins->outputs().rts; });
    pins.wait(pause);
    EXPECT_EQ(pins.answer_to(kTd830Poll), pause < 128ms ? "<EOT>" : "<EOT><EOT>");
  }
}

TerminalPins td830_in_extended_test() {
  TerminalPins pins({}, "td830");
  pins.strike(Key::Ctrl);
  pins.type(" E");
  pins.tap(Key::Ctrl);
  pins.wait(70ms);  // one round of the memory tests takes 16 ms
  return pins;
}

TEST(Td830Pins, TheExtendedTestRepeatsUntilTheSpaceBar) {
  TerminalPins pins = td830_in_extended_test();
  pins.tap(character_key('A'));
  pins.wait(40ms);
  EXPECT_EQ(pins->outputs().lamps, 0xFF);
  pins.strike(character_key(' '));
  EXPECT_EQ(pins->screen().rows.at(0).substr(0, 7), "****** ");
  EXPECT_EQ(pins.answer_to(kTd830Poll), "<EOT>");
}

TEST(Td830Pins, TheExtendedTestEndsAtAFaultInALaterRound) {
  TerminalPins pins = td830_in_extended_test();
  pins->configure(Configuration(model_named("td830"), {{"fault", "buffer-ram"}}));
  pins.wait(40ms);
  EXPECT_EQ(pins->screen().rows.at(0).substr(0, 7), "B00450 ");
}

}  // namespace
}  // namespace blockterm
