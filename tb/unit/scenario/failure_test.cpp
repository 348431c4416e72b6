// What a failure tells the tools that show it.
#include "scenario/failure.hpp"

#include <gtest/gtest.h>

#include "scenario/cell_picture.hpp"

namespace blockterm {
namespace {

using namespace std::chrono_literals;

TEST(TraceStart, AShortCaseIsTracedWhole) {
  EXPECT_EQ(trace_start({20ms, 100ms, 500ms, 600ms, 700ms, 900ms}, 1s), 0s);
}

TEST(TraceStart, ALongCaseKeepsASecondAndThreeStimuli) {
  EXPECT_EQ(trace_start({1s, 2s, 3s, 3100ms, 3200ms, 3300ms}, 3500ms), 2s);
  EXPECT_EQ(trace_start({1s, 2s, 3s, 4s}, 8s), 2s);
  EXPECT_EQ(trace_start({1s, 2s}, 8s), 0s);
}

TEST(TraceStart, NoTraceIsLongerThanTenSeconds) { EXPECT_EQ(trace_start({1s}, 60s), 50s); }

TEST(SymptomOf, AnAssertionNamesItsInstance) {
  const Statement key = statement::Strike{{Key::Up}};
  const AssertionFailure fired("rtl/a.sv:3: assertion Held failed in top.core.g_one[0].editor");
  EXPECT_EQ(symptom_of(fired, &key).instance, "top.core.g_one[0].editor");
}

TEST(SymptomOf, AMonitorKnowsBetterThanTheStatement) {
  const Statement key = statement::Strike{{Key::Up}};
  EXPECT_EQ(symptom_of(CheckFailure("it hangs"), &key).subject, Subject::Page);
  EXPECT_EQ(symptom_of(Mismatch({Subject::Line}, "wrong parity"), &key).subject, Subject::Line);
}

TEST(CellArea, TheStatusLineLiesBelowATubeAndInTwoRowsOfAPanel) {
  const Area tube = cell_area(tube_format(12, 40), kStatusRow - 1, 41);
  EXPECT_EQ(std::pair(tube.corner.x, tube.corner.y), std::pair(41 * 8, 24 * 18));
  const Area panel = cell_area(panel_format(12, 40), kStatusRow - 1, 41);
  EXPECT_EQ(std::pair(panel.corner.x, panel.corner.y), std::pair(16, 11 * 36));
}

}  // namespace
}  // namespace blockterm
