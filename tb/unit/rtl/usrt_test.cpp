#include <Vserial_blocks.h>
#include <gtest/gtest.h>

#include <string>

#include "support/text.hpp"
#include "unit/rtl/clocked.hpp"

namespace blockterm {
namespace {

constexpr int kHalfBitCycles = 8;

class Usrt : public testing::Test {
 protected:
  Usrt() {
    usrt->syn_i = 0x16;
    usrt.reset();
  }

  // The data is right only around the clock's rising edge.
  void put_bit(bool bit) {
    for (int cycle = 0; cycle < 2 * kHalfBitCycles; ++cycle) {
      usrt->rx_clock_i = cycle >= kHalfBitCycles;
      usrt->rxd_i = bit == (cycle >= kHalfBitCycles - 1 && cycle <= kHalfBitCycles + 1);
      usrt.tick();
      if (usrt->usrt_valid_o != 0) received_ += static_cast<char>(usrt->usrt_data_o);
    }
  }

  std::string receive(const std::string& text) {
    received_.clear();
    for (const char byte : decode_characters(text)) {
      for (int i = 0; i < 8; ++i) put_bit((byte >> i & 1) != 0);
    }
    return printable(received_);
  }

  // Offers the text, and returns what a data set samples in that many character times.
  std::string transmit(std::string text, size_t characters) {
    std::string line(characters, 0);
    usrt->tx_clock_i = 1;
    usrt.tick(kHalfBitCycles);
    for (size_t bit = 0; bit < 8 * characters; ++bit) {
      for (int cycle = 0; cycle < 2 * kHalfBitCycles; ++cycle) {
        usrt->tx_clock_i = cycle >= kHalfBitCycles;
        usrt->tx_valid_i = !text.empty();
        usrt->tx_data_i = text[0];
        if (usrt->usrt_ready_o != 0) text.erase(0, 1);
        usrt.tick();
        if (cycle != kHalfBitCycles) continue;
        line[bit / 8] = static_cast<char>(line[bit / 8] | usrt->usrt_txd_o << bit % 8);
      }
    }
    return printable(line);
  }

  Clocked<Vserial_blocks> usrt;

 private:
  std::string received_;
};

TEST_F(Usrt, FindsTwoSynsAtEveryBitOffset) {
  for (int offset = 0; offset < 8; ++offset) {
    usrt.reset();
    for (int i = 0; i < offset; ++i) put_bit(i % 3 == 0);
    EXPECT_EQ(receive("<SYN><SYN>A<x80><SYN>z"), "A<x80><SYN>z") << offset;
  }
}

TEST_F(Usrt, OneSynIsNotEnough) {
  EXPECT_EQ(receive("<SYN>AB<SYN>C"), "");
  EXPECT_EQ(receive("<SYN><SYN>D"), "D");
}

TEST_F(Usrt, HuntsOnlyForTheSynThatItIsGiven) {
  usrt->syn_i = 0x32;
  EXPECT_EQ(receive("<SYN><SYN>A<x32><x32>B"), "B");
}

TEST_F(Usrt, KeepsStepThroughSynsAtAnotherOffset) {
  EXPECT_EQ(receive("<SYN><SYN><x60><x61><x01>A"), "`a<SOH>A");
}

TEST_F(Usrt, LosesStepAfterTwoCharactersOfMarkingAndNotAfterOne) {
  EXPECT_EQ(receive("<SYN><SYN>A<xFF>B<xFF><xFF>CD"), "A<xFF>B<xFF><xFF>");
  put_bit(true);
  EXPECT_EQ(receive("<SYN><SYN>E"), "E");
}

TEST_F(Usrt, HuntsAgainWhenTold) {
  EXPECT_EQ(receive("<SYN><SYN>A<SYN>"), "A<SYN>");
  usrt.pulse(usrt->hunt_i);
  EXPECT_EQ(receive("<SYN>B<SYN><SYN>C"), "C");
}

TEST_F(Usrt, SendsLowBitFirstAndThenMarks) {
  EXPECT_EQ(transmit("AB\x80", 3), "AB<x80>");
  EXPECT_TRUE(usrt->usrt_busy_o);
  EXPECT_EQ(transmit("", 2), "<xFF><xFF>");
  EXPECT_FALSE(usrt->usrt_busy_o);
}

TEST_F(Usrt, FillsAGapWithSyns) {
  usrt->tx_fill_i = 1;
  EXPECT_EQ(transmit("A", 3), "A<SYN><SYN>");
  EXPECT_TRUE(usrt->usrt_busy_o);
  EXPECT_EQ(transmit("B", 1), "B");
}

}  // namespace
}  // namespace blockterm
