#include <Vserial_blocks.h>
#include <gtest/gtest.h>

#include "unit/rtl/clocked.hpp"

namespace blockterm {
namespace {

constexpr int kCtsAfterRts = 1, kCtsAfterPin = 2;

// A millisecond, which is also a bit time, is only eight cycles here.
class ModemControl : public testing::Test {
 protected:
  ModemControl() {
    modem->dsr_i = modem->carrier_i = modem->chain_txd_i = 1;
    modem.reset();
    wait_ms();
  }

  void wait_ms(int milliseconds = 1) {
    for (; milliseconds > 0; --milliseconds) {
      modem.tick(3);
      modem.pulse(modem->tick_1khz_i);
      modem.pulse(modem->bit_tick_i);
      modem.tick(3);
    }
  }

  void set(CData& input, bool level) {
    input = level;
    wait_ms();
  }

  // Whole milliseconds before the one in which the output comes on.
  int ms_until(const CData& output) {
    int milliseconds = 0;
    for (wait_ms(); output == 0 && milliseconds < 1000; wait_ms()) ++milliseconds;
    return milliseconds;
  }

  // The transmitter's data is held at space, so the pin shows whether it gets through.
  bool sending() { return modem->granted_o != 0 && modem->modem_txd_o == 0; }
  bool marking() { return modem->granted_o == 0 && modem->modem_txd_o != 0; }

  Clocked<Vserial_blocks> modem;
};

TEST_F(ModemControl, GoesDtrDsrRtsCtsAndThenData) {
  set(modem->dsr_i, false);
  set(modem->request_i, true);
  EXPECT_TRUE(modem->dtr_o);
  EXPECT_FALSE(modem->rts_o);
  set(modem->dsr_i, true);
  EXPECT_TRUE(modem->rts_o);
  wait_ms(600);
  EXPECT_TRUE(marking());
  set(modem->cts_i, true);
  EXPECT_TRUE(sending());
  set(modem->request_i, false);
  EXPECT_FALSE(modem->rts_o);
  EXPECT_TRUE(marking());
}

TEST_F(ModemControl, LosingCtsOrDsrEndsTheGrant) {
  modem->request_i = modem->cts_i = 1;
  for (CData* pin : {&modem->cts_i, &modem->dsr_i}) {
    wait_ms();
    ASSERT_TRUE(sending());
    set(*pin, false);
    EXPECT_TRUE(marking());
    *pin = 1;
  }
}

TEST_F(ModemControl, ReceivesOnlyWithDsrAndCarrier) {
  for (int pins = 0; pins < 4; ++pins) {
    set(modem->dsr_i, (pins & 1) != 0);
    set(modem->carrier_i, (pins & 2) != 0);
    EXPECT_EQ(modem->can_receive_o != 0, pins == 3);
  }
}

TEST_F(ModemControl, InternalCtsFollowsRtsByItsDelay) {
  modem->cts_source_i = kCtsAfterRts;
  for (const int delay : {15, 50, 200, 265}) {
    modem->cts_delay_ms_i = delay;
    modem->request_i = 1;
    EXPECT_EQ(ms_until(modem->granted_o), delay);
    wait_ms(600);
    EXPECT_TRUE(sending());
    set(modem->request_i, false);
  }
}

TEST_F(ModemControl, InternalCtsFollowsThePinByItsDelay) {
  modem->cts_source_i = kCtsAfterPin;
  modem->request_i = 1;
  for (const int delay : {15, 50, 200, 265}) {
    modem->cts_delay_ms_i = delay;
    modem->cts_i = 0;
    wait_ms(300);
    EXPECT_TRUE(marking());
    modem->cts_i = 1;
    EXPECT_EQ(ms_until(modem->granted_o), delay);
  }
}

TEST_F(ModemControl, HangingUpDropsDtrFor100MsAndHoldsRtsOff) {
  modem.pulse(modem->hang_up_i);
  modem->request_i = 1;
  wait_ms(99);
  EXPECT_FALSE(modem->dtr_o || modem->rts_o);
  wait_ms();
  EXPECT_TRUE(modem->dtr_o && modem->rts_o);
}

TEST_F(ModemControl, PassesTheChainsRtsDataAndCts) {
  set(modem->chain_txd_i, false);
  EXPECT_TRUE(marking());
  set(modem->chain_rts_i, true);
  EXPECT_TRUE(modem->rts_o && modem->chain_wants_line_o);
  EXPECT_FALSE(modem->chain_cts_o || modem->modem_txd_o);
  modem->chain_txd_i = 1;
  set(modem->cts_i, true);
  EXPECT_TRUE(modem->chain_cts_o && modem->modem_txd_o);
}

TEST_F(ModemControl, HoldsTheChainBackWhenToldOrWhenItWantsTheLine) {
  modem->chain_rts_i = modem->cts_i = modem->txd_i = 1;
  modem->chain_txd_i = 0;
  set(modem->hold_chain_i, true);
  EXPECT_FALSE(modem->rts_o || modem->chain_cts_o);
  EXPECT_TRUE(marking());
  modem->hold_chain_i = 0;
  set(modem->request_i, true);
  EXPECT_FALSE(modem->chain_cts_o);
  EXPECT_TRUE(modem->granted_o && modem->modem_txd_o);
}

TEST_F(ModemControl, ADirectLineIgnoresThePinsAndIsDeafWhileSending) {
  modem->dsr_i = modem->carrier_i = 0;
  set(modem->direct_i, true);
  EXPECT_TRUE(modem->can_receive_o);
  set(modem->request_i, true);
  EXPECT_TRUE(sending());
  EXPECT_FALSE(modem->can_receive_o);
}

}  // namespace
}  // namespace blockterm
