// The line side of the whole terminal: the data set's circuits, the chain, and timing.
#include <gtest/gtest.h>

#include "unit/rtl/terminal_pins.hpp"

namespace blockterm {
namespace {

using namespace std::chrono_literals;

const char* const kPoll = "<EOT>1Ap<ENQ>";

double ms_from_rts_to_data(const std::vector<Setting>& settings, bool cts) {
  TerminalPins pins(settings);
  pins->inputs.cts_follows_rts = cts;
  pins->host().send({{'\4'}, {'1'}, {'A'}, {'p'}, {'\5'}});
  pins.run_until([&] { return pins->outputs().rts; });
  return 1000.0 * pins.run_until([&] { return !pins->outputs().txd; }) / Simulation::kCoreHz;
}

TEST(DataSet, AnAnswerWaitsForCtsAndRtsFallsAfterIt) {
  TerminalPins pins;
  pins->inputs.cts_follows_rts = false;
  EXPECT_TRUE(pins->outputs().dtr);
  EXPECT_FALSE(pins->outputs().rts);
  pins.put_on_line(kPoll);
  pins.wait(20ms);
  EXPECT_TRUE(pins->outputs().rts);
  EXPECT_EQ(pins->sent, "");
  pins->inputs.cts_follows_rts = true;
  EXPECT_EQ(pins.answer_to(""), "<EOT>");
  EXPECT_FALSE(pins->outputs().rts);
}

TEST(DataSet, EotDropsAnAnswerThatStillWaitsForCts) {
  TerminalPins pins;
  pins->inputs.cts_follows_rts = false;
  pins.put_on_line(kPoll);
  EXPECT_EQ(pins.answer_to("<EOT>"), "");
  EXPECT_FALSE(pins->outputs().rts);
}

TEST(DataSet, LosingCtsOrDsrEndsAMessageAndKeepsItForTheNextPoll) {
  for (const auto circuit : {&Simulation::Inputs::cts_follows_rts, &Simulation::Inputs::dsr}) {
    TerminalPins pins;
    pins.type("KEPT");
    pins.strike(Key::Xmt);
    pins.put_on_line(kPoll);
    pins.run_until([&] { return pins->sent.size() == 5; });
    pins->inputs.*circuit = false;
    EXPECT_EQ(pins.answer_to(""), "<SOH>1A<STX>K");
    pins->inputs.*circuit = true;
    EXPECT_EQ(pins.answer_to(kPoll), "<SOH>1A<STX>KEPT<ETX>{");
  }
}

TEST(DataSet, NothingIsHeardWithoutCarrier) {
  TerminalPins pins;
  pins->inputs.carrier = false;
  EXPECT_EQ(pins.answer_to(kPoll), "");
  pins->inputs.carrier = true;
  EXPECT_EQ(pins.answer_to(kPoll), "<EOT>");
}

TEST(DataSet, LosingCarrierLosesCharacterPhase) {
  for (const bool carrier : {true, false}) {
    TerminalPins pins({Setting{"line", "sync"}});
    pins->host().send({{'\4'}, {'\0'}, {'1'}, {'A'}, {'p'}, {'\5'}});
    pins.run_until([&] { return pins->host().characters_started() == 2; });
    pins->inputs.carrier = carrier;
    pins->run(8);
    pins->inputs.carrier = true;
    pins.wait(10ms);
    EXPECT_EQ(pins.answer_to(kPoll), carrier ? "<EOT><EOT>" : "<EOT>");
  }
}

TEST(DataSet, InternalCtsKeepsEachDelay) {
  for (const int delay : {15, 50, 200, 265}) {
    const Setting setting{"cts-delay", std::to_string(delay)};
    const double after_rts = ms_from_rts_to_data({{"internal-cts", "after-rts"}, setting}, false);
    const double after_cts = ms_from_rts_to_data({{"internal-cts", "after-cts"}, setting}, true);
    EXPECT_NEAR(after_rts, delay + 0.7, 0.7);
    EXPECT_NEAR(after_cts, delay + 0.7, 0.7);
  }
}

TEST(DataSet, SpeedDialPosition5DelaysCtsBy200Ms) {
  EXPECT_NEAR(ms_from_rts_to_data({{"speed-dial", "5"}}, false), 202.5, 2.5);
}

TEST(DataSet, DleEotDropsDtrFor100MsOnASwitchedLine) {
  TerminalPins pins({Setting{"procedure", "switched"}});
  pins.put_on_line("<DLE><EOT>");
  const int cycles = pins.run_until([&] { return pins->outputs().dtr; });
  EXPECT_NEAR(1000.0 * cycles / Simulation::kCoreHz, 100, 1.1);
}

TEST(DataSet, LocalDropsDtrFor100MsOnceItsDleEotHasGone) {
  TerminalPins pins({Setting{"procedure", "switched"}});
  pins.tap(Key::Local);
  pins.run_until([&] { return !pins->outputs().dtr; });
  EXPECT_EQ(printable(pins->sent), "<DLE><EOT>");
  const int cycles = pins.run_until([&] { return pins->outputs().dtr; });
  EXPECT_NEAR(1000.0 * cycles / Simulation::kCoreHz, 100, 1.1);
}

TEST(DataSet, Circuits111And116FollowTheirOptionsOrTheSpeedDial) {
  const auto circuits = [](const std::vector<Setting>& settings) {
    const Simulation::Outputs outputs = TerminalPins(settings)->outputs();
    return std::pair(outputs.circuit_111, outputs.circuit_116);
  };
  EXPECT_EQ(circuits({}), std::pair(false, false));
  EXPECT_EQ(circuits({{"circuit-111", "on"}}), std::pair(true, false));
  EXPECT_EQ(circuits({{"circuit-116", "on"}}), std::pair(false, true));
  for (int position = 1; position <= 7; ++position) {
    const Setting dial{"speed-dial", std::to_string(position)};
    EXPECT_EQ(circuits({dial, {"circuit-111", "on"}, {"circuit-116", "on"}}),
              std::pair(position == 2 || position == 3 || position == 6, false));
    if (position < 5) continue;
    EXPECT_EQ(circuits({dial, {"line", "sync"}}), std::pair(position == 6, position != 7));
  }
}

TEST(DirectLine, NeedsNoDataSetAndIgnoresItsOwnEcho) {
  for (const char* interface : {"tdi", "bdi"}) {
    TerminalPins pins({Setting{"interface", interface}});
    pins->inputs.dsr = pins->inputs.carrier = pins->inputs.cts_follows_rts = false;
    EXPECT_EQ(pins.answer_to(kPoll), "<EOT>");
    EXPECT_FALSE(pins->screen().lamp(Lamp::Ltai));
    EXPECT_EQ(pins.answer_to("1Ap<ENQ>"), "");
  }
}

TEST(Chain, AnEmptyTerminalLeavesAGroupPollToTheNextOne) {
  TerminalPins pins({Setting{"group-poll", "GP"}});
  EXPECT_EQ(pins.answer_to("<EOT>GPp<ENQ>"), "<EOT>");
  pins->inputs.chain_rts = true;
  EXPECT_EQ(pins.answer_to("<EOT>GPp<ENQ>"), "");
  EXPECT_TRUE(pins->outputs().rts && pins->outputs().chain_cts);
}

TEST(Chain, AMessageHoldsTheNextTerminalBackUntilItIsAnswered) {
  TerminalPins pins({Setting{"group-poll", "GP"}});
  pins.type("A");
  pins.strike(Key::Xmt);
  pins.put_on_line("<EOT>GPp<ENQ>");
  pins->inputs.chain_rts = true;
  EXPECT_EQ(pins.answer_to(""), "<SOH>1A<STX>A<ETX>0");
  EXPECT_FALSE(pins->outputs().rts || pins->outputs().chain_cts);
  EXPECT_EQ(pins.answer_to("<ACK>"), "");
  EXPECT_TRUE(pins->outputs().rts && pins->outputs().chain_cts);
}

TEST(BlockSender, PutsTwoSynsIntoBisyncTextEverySecond) {
  TerminalPins pins({{"procedure", "ibm3270"}, {"baud", "4800"}});
  pins.strike(Key::Xmt);
  pins.put_on_line("<EOT><SYN><SYN>    <ENQ>");
  for (const int syns : {0, 2}) {
    pins.wait(985ms);
    EXPECT_EQ(pins->monitor().inserted_syns(), syns);
    pins.wait(syns == 0 ? 25ms : 30ms);
    EXPECT_EQ(pins->monitor().inserted_syns(), syns + 2);
  }
}

TEST(M46Line, SendsCharactersOfTenOrElevenBits) {
  for (const int bits : {10, 11}) {
    TerminalPins pins({Setting{"bits", std::to_string(bits)}}, "m46");
    pins.put_on_line("<x7D><x6A>");  // LOCK, XMIT
    pins.run_until([&] { return pins->sent.size() == 2; });
    const int cycles = pins.run_until([&] { return pins->sent.size() == 12; });
    EXPECT_NEAR(cycles / 10.0 * 9600 / Simulation::kCoreHz, bits, 0.05);
  }
}

TEST(Chain, EotDropsAGroupAnswerThatStillWaitsForItsTurn) {
  TerminalPins pins({{"baud", "64000"}, {"group-poll", "GP"}});
  EXPECT_EQ(pins.answer_to("<EOT>GPp<ENQ><EOT>"), "");
  EXPECT_EQ(pins.answer_to("GPp<ENQ>"), "<EOT>");
}

TEST(M46Line, BreakWaitsForTheCharacterBeforeIt) {
  TerminalPins pins({}, "m46");
  pins.tap(character_key('A'));
  pins.wait(100us);
  pins.tap(Key::Break);
  pins.run_until([&] { return !pins->sent.empty(); });
  EXPECT_EQ(pins->sent, "A");
  pins.wait(2ms);
  for (int bit = 0; bit < 20; ++bit, pins.wait(104us)) EXPECT_FALSE(pins->outputs().txd);
}

TEST(M46Queue, NoHaltIsLeftOverFromBeforeTheReset) {
  std::string printed;
  RtlOptions options;
  options.random_seed = 1;
  options.on_printed = [&printed](char code) { printed += code; };
  TerminalPins pins({Setting{"printer", "adapter"}}, "m46", options);
  pins.answer_to("ABCD<ETX><x69><x7D><x60>");  // HOME, LOCK, PRINT
  EXPECT_EQ(printed, "ABCD");
}

TEST(TextQueue, TextThatOutrunsItAt64000GetsNak) {
  TerminalPins pins({Setting{"baud", "64000"}});
  pins.strike(Key::Rcv);
  EXPECT_EQ(pins.answer_to(TerminalPins::fast_select(std::string(900, '\f') + "LOST")), "<NAK>");
  EXPECT_TRUE(pins->outputs().text_lost);
  EXPECT_TRUE(pins->screen().lamp(Lamp::Error));
  EXPECT_EQ(pins.answer_to(TerminalPins::fast_select("KEPT")), "<ACK>");
  EXPECT_FALSE(pins->outputs().text_lost);
  EXPECT_EQ(pins->screen().rows[0].substr(0, 4), "KEPT");
}

}  // namespace
}  // namespace blockterm
