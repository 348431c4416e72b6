// Whatever --jobs is, `run` and `fuzz` print and write the same.
#include <fmt/core.h>

#include "unit/program/shell_test.hpp"

namespace blockterm {
namespace {

class JobsFlag : public ShellTest {
 protected:
  // Each run starts in an empty folder. Gives what it printed, and a sum of each file that it left.
  std::string expect_same_for_any_jobs(const std::string& arguments) const {
    const auto outcome = [&](int jobs) {
      return shell(
          fmt::format("rm -rf out; mkdir out; cd out; {} {} --jobs {}; echo exit $?\n"
                      "test ! -e r.xml || sed -i 's/ time=\"[^\"]*\"//' r.xml\n"
                      "test ! -e w.fst || {{ fst2vcd w.fst | sed 1,3d >w.vcd; rm w.fst; }}\n"
                      "ls | xargs -r cksum",
                      shell_word(PROGRAM), arguments, jobs));
    };
    std::string alone = outcome(1);
    EXPECT_EQ(outcome(5), alone);
    return alone;
  }
};

TEST_F(JobsFlag, ReportsTracesAndPicturesKeepTheOrderOfTheCases) {
  write("a.scn", "case slow\nwait 300ms\nsend \"A\"\nrow 1 \"B\"\ncase quick\nrow 1 \"C\"\n");
  write("b.scn", "case good\nsend \"D\"\nrow 1 \"D<ETX>\"\ncase last\nkey E\nrow 1 \"E\"\n");
  expect_all(expect_same_for_any_jobs("run ../a.scn ../b.scn --trace --screen --png p.png "
                                      "--junit r.xml --wave w.fst --wave-to 1ms"),
             {"FAILED case 'slow'", "2 passed, 2 failed\nexit 1", "p.png", "r.xml", "w.vcd"});
}

TEST_F(JobsFlag, CasesThatShareATapeStayInTurn) {
  write("write.scn", "wait 300ms\nsend \"NAME<US>ADA<RS> ROOM<US>12<RS><ESC>W<ESC>G0\"\n");
  write("read.scn", "key CTRL * 0 CTRL W\ntype \"EVE\"\nkey HOME XMT\ncollect \"EVE12\"\n");
  expect_all(expect_same_for_any_jobs("run ../write.scn ../read.scn --set tape=mini-disk --tape t"),
             {"2 passed, 0 failed", " 2112 t\n"});
}

TEST_F(JobsFlag, CasesThatShareAnEaromStayInTurn) {
  write("a.scn",
        "case stores an address\nwait 300ms\nsend \"<ESC>RA0089022B<ESC>RP\"\ncollect \"******\"\n"
        "case answers to it\nhost \"<EOT>2Bp<ENQ>\"\nreply \"<EOT>\"\n");
  expect_all(expect_same_for_any_jobs("run ../a.scn --model td830 --earom e --screen"),
             {"2 passed, 0 failed", " e\n"});
}

TEST_F(JobsFlag, ThePaperKeepsTheOrderOfTheCases) {
  write("a.scn", "case 1\nwait 300ms\nkey A CTRL ;\ncase 2\nkey B CTRL ;\n");
  expect_all(blockterm("run a.scn --printer /dev/stdout --set printer-baud=9600 --jobs 2"),
             {"A\n\nB\n\n2 passed"});
}

TEST_F(JobsFlag, AnInterruptedRunLeavesTheFilesOfLaterCasesAlone) {
  write("a.scn", "case fails\nrow 1 \"A\"\ncase long\nwait 3600s\ncase last\nrow 1 \"B\"\n");
  write("w.fst", "earlier");
  const std::string output =
      while_running("run a.scn --jobs 3 --wave w.fst --png p.png", "grep -q FAILED log", "", "INT");
  expect_all(output, {"case 'long' was interrupted",
                      "1 later case did not run\n0 passed, 2 failed\nstatus 130"});
  EXPECT_EQ(shell("cat w.fst"), "earlierstatus 0");
}

TEST_F(JobsFlag, AClosedPipeEndsEveryCase) {
  write("a.scn", "case 1\nrow 1 \"A\"\ncase 2\nwait 3600s\ncase 3\nwait 3600s\n");
  shell("mkfifo pipe");
  expect_all(blockterm("run a.scn --jobs 3 3<>pipe >pipe 3<&-"),
             {"standard output: cannot write it: Broken pipe", "status 2"});
}

TEST_F(JobsFlag, FuzzCountsTheSame) {
  expect_all(expect_same_for_any_jobs("fuzz --model td822 --seed 3 --steps 300"),
             {"no difference", "exit 0"});
}

TEST_F(JobsFlag, TheCountIsChecked) {
  for (const std::string command : {"run a.scn --jobs 0", "fuzz --jobs many"}) {
    expect_all(blockterm(command), {"--jobs: the count must be a number from 1", "status 2"});
  }
}

using RandomSeed = ShellTest;

TEST_F(RandomSeed, IsPrintedFirstAndRepeatsTheRun) {
  const std::string drawn = blockterm("fuzz --steps 5 --jobs 1 --seed random");
  const size_t line_end = drawn.find('\n');
  const std::string first_line = drawn.substr(0, line_end);
  EXPECT_EQ(blockterm("fuzz --steps 5 --jobs 1 --" + first_line), drawn.substr(line_end + 1));
  EXPECT_FALSE(contains(blockterm("fuzz --steps 1 --jobs 1 --seed random"), first_line + '\n'));
  expect_all(blockterm("fuzz --seed any"), {"'random' draws one", "status 2"});
}

}  // namespace
}  // namespace blockterm
