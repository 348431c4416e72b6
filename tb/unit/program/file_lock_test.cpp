// Two programs on one tape or EAROM file, and what a kill leaves of one.
#include "files/file_lock.hpp"

#include "earom_file.hpp"
#include "terminal/configuration.hpp"
#include "unit/program/shell_test.hpp"

namespace blockterm {
namespace {

class Locks : public ShellTest {
 protected:
  void SetUp() override {
    ASSERT_NO_FATAL_FAILURE(ShellTest::SetUp());
    write("a.scn", "model td830\nsilent\n");
  }

  // What `run` with the `second` flags says while `live` has the `first`. That is then killed.
  std::string second_program(const std::string& first, const std::string& second) const {
    shell("rm -f first");
    return while_running("live --headless --pty --model td830 " + first + " >first",
                         "test -s first",
                         shell_word(PROGRAM) + " run a.scn " + second + "; echo second $?", "KILL");
  }
};

TEST_F(Locks, TheSecondProgramIsRefusedByAnyName) {
  shell("touch old; ln old hard; ln -s new soft");
  for (const auto& row : std::vector<std::pair<std::string, std::string>>{
           {"--tape new", "--tape ./new"},
           {"--tape new", "--tape other --tape soft"},
           {"--tape new", "--png new"},
           {"--tape old", "--tape hard"},
           {"--earom soft", "--earom new"},
       }) {
    expect_all(second_program(row.first, row.second), {"in use by another program", "second 2"});
  }
}

TEST_F(Locks, OtherFilesAndReadOnlyTapesAreFree) {
  shell("touch shared; chmod 444 shared");
  expect_all(
      second_program("--tape shared --tape one --earom e1", "--tape shared --tape two --earom e2"),
      {"second 0"});
}

TEST_F(Locks, AKillLeavesNoLockAndNoFileOfOurs) {
  expect_all(second_program("--tape t --earom e", "--earom e"), {"second 2"});
  expect_all(blockterm("run a.scn --tape t --earom e"), {"status 0"});
  EXPECT_EQ(shell("ls -A | xargs"), "a.scn e first log\nstatus 0");
}

TEST_F(Locks, ALockOutlastsTheReplacingOfItsFile) {
  {
    const FileLock lock(path("e"));
    EaromFile file(path("e"));
    for (const std::string address : {"AA", "BB"}) {
      file.store(Configuration(model_named("td830"), {{"address", address}}).earom());
      EXPECT_THROW(FileLock{path("e")}, InputError);
    }
  }
  EXPECT_NO_THROW(FileLock{path("e")});
}

TEST_F(Locks, TheNextRunClearsAnUnfinishedEaromAndNothingElse) {
  blockterm("run a.scn --earom e");
  shell("cp e e.backup; head -c 100 e >e.blockterm-tmp");
  expect_all(blockterm("run a.scn --earom e"), {"status 0"});
  EXPECT_EQ(shell("ls -A | xargs"), "a.scn e e.backup log\nstatus 0");
}

}  // namespace
}  // namespace blockterm
