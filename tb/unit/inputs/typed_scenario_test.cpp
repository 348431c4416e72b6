// Warnings, spellings on the command line, and the names in a JUnit report.
#include "unit/program/shell_test.hpp"

namespace blockterm {
namespace {

class TypedScenario : public ShellTest {
 protected:
  // Each case's class and name, on a line.
  std::string junit_names(const std::string& files) const {
    blockterm("run --engine golden --junit r.xml " + files);
    return shell(R"sh(for i in $(seq $(xmllint --xpath 'count(//testcase)' r.xml)); do
      xmllint --xpath "concat((//testcase)[$i]/@classname, ': ', (//testcase)[$i]/@name)" r.xml
      done)sh");
  }
};

TEST_F(TypedScenario, WarningsGoToStandardErrorAndLeaveTheStatus) {
  write("a.scn", "case idle\nkey LOCAL # a b\n");
  EXPECT_EQ(blockterm("run a.scn 2>errors"), "1 passed, 0 failed\nstatus 0");
  expect_all(shell("cat errors"),
             {"a.scn:1: warning: case 'idle' checks nothing", "\na.scn:2: warning: '# a b' is"});
}

TEST_F(TypedScenario, AFileOfCommentsIsEmpty) {
  write("a.scn", "# silent\n");
  EXPECT_EQ(blockterm("run a.scn"), "a.scn:1: the file is empty but for comments\nstatus 2");
}

TEST_F(TypedScenario, TheCommandLineAndAConfigurationTakeTheSameSpellings) {
  write("a.scn", "send \"A\"\nhost \"<EOT>2Bp<ENQ>\"\nreply \"<EOT>\"\nrow 1 \"A\"\n");
  write("a.toml", "# caf\xE9\naddress = '2B' # \xE9t\xE9\nstore-etx = 'false'\n");
  for (const std::string flags :
       {"--set 'address=\"2B\"' --set store-etx=false",
        "--set 'address = 2B' --set 'store-etx = off'", "--config a.toml"}) {
    EXPECT_EQ(blockterm("run --engine golden a.scn " + flags), "1 passed, 0 failed\nstatus 0");
  }
}

TEST_F(TypedScenario, AJunitClassIsTheFileInThePackageOfItsFolders) {
  shell("mkdir -p v1.2/forms");
  for (const char* file : {"top.scn", "v1.2/forms/top.scn", "v1.2/a.b.SCN"}) {
    write(file, "case one\nsilent");
  }
  EXPECT_EQ(junit_names("./top.scn v1.2/forms/top.scn v1.2//a.b.SCN"),
            "top: one\nv1_2.forms.top: one\nv1_2.a_b: one\nstatus 0");
}

TEST_F(TypedScenario, NoTwoJunitCasesHaveTheSameClassAndName) {
  write("a.b.scn", "case x\nsilent\ncase x\nsilent\ncase x (2)\nsilent");
  write("a_b.scn", "case x\nsilent");
  EXPECT_EQ(junit_names("a.b.scn a_b.scn a_b.scn"),
            "a_b: x\na_b: x (3)\na_b: x (2)\na_b: x (4)\na_b: x (5)\nstatus 0");
}

}  // namespace
}  // namespace blockterm
