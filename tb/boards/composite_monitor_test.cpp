// The composite monitor takes a signal made here to the standard, and refuses each fault in it.
#include "boards/composite_monitor.hpp"

#include <gmock/gmock.h>

#include <string>

#include "support/errors.hpp"

namespace blockterm {
namespace {

using testing::HasSubstr;

// Lengths are cycles at 25.175 MHz.
struct Signal {
  int line = 1600, line_sync = 118, broad_pulses = 6, closing_pulses = 6, lines = 253;
  int lit_from = 256, lit_cycles = 2;  // in the 100th line
};

// The monitor's complaint, or how many fields it completed of three.
std::string verdict(const Signal& signal) try {
  CompositeMonitor monitor(25.175e6, 60);
  int fields = 0;
  const auto pulses = [&](int count, int width, int period) {
    for (int pulse = 0; pulse < count; ++pulse) {
      for (int i = 0; i < period; ++i) {
        const bool lit =
            pulse == 99 && i >= signal.lit_from && i < signal.lit_from + signal.lit_cycles;
        fields += monitor.sample(i >= width, lit);
      }
    }
  };
  for (int field = 0; field < 3; ++field) {
    pulses(6, 58, signal.line / 2);
    pulses(signal.broad_pulses, 682, signal.line / 2);
    pulses(signal.closing_pulses, 58, signal.line / 2);
    pulses(signal.lines, signal.line_sync, signal.line);
  }
  return std::to_string(fields) + " fields";
} catch (const CheckFailure& failure) {
  return failure.what();
}

std::string verdict_with(int Signal::*property, int value) {
  Signal signal;
  signal.*property = value;
  return verdict(signal);
}

TEST(CompositeMonitor, RefusesEachFault) {
  EXPECT_EQ(verdict({}), "3 fields");
  EXPECT_THAT(verdict_with(&Signal::line, 1640), HasSubstr("half line lasts"));
  EXPECT_THAT(verdict_with(&Signal::line_sync, 96), HasSubstr("sync pulse lasts"));
  EXPECT_THAT(verdict_with(&Signal::broad_pulses, 5), HasSubstr("has 5 pulses"));
  EXPECT_THAT(verdict_with(&Signal::broad_pulses, 0), HasSubstr("no vertical sync"));
  EXPECT_THAT(verdict_with(&Signal::closing_pulses, 0), HasSubstr("out of order"));
  EXPECT_THAT(verdict_with(&Signal::lines, 260), HasSubstr("a field lasts"));
  EXPECT_THAT(verdict_with(&Signal::lit_from, 200), HasSubstr("light outside"));
  EXPECT_THAT(verdict_with(&Signal::lit_cycles, 1), HasSubstr("half a dot"));
}

}  // namespace
}  // namespace blockterm
