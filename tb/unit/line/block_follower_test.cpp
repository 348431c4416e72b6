#include "line/block_follower.hpp"

#include <gtest/gtest.h>

#include "support/text.hpp"
#include "unit/line/rules_for.hpp"

namespace blockterm {
namespace {

BlockFollower after(const std::string& setup, Sender sender, const std::string& characters) {
  BlockFollower follower(rules_for(setup), sender);
  for (const char code : decode_characters(characters)) follower.take(code);
  return follower;
}

// The characters with each check that falls due put in, as a data set for Hercules does.
std::string with_checks(const std::string& setup, Sender sender, const std::string& characters) {
  BlockFollower follower(rules_for(setup), sender);
  std::string line;
  for (const char code : decode_characters(characters)) {
    const bool announced = follower.calls_for_check(code);
    follower.take(code);
    const std::string check = follower.check_due();
    EXPECT_EQ(announced, !check.empty()) << characters;
    for (const char byte : check) follower.take(byte);
    line += code + check;
  }
  return printable(line);
}

std::string from_host(const std::string& setup, const std::string& characters) {
  return with_checks(setup, Sender::Host, characters);
}

std::string from_terminal(const std::string& setup, const std::string& characters) {
  return with_checks(setup, Sender::Terminal, characters);
}

TEST(BlockFollower, TheCheckCoversTheHeading) {
  EXPECT_EQ(from_host("td822", "<SOH>1A<STX>HELLO<ETX>"), "<SOH>1A<STX>HELLO<ETX>3");
}

TEST(BlockFollower, SynsAndPadsAreFillOnlyOnASynchronousLine) {
  EXPECT_EQ(from_host("td822", "<STX>A<SYN><ETX>"), "<STX>A<SYN><ETX>T");
  EXPECT_EQ(from_host("td822 line=sync", "<STX>A<SYN><ETX>"), "<STX>A<SYN><ETX>B");
  EXPECT_EQ(
      from_host("td822 procedure=ibm3270 code=ebcdic", "<STX><xC8><xC5><xFF><xD3>2<xD3><xD6><ETX>"),
      "<STX><xC8><xC5><xFF><xD3>2<xD3><xD6><ETX><VT>E");  // 32 is SYN
}

TEST(BlockFollower, EachProcedureHasItsWaysToAbandonABlock) {
  const auto abandons = [](const std::string& setup, const std::string& character) {
    return !after(setup, Sender::Host, "<STX>A" + character).in_block();
  };
  EXPECT_TRUE(abandons("td822", "<EOT>"));
  EXPECT_FALSE(abandons("td822", "<ENQ>"));
  EXPECT_FALSE(abandons("td822", "<SOH>"));
  EXPECT_TRUE(abandons("td822 procedure=switched", "<ENQ>"));
  EXPECT_TRUE(abandons("td822 procedure=ibm3270", "<ENQ>"));
  EXPECT_TRUE(abandons("td822 procedure=ibm2260", "<SOH>"));
  EXPECT_TRUE(abandons("sanders620", "<SOH>"));
}

TEST(BlockFollower, OnlyABisyncHostEndsBlocksWithEtbAndItb) {
  const std::string bisync = "td822 procedure=ibm3270";
  EXPECT_EQ(from_host(bisync, "<STX>A<US>B<ETB>"), "<STX>A<US>^B<ETB>U");
  EXPECT_EQ(from_terminal(bisync, "<STX>A<US>B<ETB><ETX>"), "<STX>A<US>B<ETB><ETX><BS>");
  EXPECT_EQ(from_host("td822", "<STX>A<US>B<ETB><ETX>"), "<STX>A<US>B<ETB><ETX><BS>");
}

TEST(BlockFollower, WithoutChecksABlockEndsAtItsEtx) {
  EXPECT_FALSE(after("b9351 block-check=off", Sender::Host, "<STX>A<ETX>").in_block());
  EXPECT_TRUE(after("b9351", Sender::Host, "<STX>A<ETX>").in_block());
}

TEST(BlockFollower, AnEotAfterAPauseIsNoCheckUnlessItIsTheRightOne) {
  const auto text_goes_on = [](const std::string& text, bool after_pause) {
    BlockFollower follower = after("td822 procedure=ibm3270", Sender::Host, text + "<US>");
    follower.take('\x04', after_pause);
    return follower.in_block();
  };
  EXPECT_TRUE(text_goes_on("<STX>A", false));
  EXPECT_FALSE(text_goes_on("<STX>A", true));
  EXPECT_TRUE(text_goes_on("<STX><ESC>", true));
}

TEST(BlockFollower, AnAddressInItsPlaceIsNoControlCharacter) {
  const std::string multipoint = "td830 address=<STX><ETX>";
  EXPECT_EQ(from_host(multipoint, "<EOT><STX><ETX>s<SOH><STX><ETX><STX>A<ETX>"),
            "<EOT><STX><ETX>s<SOH><STX><ETX><STX>A<ETX>A");
  EXPECT_FALSE(after(multipoint, Sender::Host, "<EOT><STX>").in_block());
  EXPECT_EQ(from_terminal("td830 procedure=ibm2260 address=1<ETX>", "<STX><ETX>A<ETX>"),
            "<STX><ETX>A<ETX>A");

  const std::string bisync =
      "td830 procedure=ibm3270 poll-address=<STX> select-address=<SOH> device-address=<ETX>";
  for (const std::string call :
       {"<EOT><SYN><SYN><STX><STX><ETX><ETX><ENQ>", "<EOT><SOH><SOH><ETX><ETX><ENQ>"}) {
    EXPECT_EQ(from_host(bisync, call + "<STX>A<ETX>"), call + "<STX>A<ETX>B");
  }
  EXPECT_EQ(from_terminal(bisync, "<STX><STX><ETX>A<ETX>"), "<STX><STX><ETX>A<ETX>C");
}

TEST(BlockFollower, ResetForgetsAnUnfinishedBlock) {
  BlockFollower follower = after("td822", Sender::Terminal, "<SOH>1A<STX>A<ETX>");
  follower.reset();
  EXPECT_FALSE(follower.in_block());
  EXPECT_EQ(follower.check_due(), "");
}

}  // namespace
}  // namespace blockterm
