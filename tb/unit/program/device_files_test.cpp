// --printer and --tape, from the command line.
#include <gtest/gtest.h>

#include "unit/program/shell_test.hpp"

namespace blockterm {
namespace {

using DeviceFlags = ShellTest;

TEST_F(DeviceFlags, AFormWrittenInOneRunIsReadBackAndTransmittedInAnother) {
  write("write.scn", "send \"NAME<US>ADA<RS> ROOM<US>12<RS><ESC>W<ESC>G0\"\n");
  write("read.scn", "key CTRL * 0 CTRL W\ntype \"EVE\"\nkey HOME XMT\ncollect \"EVE12\"\n");
  for (const std::string engine : {"both", "golden"}) {
    std::string flags = " --set tape=mini-disk --engine " + engine;
    flags += " --tape " + engine;
    expect_all(blockterm("run write.scn" + flags), {"1 passed", "status 0"});
    expect_all(blockterm("run read.scn" + flags), {"1 passed", "status 0"});
  }
  expect_all(shell("cmp both golden && wc -c <both"), {"2112", "status 0"});
}

TEST_F(DeviceFlags, ABadTapeGivesTheCassetteErrorAndOneMessage) {
  write("read.scn", "key CTRL H 1\nlamp ERROR on\n");
  write("write.scn", "key CTRL A 1\nlamp ERROR on\n");
  write("notes", "My notes\n");
  shell("touch locked && chmod 444 locked");
  EXPECT_EQ(blockterm("run read.scn --tape first --tape second"),
            "second: cassette error: cannot read it: No such file or directory\n"
            "1 passed, 0 failed\nstatus 0");
  expect_all(blockterm("run read.scn write.scn --tape first --tape notes"),
             {"notes: cassette error: record 1, at byte 0, is damaged", "2 passed"});
  expect_all(blockterm("run write.scn --tape first --tape locked"),
             {"locked: cassette error: cannot write it: the file is read-only", "1 passed"});
  EXPECT_EQ(shell("cat notes locked; test -e first"), "My notes\nstatus 1");
}

TEST_F(DeviceFlags, ThePaperOfEveryCaseIsCollected) {
  write("two.scn", "case 1\nkey A CTRL ;\ncase 2\nkey B CTRL ;\n");
  for (const std::string engine : {"both", "rtl", "golden"}) {
    expect_all(blockterm("run two.scn --printer paper --set printer-baud=9600 --engine " + engine),
               {"2 passed"});
    expect_all(shell("printf 'A\\r\\r\\nB\\r\\r\\n' | cmp - paper"), {"status 0"});
  }
}

TEST_F(DeviceFlags, FilesThatCannotServeAreRefused) {
  write("a.scn", "silent\n");
  expect_all(blockterm("run a.scn --tape a --tape b --tape c"), {"only two drives", "status 2"});
  expect_all(blockterm("run a.scn --tape a --tape ./a"), {"in the first drive", "status 2"});
  expect_all(blockterm("run a.scn --tape a --printer a"), {"already uses", "status 2"});
  expect_all(blockterm("run a.scn --printer a.scn"), {"already uses", "status 2"});
  expect_all(blockterm("run a.scn --printer none/paper"), {"cannot write it", "status 2"});
}

}  // namespace
}  // namespace blockterm
