// A short session from a board's pins, held to the golden model. It also runs on the netlist.
#include <gtest/gtest.h>

#include <algorithm>

#include "boards/board_bench.hpp"
#include "common/text.hpp"
#include "golden/golden.hpp"

namespace blockterm {
namespace {

class Session : public testing::Test {
 protected:
  void exchange(std::string_view text, std::string_view answer) {
    Burst burst = burst_of(text);
    golden_->receive(burst);
    EXPECT_EQ(printable(golden_->take_sent()), answer) << "the golden model, after " << text;
    EXPECT_EQ(bench.exchange(text), answer) << "after " << text;
  }

  void strike(unsigned scan_code, Key key) {
    bench.keyboard.tap(scan_code);
    golden_->strike(key, {});
  }

  void compare_frame() {
    const Frame& seen = bench.frame();
    Frame expected = golden_->frame_at(bench.now());
    if (Board::configuration().is("video", "rs170")) {
      std::replace(expected.dots.begin(), expected.dots.end(), Level::Dim, Level::Normal);
    }
    const auto same =
        std::mismatch(seen.dots.begin(), seen.dots.end(), expected.dots.begin()).first -
        seen.dots.begin();
    EXPECT_EQ(same, seen.dots.size()) << "the frame differs at dot " << same % Frame::kWidth
                                      << " of line " << same / Frame::kWidth;
  }

  BoardBench bench;

 private:
  std::unique_ptr<GoldenTerminal> golden_ = make_golden(Board::configuration());
};

TEST_F(Session, PollSelectAndFrameMatchTheGoldenModel) {
  strike(0x34, character_key('g'));
  strike(0x44, character_key('o'));
  strike(0x0C, Key::Xmt);
  EXPECT_TRUE(bench.outputs().xmt_lit);
  EXPECT_FALSE(bench.outputs().rcv_lit);

  exchange("<EOT>1Ap<ENQ>", "<SOH>1A<STX>go<ETX>y");
  exchange("<ACK>", "<EOT>");
  EXPECT_FALSE(bench.outputs().xmt_lit);
  EXPECT_TRUE(bench.outputs().rcv_lit);

  exchange("<EOT>1Aq<ENQ>", "<ACK>");
  exchange("<SOH>1A<STX>HELLO<ETX>3", "<ACK>");
  compare_frame();
  EXPECT_EQ(bench.tone_periods(), 0);
}

}  // namespace
}  // namespace blockterm
