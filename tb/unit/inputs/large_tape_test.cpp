// The largest tape that is permitted, in lock step, where each engine has a copy.
#include <sys/resource.h>

#include <filesystem>
#include <fstream>

#include "unit/program/shell_test.hpp"

namespace blockterm {
namespace {

using namespace std::string_literals;

constexpr size_t kLargestTape = size_t{64} << 20;

class LargeTape : public ShellTest {
 protected:
  // Runs `statements` with a tape that is all `unit`s, and returns how many there were.
  size_t run_in_little_memory(const std::string& unit, const std::string& statements) {
    const size_t count = kLargestTape / unit.size();
    std::ofstream tape(path("a.tap"), std::ios::binary);
    for (size_t i = 0; i < count; ++i) tape << unit;
    tape.close();
    write("a.scn", "set baud=38400 store-etx=off tape=mini-disk\n" + statements);
    EXPECT_EQ(blockterm("run a.scn --tape a.tap"), "1 passed, 0 failed\nstatus 0");
    rusage usage{};
    getrusage(RUSAGE_CHILDREN, &usage);
    EXPECT_LT(static_cast<size_t>(usage.ru_maxrss) * 1024, 4 * kLargestTape);
    return count;
  }
  size_t tape_size() const { return std::filesystem::file_size(path("a.tap")); }
};

TEST_F(LargeTape, OfMarksIsReadAndWrittenInLittleMemory) {
  run_in_little_memory("\0\0\0\0"s,
                       "record 1 16777216 mark\nrecord 1 16777217 end\n"
                       "send \"A<ESC>G0\"\nrecord 1 1 \"A\"\nrecord 1 2 end");
  EXPECT_EQ(tape_size(), 264U);
}

TEST_F(LargeTape, OfTinyRecordsIsReadInLittleMemory) {
  run_in_little_memory("\1\0\0\0x\0\1\0\0\0"s,
                       "send \"<ESC>H0\"\nrow 1 \"x\"\nrecord 1 6710886 \"x\"");
}

TEST_F(LargeTape, OfPrivateMarkersKeepsThemInLittleMemory) {
  const size_t count = run_in_little_memory("\0\0\0\0\1\0\0\x70"s,
                                            "send \"A<ESC>G0\"\nrecord 1 1 \"A\"\nrecord 1 2 end");
  EXPECT_EQ(tape_size(), 4 * count + 264);
}

}  // namespace
}  // namespace blockterm
