// Which outputs are refused, and that a refused run changes nothing.
#include "files/file_kind.hpp"
#include "unit/program/shell_test.hpp"

namespace blockterm {
namespace {

class Outputs : public ShellTest {
 protected:
  void SetUp() override {
    ASSERT_NO_FATAL_FAILURE(ShellTest::SetUp());
    write("a.scn", "key A\nrow 1 \"B\"\n");
    write("b.scn", "silent\n");
  }

  std::string all_files() const {
    return shell("find . -type f ! -name log | sort | xargs md5sum");
  }

  void expect_refusal(const std::string& arguments, const std::string& cause) const {
    const std::string before = all_files();
    const std::string output = shell("timeout 20 " + shell_word(PROGRAM) + " " + arguments);
    EXPECT_TRUE(contains(output, cause)) << arguments;
    EXPECT_TRUE(contains(output, "status 2")) << arguments;
    EXPECT_EQ(all_files(), before) << arguments;
  }
};

TEST_F(Outputs, AFlagThatSwallowsTheFirstScenarioIsRefused) {
  for (const std::string flag : {"--junit", "--png", "--printer", "--wave", "--tape", "--earom"}) {
    expect_refusal("run --model td830 " + flag + " *.scn",
                   "a.scn: cannot write it: " + flag + " would overwrite a scenario");
  }
}

TEST_F(Outputs, AUsersWorkIsKnownByItsContents) {
  using namespace std::string_literals;
  write("mistyped", "# caf\xE9\r\ncase one\r\nmodel m46\r\nkye A\r\nrow 1 \"A\"\r\n");
  write("wide", "\xFF\xFEk\0e\0y\0 \0A\0\n\0"s);
  write("options", "[options]\ncolumns = 40\n");
  write("marks", std::string(8, '\0'));
  write("extended", "\1\0\0\x70\2\0\0\xE0hi\2\0\0\xE0"s);  // a private marker, a description
  write("store.scn", "key CTRL A 0\n");
  blockterm("run store.scn --set tape=mini-disk --tape records");
  blockterm("run b.scn --model td830 --earom values");
  shell("cp " + shell_word(SOURCE_DIR "/tb/unit/peripherals/foreign.tap") + " foreign");
  for (const auto& row : std::vector<std::pair<std::string, std::string>>{
           {"mistyped", "a scenario"},
           {"wide", "a scenario"},
           {"options", "a configuration file"},
           {"marks", "a tape"},
           {"records", "a tape"},
           {"extended", "a tape"},
           {"foreign", "a tape"},
           {"values", "an EAROM file"},
       }) {
    for (const std::string command : {"run b.scn --junit ", "demo --headless --png ",
                                      "live --headless --pty --printer ", "fuzz --save "}) {
      expect_refusal(command + row.first, "would overwrite " + row.second);
    }
  }
}

TEST_F(Outputs, AUsersWorkIsKnownByItsName) {
  write("broken.SCN", "nothing that parses\n");
  shell("ln -s broken.SCN link");
  expect_refusal("run b.scn --png link", "would overwrite a scenario");
  for (const std::string name : {"new.scn", "new.toml", "new.tap", "new.earom"}) {
    expect_refusal("run b.scn --png " + name, "would take the name of");
  }
}

TEST_F(Outputs, OneFileHasOneUseHoweverItIsSpelled) {
  shell("mkdir sub; ln -s . here; ln -s ../new sub/to-new; touch old; ln old hard; ln -s old soft");
  for (const std::string first :
       {"--tape", "--earom", "--config", "--printer", "--wave", "--junit"}) {
    for (const std::string names :
         {"new --png ./new", "new --png here/new", "sub/to-new --png new",
          "new --png \"$PWD/sub/../new\"", "old --png hard", "soft --png old"}) {
      std::string arguments = "run b.scn --model td830 " + first;
      expect_refusal(arguments.append(" ").append(names), "already uses that file");
    }
  }
  expect_refusal("run b.scn --model td830 --tape new --earom here/new", "already uses that file");
  expect_refusal("run b.scn --tape new --tape sub/to-new", "already in the first drive");
  expect_refusal("live --pty --keys b.scn --png here/b.scn", "already uses that file, for --keys");
  expect_refusal("demo --headless --tape blockterm-demo.png", "already uses that file, for --tape");
  expect_refusal("run b.scn --junit old >>old", "already uses that file, for what it prints");
}

TEST_F(Outputs, EarlierOutputsAreReplaced) {
  write("print.scn", "type \"KEY A\"\nkey CTRL ;\nsilent\n");  // paper like a scenario
  for (int run = 0; run < 2; ++run) {
    EXPECT_EQ(blockterm("run print.scn --set printer-baud=9600 --png 1 --junit 2 --printer 3 "
                        "--wave 4 --wave-to 1ms"),
              "1 passed, 0 failed\nstatus 0");
  }
  EXPECT_EQ(shell("tr -d '\\r' <3"), "KEY A\nstatus 0");
}

TEST_F(Outputs, FuzzReplacesOnlyWhatItSaved) {
  write("marked.scn", std::string(kFindingHeading) + "# the terminal hangs\nmodel td822\nkey A\n");
  write("unmarked.scn", "# RTL and golden model differ in the cursor\nmodel td822\nkey A\n");
  for (const std::string name : {"marked.scn", "unmarked.scn", "new.scn"}) {
    expect_all(blockterm("fuzz --steps 1 --save " + name), {"no difference", "status 0"});
  }
  expect_refusal("fuzz --save a.scn", "would overwrite a scenario");
  expect_refusal("run b.scn --png marked.scn", "would overwrite a scenario");
}

TEST_F(Outputs, StandardOutputAndPipesTakeOneWholeReport) {
  const std::string run = shell_word(PROGRAM) + " run b.scn --junit ";
  const std::string shared = shell("echo first; " + run + "/dev/stdout");
  expect_all(shared, {"first\n<?xml", "</testsuites>\n1 passed, 0 failed\nstatus 0"});
  EXPECT_FALSE(contains(shared, "<failure"));
  expect_all(shell("mkfifo pipe; cat pipe >copy & sleep 1; timeout 20 " + run +
                   "pipe; wait; xmllint --xpath 'string(/*/@failures)' copy"),
             {"0 failed\n0\nstatus 0"});
}

TEST_F(Outputs, ARunThatNeverStartsLeavesThemAsTheyWere) {
  for (const std::string name : {"paper", "picture", "trace", "report"}) write(name, "earlier\n");
  write("bad.scn", "kye A\n");
  write("damaged", "blockterm-earom 1\n");
  const std::string outputs = " --printer paper --png picture --wave trace";
  const std::string run = "run --junit report" + outputs;
  expect_refusal(run + " bad.scn", "unknown statement");
  expect_refusal(run + " absent.scn", "cannot read");
  expect_refusal(run + " b.scn --case absent", "no case is named");
  expect_refusal(run + " b.scn --config absent", "cannot read");
  expect_refusal(run + " b.scn --model td830 --earom damaged", "truncated");
  expect_refusal("demo --headless --earom new" + outputs, "has no EAROM");
  expect_refusal("demo --headless --model td830 --earom damaged" + outputs, "truncated");

  const std::string before = all_files();
  expect_all(blockterm("live --headless --serial absent" + outputs), {"absent", "No such file"});
  EXPECT_EQ(all_files(), before);
}

}  // namespace
}  // namespace blockterm
