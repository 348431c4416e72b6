// An assertion that is broken fails the test that broke it, and says where it stands.
#include <Vhandshake_edges.h>
#include <gmock/gmock.h>

#include "bench/rtl_model.hpp"
#include "support/errors.hpp"

namespace blockterm {
namespace {

// The parameter says whether the model is clocked by rise_clk_i(), as a terminal is, or by eval().
class Assertion : public testing::TestWithParam<bool> {
 protected:
  Assertion() { block_.eval(); }

  void tick() {
    if (GetParam()) {
      rise_clk_i(block_);
      return;
    }
    for (const CData level : {0, 1}) {
      block_.clk_i = level;
      block_.eval();
    }
  }

  void reset() {
    block_.rst_i = 1;
    tick();
    block_.rst_i = 0;
  }

  // What the next cycle reports.
  std::string failure() {
    try {
      tick();
    } catch (const CheckFailure& broken) {
      return broken.what();
    }
    return "";
  }

  RtlModel<Vhandshake> block_;
};

TEST_P(Assertion, NamesItsFileLineAndInstance) {
  reset();
  block_.taken_i = 1;
  EXPECT_EQ(failure(),
            "tb/assertions/handshake.sv:20: assertion TakenOnlyWhenValid failed in handshake");
}

TEST_P(Assertion, RestsBeforeAndDuringTheFirstReset) {
  block_.taken_i = 1;
  EXPECT_EQ(failure(), "");
  block_.rst_i = 1;
  EXPECT_EQ(failure(), "");
  EXPECT_EQ(failure(), "");
  block_.rst_i = 0;
  EXPECT_NE(failure(), "");
}

TEST_P(Assertion, ComparesWithTheCycleBefore) {
  reset();
  block_.valid_i = 1;
  block_.data_i = 5;
  EXPECT_EQ(failure(), "");
  EXPECT_EQ(failure(), "");
  block_.data_i = 6;
  EXPECT_THAT(failure(), testing::HasSubstr("DataHeldUntilTaken"));
}

INSTANTIATE_TEST_SUITE_P(EitherClocking, Assertion, testing::Bool());

}  // namespace
}  // namespace blockterm
