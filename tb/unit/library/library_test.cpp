// The contract of blockterm/bench.hpp, through the shared library.
#include <gmock/gmock.h>
#include <gtest/gtest.h>
#include <unistd.h>

#include <filesystem>
#include <future>
#include <utility>
#include <vector>

#include "blockterm/bench.hpp"
#include "unit/scenario/messages.hpp"

namespace blockterm::bench {
namespace {

using namespace std::chrono_literals;
using namespace std::string_literals;

std::string refusal(const std::function<void()>& call) { return message_of<BadInput>(call); }
std::string failure(const std::function<void()>& call) { return message_of<Failure>(call); }

TEST(Library, EveryModelTypesOnEveryEngine) {
  for (const char* model :
       {"td821", "td822", "td823", "td824", "td830", "td730", "m46", "b9351", "sanders620"}) {
    for (const Engine engine : {Engine::Both, Engine::Rtl, Engine::Golden}) {
      SCOPED_TRACE(model);
      Terminal terminal(model, model == "m46"s ? "duplex=half" : "", engine);
      const Cursor start = terminal.cursor();
      terminal.type("HI");
      EXPECT_THAT(terminal.row(start.row), testing::HasSubstr("HI"));
      EXPECT_EQ(terminal.cursor(), (Cursor{start.column + 2, start.row}));
    }
  }
}

TEST(Library, AReplyIsTakenOnce) {
  Terminal terminal("td822");
  terminal.host("<EOT>1Ap<ENQ>");
  terminal.host("<EOT>1Ap<ENQ>");
  EXPECT_EQ(terminal.reply(), "<EOT><EOT>");
  EXPECT_EQ(terminal.reply(), "");
}

TEST(Library, BytesPassAsTheyAre) {
  Terminal terminal("td822");
  terminal.type("GO");
  terminal.key("XMT");
  terminal.host_bytes("\0041Ap\005");
  EXPECT_EQ(terminal.reply_bytes(), "\0011A\002GO\003\x79");
  EXPECT_TRUE(contains(refusal([&] { terminal.host_bytes("\x80"); }), "7 bits"));
}

TEST(Library, AnEbcdicReplyIsTranslatedAndItsCrcIsNamed) {
  Terminal terminal("td822", "procedure=ibm3270 code=ebcdic poll-address=P device-address=D");
  terminal.type("A<x3C>");
  EXPECT_EQ(terminal.row(1), "A<x3C>");
  terminal.key("XMT");
  terminal.host("<EOT>");
  terminal.host("PPDD<ENQ>");
  EXPECT_THAT(terminal.reply(), testing::MatchesRegex("<STX>PD.*A<1\\*<><ETX><BCC>"));
}

TEST(Library, MessagesGoByTheProcedure) {
  for (const std::string procedure : {"multipoint", "point-to-point", "ibm2260", "ibm3270"}) {
    SCOPED_TRACE(procedure);
    Terminal terminal("td822", "store-etx=off procedure=" + procedure);
    terminal.send("A\"B # <x3C>");
    EXPECT_EQ(terminal.row(1), "A\"B # <x3C>");
    terminal.key("XMT");
    EXPECT_EQ(terminal.collect(), "A\"B # <x3C>");
  }
}

TEST(Library, NoMessageIsNoFailure) {
  Terminal terminal("td822");
  EXPECT_EQ(terminal.collect(), std::nullopt);
  EXPECT_FALSE(terminal.lamp("RCV"));
  terminal.key("RCV");
  EXPECT_TRUE(terminal.lamp("rcv"));
}

TEST(Library, NationalCharactersAreUtf8) {
  Terminal terminal("td822", "charset=germany", Engine::Golden);
  terminal.type("ÄÖ");
  EXPECT_EQ(terminal.row(1), "ÄÖ");
}

TEST(Library, WaitingLetsTheCursorBlink) {
  const auto lit_after = [](std::chrono::milliseconds time) {
    Terminal terminal("td822", "", Engine::Golden);
    terminal.wait(time);
    return failure([&] { terminal.run("video 1 \".\""); }) != kNoError;
  };
  std::vector<bool> phases;
  for (auto time = 0ms; time < 1s; time += 100ms) phases.push_back(lit_after(time));
  EXPECT_THAT(phases, testing::IsSupersetOf({false, true}));
}

TEST(Library, ABadSetupNamesItsCause) {
  EXPECT_TRUE(contains(refusal([] { Terminal("td999"); }), "td822"));
  EXPECT_TRUE(contains(refusal([] { Terminal("td822", "buad=300"); }), "did you mean baud"));
  EXPECT_TRUE(contains(refusal([] { Terminal("td822", "baud=301"); }), "301"));
  EXPECT_TRUE(contains(refusal([] { Terminal("td822", "", Engine::Golden, "w.fst"); }), "golden"));
  EXPECT_TRUE(contains(refusal([] { Terminal("td822", "", Engine::Rtl, "."); }), "regular file"));
  EXPECT_TRUE(contains(refusal([] { Terminal("td822", "", Engine::Rtl, "no/such/w.fst"); }),
                       "cannot write"));
}

TEST(Library, ARefusedCallDoesNothing) {
  Terminal terminal("td822");
  EXPECT_TRUE(contains(refusal([&] { terminal.type("A<ETZ>"); }), "ETZ"));
  EXPECT_TRUE(contains(refusal([&] { terminal.key("A XMIT"); }), "did you mean XMT"));
  EXPECT_TRUE(contains(refusal([&] { terminal.send("A<ETX>"); }), "use host"));
  EXPECT_TRUE(contains(refusal([&] { terminal.wait(-1ms); }), "negative"));
  EXPECT_TRUE(contains(refusal([&] { terminal.wait(2h); }), "one hour"));
  EXPECT_TRUE(contains(refusal([&] { terminal.row(0); }), "from 1 to 24"));
  EXPECT_TRUE(contains(refusal([&] { terminal.row(25); }), "from 1 to 24"));
  EXPECT_TRUE(contains(refusal([&] { terminal.lamp("POWER"); }), "the lamps are LOCAL"));
  EXPECT_TRUE(contains(refusal([&] { terminal.run("key A\nkye B"); }), "line 2: unknown"));
  EXPECT_TRUE(contains(refusal([&] { terminal.run("key A\nset baud=300"); }), "a new Terminal"));
  terminal.type("B");
  EXPECT_EQ(terminal.row(1), "B");
}

TEST(Library, AModelWithoutAProcedureHasNothingToCollect) {
  Terminal terminal("m46", "", Engine::Golden);
  EXPECT_TRUE(contains(refusal([&] { terminal.collect(); }), "no line procedure"));
}

TEST(Library, StatementsShareTheTerminalWithTheCalls) {
  Terminal terminal("td822");
  terminal.host("<EOT>1Ap<ENQ>");
  terminal.run("# a comment\r\n  reply \"<EOT>\"\r\n\r\ntype \"A\" # another\nrow 1 \"A\"");
  EXPECT_EQ(terminal.reply(), "");
  EXPECT_EQ(terminal.row(1), "A");
}

TEST(Library, AFailedTerminalCanOnlyBeLookedAt) {
  Terminal terminal("td822");
  EXPECT_TRUE(contains(failure([&] { terminal.run("key A\nrow 1 \"B\"\nkey C"); }),
                       "line 2: row 1 differs"));
  EXPECT_TRUE(contains(failure([&] { terminal.type("D"); }), "failed before: row 1 differs"));
  EXPECT_TRUE(contains(failure([&] { terminal.collect(); }), "failed before"));
  EXPECT_EQ(terminal.row(1), "A");
}

TEST(Library, AWrongAnswerToSendIsAFailure) {
  Terminal terminal("td822");
  terminal.key("XMT");
  EXPECT_TRUE(contains(failure([&] { terminal.send("A"); }), "wrong answer to the select"));
}

TEST(Library, ATerminalMoves) {
  std::vector<Terminal> terminals;
  terminals.emplace_back("td822").type("A");
  terminals.emplace_back("td822").type("B");
  terminals.front() = std::move(terminals.back());
  terminals.front().type("C");
  EXPECT_EQ(terminals.front().row(1), "BC");
  EXPECT_TRUE(contains(message_of<std::logic_error>([&] { terminals.back().type("D"); }), "moved"));
}

TEST(Library, TerminalsRunInThreadsOfTheirOwn) {
  Terminal made_here("td822");
  auto other = std::async(std::launch::async, [&made_here] { made_here.type("ONE"); });
  Terminal second("td822");
  second.type("TWO");
  other.get();
  EXPECT_EQ(made_here.row(1), "ONE");
  EXPECT_EQ(second.row(1), "TWO");
}

TEST(Library, TheWaveformIsWrittenByTheEnd) {
  const std::string file = testing::TempDir() + "library-" + std::to_string(getpid()) + ".fst";
  Terminal("td822", "", Engine::Both, file).type("A");
  EXPECT_GT(std::filesystem::file_size(file), 1000U);
  std::filesystem::remove(file);
}

}  // namespace
}  // namespace blockterm::bench
