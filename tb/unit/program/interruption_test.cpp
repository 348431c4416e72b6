// Ctrl-C, SIGTERM and a kill in the commands that run to an end.
#include "unit/program/shell_test.hpp"

namespace blockterm {
namespace {

class Interruption : public ShellTest {
 protected:
  // Succeeds once the program has its handler for SIGTERM, which is bit 14 of the mask.
  const std::string catches_signals = "grep -q '^SigCgt:.*[4-7c-f]...$' /proc/$id/status";

  std::string junit_counts() const {
    return shell("xmllint --xpath 'concat(/*/@tests, \" tests \", /*/@failures, \" bad\")' r.xml");
  }
};

TEST_F(Interruption, RunReportsWhatItHasAndCompletesItsFiles) {
  write("a.scn", "case short\nsilent\ncase long\nkey A\nwait 3600s\n");
  for (const auto& row : std::vector<std::pair<std::string, std::string>>{{"INT", "status 130"},
                                                                          {"TERM", "status 143"}}) {
    shell("rm -f w.fst p.png");
    expect_all(while_running("run a.scn --junit r.xml --wave w.fst --png p.png", "test -e w.fst",
                             "sleep 1", row.first),
               {"a.scn:5: case 'long' was interrupted at", "\n1 passed, 1 failed\n", row.second});
    expect_all(junit_counts(), {"2 tests 1 bad"});
    expect_all(shell("test -s p.png && fst2vcd w.fst | grep -m 1 enddefinitions"), {"status 0"});
  }
}

TEST_F(Interruption, RunEndsWithinAnyLongStatement) {
  for (const std::string statement : {"hold A 3600s", "host \"<9000*EOT>\""}) {
    write("a.scn", "set baud=110\ncase long\n" + statement + "\ncase later\nsilent\n");
    expect_all(while_running("run a.scn --wave w.fst", catches_signals, "sleep 0.3", "INT"),
               {"was interrupted", "w.fst was not written",
                "1 later case did not run\n0 passed, 1 failed\nstatus 130"});
  }
}

TEST_F(Interruption, AKillLeavesNoGreenJunitFileAndNoWorkFile) {
  write("a.scn", "silent\n");
  blockterm("run a.scn --junit r.xml");
  expect_all(junit_counts(), {"1 tests 0 bad"});
  write("a.scn", "wait 3600s\n");
  expect_all(
      while_running("run a.scn --junit r.xml --wave w.fst", "test -s w.fst", "sleep 0.5", "KILL"),
      {"status 137"});
  expect_all(junit_counts(), {"1 tests 1 bad"});
  EXPECT_EQ(shell("ls -A | xargs"), "a.scn log r.xml w.fst\nstatus 0");
}

TEST_F(Interruption, FuzzReportsItsStepsAndHowToResume) {
  expect_all(while_running("fuzz --steps 100000000", catches_signals, "sleep 0.3", "INT"),
             {"seed 1: interrupted; no difference in", "add --first-trial", "status 130"});
}

TEST_F(Interruption, NetworkCountsNoMessageOnItsWayAsLost) {
  for (const std::string flags : {"--set baud=64000", "--set baud=110 --terminals 64"}) {
    const std::string output =
        while_running("network --messages 1000000 " + flags, catches_signals, "sleep 1", "TERM");
    expect_all(output, {"% in use", "lost                              0            0\n",
                        "interrupted", "status 143"});
    EXPECT_FALSE(contains(output, "nan"));
  }
}

TEST_F(Interruption, TheScriptedDemoCompletesItsTrace) {
  expect_all(
      while_running("demo --headless --set baud=110 --wave w.fst", "test -e w.fst", "", "INT"),
      {"status 130"});
  expect_all(shell("fst2vcd w.fst | grep -m 1 enddefinitions"), {"status 0"});
}

TEST_F(Interruption, AReaderThatHasStalledDoesNotHoldUpTheEnd) {
  write("a.scn", "send \"" + std::string(1000, 'A') + "\"\n");
  shell("mkfifo pipe");
  expect_all(while_running("run $(yes a.scn | head -n 200) --engine golden --trace 1<>pipe",
                           catches_signals, "sleep 2", "TERM"),
             {"status 143"});
}

}  // namespace
}  // namespace blockterm
