// The block check, the block receiver and the four procedures, a character at a time.
#include <Vlink_blocks.h>
#include <gtest/gtest.h>

#include <string>

#include "line/line_code.hpp"
#include "support/crc16.hpp"
#include "support/text.hpp"
#include "unit/rtl/clocked.hpp"

namespace blockterm {
namespace {

enum Procedure { kMultipoint, kPointToPoint, kIbm2260, kIbm3270 };

// The text followed by its block check.
std::string checked(const std::string& text) {
  return text + printable(std::string(1, lrc(decode_characters(text))));
}

class LinkBlocks : public testing::Test {
 protected:
  void choose(Procedure procedure) {
    link->procedure_i = procedure;
    link->synchronous_i = procedure == kIbm3270;
    link->accepted_i = 1;
    link.reset();
  }

  // The receiver's events, one word each. A `!` damages the character after it.
  std::string events(const std::string& text) {
    feed(text);
    return events_;
  }

  // What the procedure does about the text, or with none about the terminal's state.
  std::string actions(const std::string& text = "") {
    feed(text);
    return actions_;
  }

  Clocked<Vlink_blocks> link;

 private:
  static void note(std::string& log, const std::string& word) {
    log += (log.empty() ? "" : " ") + word;
  }

  void feed(const std::string& text) {
    events_.clear();
    actions_.clear();
    bool damaged = false;
    for (const char code : decode_characters(text)) {
      link->damaged_i = damaged;
      damaged = code == '!';
      if (damaged) continue;
      link->code_i = code;
      link.pulse(link->valid_i);
      watch();
    }
    watch();
  }

  void watch() {
    for (int cycle = 0; cycle < 4; ++cycle) {
      link.tick();
      const std::string character = printable(std::string(1, static_cast<char>(link->char_o)));
      if (link->event_o == "TEXT") {
        note(events_, "'" + character + "'");
      } else if (link->event_o != "NOTHING") {
        note(events_, link->event_o == "CONTROL" ? character : link->event_o);
      }
      if (link->event_o == "TEXT_START") note(actions_, link->claim_o);
      if (link->reply_o != "SILENCE") note(actions_, link->reply_o);
      if (link->reply_o != "SILENCE" && link->in_turn_o != 0) note(actions_, "in-turn");
      if (link->refused_o != 0) note(actions_, "refused");
      if (link->enter_receive_o != 0) note(actions_, "enter_receive");
      if (link->hang_up_o != 0) note(actions_, "hang-up");
      if (link->delivered_o != 0) {
        note(actions_, "delivered");
        link->transmit_i = 0;
      }
    }
  }

  std::string events_;
  std::string actions_;
};

using BlockCheck = LinkBlocks;
using BlockReceiver = LinkBlocks;
using Procedures = LinkBlocks;

TEST_F(BlockCheck, Crc16Of123456789IsBB3D) {
  link->crc_i = 1;
  link.pulse(link->clear_i);
  events("123456789");
  EXPECT_EQ(link->sum_o, 0xBB3D);
  events("<x3D><xBB>");
  EXPECT_EQ(link->sum_o, 0);
}

TEST_F(BlockCheck, LrcLeavesOutTheParityBitAndClearWins) {
  link.pulse(link->clear_i);
  events("<x81><x42><x07>");
  EXPECT_EQ(link->sum_o, 0x44);
  link->clear_i = 1;
  events("A");
  EXPECT_EQ(link->sum_o, 0);
}

TEST_F(BlockReceiver, SumsFromSohOrElseFromStx) {
  choose(kMultipoint);
  EXPECT_EQ(events("<SOH>1"), "<SOH> 1");
  EXPECT_TRUE(link->headed_o);
  EXPECT_EQ(events("<STX>a<ETX>Q"), "<STX> TEXT_START 'a' '<ETX>' GOOD");
  EXPECT_FALSE(link->headed_o);
  EXPECT_EQ(events("<STX>a<ETX>b"), "<STX> TEXT_START 'a' '<ETX>' GOOD");
  EXPECT_EQ(events("<STX>a<ETX>Q"), "<STX> TEXT_START 'a' '<ETX>' BAD");
}

TEST_F(BlockReceiver, DamageAnywhereMakesTheBlockBadAndNeverControls) {
  choose(kMultipoint);
  EXPECT_EQ(events("!<STX>"), "NOISE");
  EXPECT_EQ(events("<STX>!<ETX><ETX><NUL>"), "<STX> TEXT_START TEXT_DAMAGED '<ETX>' BAD");
  EXPECT_EQ(events("<SOH>!1<STX>a<ETX>Q"), "<SOH> NOISE <STX> TEXT_START 'a' '<ETX>' BAD");
  EXPECT_EQ(events("<STX>a<ETX>!b"), "<STX> TEXT_START 'a' '<ETX>' BAD");
}

TEST_F(BlockReceiver, EotAbandonsTheTextButIsACheckUnlessItComesLate) {
  choose(kMultipoint);
  EXPECT_EQ(events("<STX>a<EOT>"), "<STX> TEXT_START 'a' ABANDON <EOT>");
  EXPECT_EQ(events("<STX>a<ETX><EOT>"), "<STX> TEXT_START 'a' '<ETX>' BAD");
  link->after_pause_i = 1;
  EXPECT_EQ(events("<STX>a<ETX><EOT>"), "<STX> TEXT_START 'a' '<ETX>' ABANDON <EOT>");
  EXPECT_EQ(events("<STX><BEL><ETX><EOT>"), "<STX> TEXT_START '<BEL>' '<ETX>' GOOD");
}

TEST_F(BlockReceiver, BisyncSkipsSynsAndChecksEachIntermediateBlock) {
  choose(kIbm3270);
  const std::string text = "<STX> TEXT_START 'a' 'b' '<ETX>' ";
  EXPECT_EQ(events("<SYN><STX>a<SYN><US>~b<ETB>u<xFF>"), text + "GOOD");
  EXPECT_EQ(events("<STX>a<US>Xb<ETB>u"), text + "BAD");
}

TEST_F(BlockReceiver, TranslatesEbcdicAndChecksBothBytesOfTheCrc) {
  link->ebcdic_i = 1;
  choose(kIbm3270);
  const std::uint16_t crc = crc16("\xC1\x03");
  for (const int error : {0, 0x0001, 0x0100}) {
    const std::string check = {static_cast<char>(crc ^ error),
                               static_cast<char>((crc ^ error) >> 8)};
    EXPECT_EQ(events("<STX><xC1><ETX>" + printable(check)),
              std::string("<STX> TEXT_START 'A' '<ETX>' ") + (error == 0 ? "GOOD" : "BAD"));
  }
  EXPECT_EQ(events("<DLE><x70><DLE><x61>"), "<DLE> 0 <DLE> 1");
}

TEST_F(Procedures, MultipointPoll) {
  choose(kMultipoint);
  EXPECT_EQ(actions("<EOT>1Bp<ENQ><EOT>1!Ap<ENQ>"), "");
  EXPECT_EQ(actions("<EOT>1Ap<ENQ>"), "SEND_EOT");
  EXPECT_EQ(actions("<EOT>GPp<ENQ>"), "SEND_EOT in-turn");
  link->transmit_i = 1;
  EXPECT_EQ(actions("<EOT>1Ap<ENQ><NAK>"), "MESSAGE MESSAGE");
  EXPECT_TRUE(link->awaiting_o);
  EXPECT_EQ(actions("<ACK>"), "SEND_EOT delivered");
  EXPECT_FALSE(link->awaiting_o);
}

TEST_F(Procedures, MultipointSelectBroadcastAndContention) {
  choose(kMultipoint);
  const std::string message = "<SOH>" + checked("1A<STX>a<ETX>");
  EXPECT_EQ(actions("<EOT>1Aq<ENQ>" + message), "SEND_NAK refused NOT_OURS");
  link->receive_i = 1;
  EXPECT_EQ(actions("<EOT>1Aq<ENQ>" + message), "SEND_ACK OURS SEND_ACK");
  EXPECT_EQ(actions("<EOT>2Bg" + message), "enter_receive ANNOUNCED");
  EXPECT_EQ(actions("<EOT>1At" + message), "enter_receive ANNOUNCED SEND_ACK");
  link->accepted_i = 0;
  EXPECT_EQ(actions("<EOT>1As" + message), "OURS SEND_NAK");
  EXPECT_EQ(actions("<EOT><NUL><NUL><BEL>"), "");
  link->transmit_i = 1;
  EXPECT_EQ(actions(), "SEND_POLL_REQUEST");
}

TEST_F(Procedures, PointToPointAsSlaveAndAsMaster) {
  choose(kPointToPoint);
  link->receive_i = 1;
  EXPECT_EQ(actions("<ENQ><STX>a<ETX>X<ENQ>"), "SEND_ACK OURS SEND_NAK SEND_NAK");
  EXPECT_EQ(actions("<STX>a<ETX>b<EOT>"), "OURS SEND_ACK");
  link->receive_i = 0;
  link->transmit_i = 1;
  EXPECT_EQ(actions(), "SEND_ENQ");
  link.pulse(link->xmt_key_i);
  EXPECT_EQ(actions(), "SEND_ENQ");
  EXPECT_EQ(actions("<ACK><NAK><ACK>"), "MESSAGE MESSAGE SEND_EOT delivered");
}

TEST_F(Procedures, OnlyASwitchedLineDisconnects) {
  choose(kPointToPoint);
  for (const bool switched : {false, true}) {
    link->switched_i = switched;
    EXPECT_EQ(actions("<DLE><EOT>"), switched ? "hang-up" : "");
    link.pulse(link->local_key_i);
    EXPECT_EQ(actions(), switched ? "SEND_DISCONNECT" : "");
  }
}

TEST_F(Procedures, Ibm2260PollSelectAndBroadcast) {
  choose(kIbm2260);
  EXPECT_EQ(actions("<EOT>1A <SOH>1B <SOH>1A@"), "SEND_EOT SEND_NAK refused");
  EXPECT_EQ(actions("<EOT>1<DEL>@<STX>a<ETX>b"),
            "SEND_ACK in-turn enter_receive OURS SEND_ACK in-turn");
  link->transmit_i = 1;
  EXPECT_EQ(actions("<EOT>1A <NAK><STX><EOT>"), "MESSAGE MESSAGE delivered");
}

TEST_F(Procedures, Ibm3270SelectAlternatesItsAcknowledgements) {
  choose(kIbm3270);
  EXPECT_EQ(actions("<EOT>SSDD<ENQ>"), "SEND_WACK refused");
  link->receive_i = 1;
  EXPECT_EQ(actions("<ENQ><STX>a<ETB>v"), "SEND_ACK0 OURS SEND_ACK1");
  EXPECT_EQ(actions("<STX>a<ETX>X"), "ANNOUNCED SEND_NAK");
  EXPECT_EQ(actions("<STX>a<ETX>b<ENQ>"), "ANNOUNCED SEND_ACK0 SEND_ACK0");
  EXPECT_EQ(actions("<DLE><STX><ENQ>"), "");
}

TEST_F(Procedures, Ibm3270PollWaitsForAck1) {
  choose(kIbm3270);
  EXPECT_EQ(actions("<EOT>PSDD<ENQ><EOT>PPDD<ENQ>"), "SEND_EOT");
  link->transmit_i = 1;
  EXPECT_EQ(actions("<EOT>PPDD<ENQ><NAK><DLE>0"), "MESSAGE MESSAGE SEND_ENQ");
  EXPECT_EQ(actions("<DLE>1"), "SEND_EOT delivered");
}

}  // namespace
}  // namespace blockterm
