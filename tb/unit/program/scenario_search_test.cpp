// `run DIRECTORY`: which files it finds, and in which order.
#include "files/scenario_search.hpp"

#include <unistd.h>

#include "unit/program/shell_test.hpp"

namespace blockterm {
namespace {

class ScenarioSearch : public ShellTest {
 protected:
  std::string found(std::vector<std::string> operands) const {
    for (std::string& operand : operands) operand = path(operand);
    std::string names;
    for (const std::string& file : scenario_files(operands)) {
      names += (names.empty() ? "" : " ") + file.substr(path("").size());
    }
    return names;
  }
};

TEST_F(ScenarioSearch, GoesByNameAtEachLevel) {
  shell(
      "mkdir -p d/b d/empty d/f.scn && cd d && touch c.scn b/z.scn b-1.scn Z.SCN a.scn "
      "f.scn/g.scn");
  EXPECT_EQ(found({"d/"}), "d/Z.SCN d/a.scn d/b/z.scn d/b-1.scn d/c.scn d/f.scn/g.scn");
}

TEST_F(ScenarioSearch, PassesOverWhatIsHiddenOrNoScenario) {
  shell(
      "mkdir -p d/.old && cd d && touch a.scn a.scn~ ._a.scn notes .old/b.scn && "
      "mkfifo pipe.scn && ln -s nowhere .#a.scn && ln -s nowhere stale && ln -s self self");
  EXPECT_EQ(found({"d"}), "d/a.scn");
  EXPECT_EQ(found({"d/.old", "d/notes"}), "d/.old/b.scn d/notes");
}

TEST_F(ScenarioSearch, FollowsLinksButFindsEachFileOnce) {
  shell(
      "mkdir d other && touch d/a.scn d/z.scn other/b.scn && cd d && ln -s . loop && "
      "ln -s ../other more && ln -s a.scn soft.scn && ln a.scn hard.scn");
  EXPECT_EQ(found({"d", "other", "d"}), "d/a.scn d/more/b.scn d/z.scn");
  EXPECT_EQ(found({"d", "d/a.scn", "d/a.scn"}), "d/more/b.scn d/z.scn d/a.scn d/a.scn");
}

TEST_F(ScenarioSearch, RunsWhatItFinds) {
  shell("mkdir -p d/e");
  write("d/a.scn", "silent\n");
  write("d/e/b.scn", "row 1 \"A\"\n");
  expect_all(blockterm("run d --engine golden"),
             {"d/e/b.scn:1: FAILED", " run d/e/b.scn ", "1 passed, 1 failed\nstatus 1"});
}

TEST_F(ScenarioSearch, NoTestIsMissedInSilence) {
  shell("mkdir -p d empty/too && ln -s nowhere d/gone.scn");
  write("d/a.scn", "silent\n");
  EXPECT_EQ(blockterm("run d/a.scn empty"),
            "blockterm: empty: there is no .scn file below this directory\nstatus 2");
  EXPECT_EQ(blockterm("run d"), "d/gone.scn: cannot read it: No such file or directory\nstatus 2");
}

TEST_F(ScenarioSearch, ADirectoryThatCannotBeReadIsAnError) {
  shell("mkdir -p d/locked && touch d/a.scn && chmod 0 d/locked");
  const std::string bound_by_modes =
      geteuid() == 0 ? "setpriv --bounding-set -dac_override,-dac_read_search " : "";
  const bool can_be_locked_out = shell(bound_by_modes + "test ! -r d/locked") == "status 0";
  const std::string output = shell(bound_by_modes + shell_word(PROGRAM) + " run d");
  shell("chmod 700 d/locked");
  if (!can_be_locked_out) GTEST_SKIP() << "this user reads every directory";
  EXPECT_EQ(output, "blockterm: d/locked: cannot read it: Permission denied\nstatus 2");
}

}  // namespace
}  // namespace blockterm
