// The assertion that no sleeping register would have changed, against wake_faults.sed.
#include <Vm46_wake_faults_edges.h>
#include <gmock/gmock.h>

#include <string>

#include "bench/rtl_model.hpp"
#include "support/errors.hpp"

namespace blockterm {
namespace {

using testing::AllOf;
using testing::HasSubstr;

// Powers up, which wipes the page, and strikes a key. Returns the assertion that fails, if any.
std::string play(const char* argument) {
  RtlModel<Vm46_wake_faults> top(0, argument);
  const auto run = [&top](int cycles) {
    for (; cycles > 0; --cycles) rise_clk_i(top);
  };
  const auto drive_reset = [&top](bool level) {
    top.rst_i = level;
    for (const CData edge : {0, 1, 0}) {
      top.probe_clk_i = edge;
      top.eval();
    }
  };
  try {
    top.rxd_i = 1;
    top.key_code_i = 'A';
    drive_reset(true);
    run(8);
    drive_reset(false);
    run(10'000);
    top.key_strobe_i = 1;
    run(1000);
  } catch (const AssertionFailure& failure) {
    return failure.what();
  }
  return "";
}

TEST(WakeFaults, NothingFailsWithoutOne) { EXPECT_EQ(play("+stay_awake"), ""); }

TEST(WakeFaults, APinThatWakesNobodyIsCaught) {
  EXPECT_THAT(play("+stay_awake_deaf"),
              AllOf(HasSubstr("StillWhileAsleep"), HasSubstr("key_repeat.strobe_synchronizer")));
}

TEST(WakeFaults, SleepInTheMiddleOfAWalkIsCaught) {
  EXPECT_THAT(play("+stay_awake_idle"),
              AllOf(HasSubstr("StillWhileAsleep"), HasSubstr("core.editor")));
}

}  // namespace
}  // namespace blockterm
