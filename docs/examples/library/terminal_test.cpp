// Tests of your own, on the installed blockterm::bench. See library.md.
#include <gtest/gtest.h>

#include <blockterm/bench.hpp>

using blockterm::bench::Cursor;
using blockterm::bench::Engine;
using blockterm::bench::Terminal;

TEST(Line, TypedTextGoesOutOnTheNextPoll) {
  Terminal terminal("td822", "address=2B");  // the RTL and the golden model, in lock step
  terminal.type("GO");
  EXPECT_EQ(terminal.row(1), "GO");
  EXPECT_EQ(terminal.cursor(), (Cursor{3, 1}));

  terminal.key("XMT");
  terminal.host("<EOT>2Bp<ENQ>");
  EXPECT_EQ(terminal.reply(), "<SOH>2B<STX>GO<ETX><BCC>");
  terminal.host("<ACK>");
  EXPECT_EQ(terminal.reply(), "<EOT>");
  EXPECT_TRUE(terminal.lamp("RCV"));
}

// send and collect speak the terminal's procedure, so one test serves them all.
TEST(Messages, AreTheSameInEveryProcedure) {
  for (const std::string procedure : {"multipoint", "point-to-point", "ibm2260"}) {
    SCOPED_TRACE(procedure);
    Terminal terminal("td822", "store-etx=off procedure=" + procedure, Engine::Golden);
    terminal.send("HELLO");
    EXPECT_EQ(terminal.row(1), "HELLO");

    terminal.key("XMT");
    EXPECT_EQ(terminal.collect(), "HELLO");
  }
}

// run takes any statement of a scenario, and throws if one of its checks fails.
TEST(Screen, AParityErrorShowsAsAQuestionMark) {
  Terminal terminal("td822");
  terminal.run(R"(
    key RCV
    host "<EOT>1As<SOH>1A<STX>A<PE>BC<ETX><BCC>"
    reply "<NAK>"
    lamp ERROR on
  )");
  EXPECT_EQ(terminal.row(1), "A?C<ETX>");
}
