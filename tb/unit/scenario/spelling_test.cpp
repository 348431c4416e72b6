// Scenarios as people type them: comments, settings and encodings, and the warnings of slips.
#include <filesystem>

#include "scenario/scenario.hpp"
#include "scenario/setting_list.hpp"
#include "support/text_file.hpp"
#include "unit/scenario/messages.hpp"

namespace blockterm {
namespace {

using Spellings = std::vector<std::pair<std::string, std::string>>;

Scenario typed(const std::string& bytes) { return parse_scenario(decode_text(bytes, "f"), "f"); }

// The names, terminals and statements of the cases.
std::string meaning_of(const std::string& bytes) {
  std::string meaning;
  for (const Case& test : typed(bytes).cases) {
    const Configuration::Registers& registers = test.configuration.registers();
    meaning += test.name + " on " + test.configuration.model().name + " " +
               printable(std::string(registers.begin(), registers.end())) + "\n";
    for (const Step& step : test.steps) meaning += to_string(step.statement) + "\n";
  }
  return meaning;
}

std::string doubts_of(const std::string& bytes) {
  return warnings_of(typed(bytes), ScenarioUse::Keys);
}

void expect_alike_without_warning(const Spellings& spellings) {
  for (const auto& [written, plain] : spellings) {
    EXPECT_EQ(meaning_of(written), meaning_of(plain)) << written;
    EXPECT_EQ(doubts_of(written), "") << written;
  }
}

TEST(Spelling, ACommentMayFollowAnyStatement) {
  const std::string devices = "set printer=b9354 tape=cassette card-reader=on\n";
  for (const char* line : {"model td830",
                           "set baud=300",
                           "set baud = 300",
                           "set address=##",
                           "set address=1\"",
                           "set address=\" #\"",
                           "set group-select = #",
                           "host \"A\"",
                           "host \"A # B\"",
                           "reply \"\"",
                           "silent",
                           "send \"say \"hi\" #1\"",
                           "collect \"#\"",
                           "type \"a 5\" nail\"",
                           "key XMT",
                           "key #",
                           "key CTRL #",
                           "key \"",
                           "hold # 1s",
                           "press SHIFT a",
                           "release a",
                           "switch monitor=on",
                           "wait 1.5 s",
                           "row 1 \"A\"",
                           "video 1 \"#.#\"",
                           "cursor 1 2",
                           "lamp RCV on",
                           "alarms 0",
                           "printed \"A\"",
                           "record 1 1 mark",
                           "record 1 1 end",
                           "record 1 1 \"A\"",
                           "swipe \";1?<BCC>\""}) {
    for (const char* comment : {" # so far", "\t#so far", " ## so ##", " # see #5 # too",
                                " # the \"#\" key", " # baud=75 <is> “slow”", " # caf\xE9"}) {
      expect_alike_without_warning({{devices + line + comment, devices + line}});
    }
  }
}

TEST(Spelling, ACommentMayBeBareOrStuckToItsStatement) {
  expect_alike_without_warning({
      {"silent #", "silent"},
      {"wait 5ms# so far", "wait 5ms"},
      {"host \"A\"#so far", "host \"A\""},
      {"host \"A\" # a 5\" nail", "host \"A\""},
      {"host \"A\" # expect \"B\" # later", "host \"A\""},
  });
}

TEST(Spelling, AHashThatHasAMeaningKeepsIt) {
  expect_alike_without_warning({
      {"key CTRL #", "key CTRL <x23>"},
      {"key CTRL # 1", "key CTRL <x23> 1"},
      {"key # A", "key <x23> A"},
      {"type \"say \"#1\"\"", "type \"say \"<1*#>1\"\""},
      {"set address=#1", "set address=<x23>1"},
  });
  EXPECT_EQ(doubts_of("case order #5 in C# uses ESC # twice"), "");
}

TEST(Spelling, WhatOnlyLooksLikeACommentGetsAWarning) {
  const std::string source = "case a # first\nhost \"A\" # expect \"B\"\nkey RCV # local\nsilent";
  const Case test = typed(source).cases.at(0);
  EXPECT_EQ(test.name, "a # first");
  EXPECT_EQ(to_string(test.steps.at(0).statement), "host \"A\" # expect \"B\"");
  EXPECT_EQ(to_string(test.steps.at(1).statement), "key RCV <x23> LOCAL");
  for (const char* warning : {"f:1: warning: '# first' is part of the case's name",
                              "f:2: warning: '# expect \"B\"' is part of the statement",
                              "f:3: warning: '# local' is part of the statement"}) {
    EXPECT_TRUE(contains(warnings_of(typed(source)), warning));
  }
}

TEST(Spelling, SettingsMayHaveBlanksQuotesAndTruthValues) {
  expect_alike_without_warning({
      {"set baud = 300", "set baud=300"},
      {"set baud =300 aid= on\tline\t=\tsync", "set baud=300 aid=on line=sync"},
      {"set address=\"2B\" baud='300'", "set address=2B baud=300"},
      {"set address = \" A\" group-select=\" \"", "set address=<SP>A group-select=<SP>"},
      {"set address = == group-select = \"\"\"", "set address=== group-select=\""},
      {"set aid=true store-cr = FALSE monitor=\"True\"", "set aid=on store-cr=off monitor=on"},
      {"set compat=td700 group-poll=false", "set compat=td700 group-poll=off"},
      {"switch monitor = true", "switch monitor=on"},
      {"lamp RCV true\nlamp XMT False", "lamp RCV on\nlamp XMT off"},
      {"model = \"td830\"", "model td830"},
      {"model=td830", "model td830"},
      {"model m46\nset answer-back=\"A # B\"", "model m46\nset answer-back=A<SP>#<SP>B"},
      {"model m46\nset answer-back = false", "model m46"},
      {"model m46\nset answer-back = \"false\"", "model m46\nset answer-back=<x66>alse"},
  });
}

TEST(Spelling, AValueThatFitsAsItStandsKeepsItsCharacters) {
  EXPECT_EQ(parse_settings("address=\"\"").at(0).value, "\"\"");
  EXPECT_EQ(parse_settings("address=\"A group-poll=B\"").at(1).value, "B\"");
  EXPECT_EQ(parse_setting("address= A").value, " A");
  for (const std::string value : {"\"HI\"", "false"}) {
    const std::string source = "model m46\nset answer-back=" + value;
    EXPECT_EQ(typed(source).cases.at(0).configuration.value("answer-back"), value);
    EXPECT_TRUE(contains(doubts_of(source), "f:2: warning: answer-back is set to the"));
  }
}

TEST(Spelling, AFaultIsStillNamed) {
  for (const auto& row : Spellings{
           {"wait 5 # ms", "f:1: '5' is not a time"},
           {"hots \"A\" # so far", "unknown statement 'hots'"},
           {"key XMIT # so far", "unknown key 'XMIT'"},
           {"host \"A # B", "the closing quote is missing"},
           {"host \"say \"hi\" #1\" more", "unexpected 'more'"},
           {"set # nothing", "NAME=VALUE is missing"},
           {"set baud 300", "'baud' is not of the form NAME=VALUE"},
           {"set baud = 301 # slow", "'301' is no value of baud"},
           {"set address=1A#", "'1A#' is no value of address"},
           {"set group-poll=true", "'true' is no value of group-poll"},
           {"model m46\nset answer-back= baud=300", "'' is no value of answer-back"},
           {"# caf\xE9\ntype \"\xE9\"", "f:2: this is not UTF-8"},
       }) {
    EXPECT_TRUE(contains(message_of<FileError>([&] { typed(row.first); }), row.second));
  }
}

TEST(Spelling, CommentsAndCaseNamesMayBeLatin1) {
  expect_alike_without_warning({{"# \xC4\xFF\x81\r\nCase caf\xE9 \x80\r\n", "case café €"}});
}

TEST(Spelling, ACaseThatChecksNothingGetsAWarning) {
  const std::string advice = "' checks nothing; add a statement such as reply or row\n";
  EXPECT_EQ(warnings_of(typed("case a\ntype \"A\"\nhost \"B\"\ncase b\nsilent\ncase c\n"
                              "case d\ncollect \"\"\ncase e\nsend \"\"")),
            "f:1: warning: case 'a" + advice + "f:6: warning: case 'c" + advice);
  EXPECT_EQ(warnings_of(typed("model td830")), "f:1: warning: case 'f" + advice);
}

TEST(Spelling, TheProjectsScenariosGetNoWarning) {
  int files = 0;
  for (const auto& entry :
       std::filesystem::recursive_directory_iterator(SOURCE_DIR "/tb/scenarios")) {
    if (entry.path().extension() != ".scn") continue;
    EXPECT_EQ(warnings_of(read_scenario(entry.path())), "");
    ++files;
  }
  EXPECT_GT(files, 0);
}

}  // namespace
}  // namespace blockterm
