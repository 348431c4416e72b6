#include "line/host_station.hpp"
#include "scenario/rig.hpp"
#include "scenario/setting_list.hpp"
#include "scenario/statement_parser.hpp"
#include "support/errors.hpp"
#include "unit/scenario/messages.hpp"

namespace blockterm {
namespace {

std::string outcome(const std::string& source) {
  const auto failure = Rig(Engine::Golden, {}).run(parse_scenario(source, "f").cases.at(0));
  return failure ? std::to_string(failure->line) + ": " + failure->message : "passed";
}

TEST(Runner, EachCheckPassesAndFails) {
  struct Row {
    std::string before, right, wrong, message;
  };
  const std::string poll = R"(host "<EOT>1Ap<ENQ>")";
  for (const Row& row : std::vector<Row>{
           {poll, R"(reply "<EOT>")", R"(reply "<ACK>")",
            "expected \"<ACK>\"\n  actual   \"<EOT>\""},
           {poll, R"(reply "<EOT>")", "silent", "expected nothing"},
           {"key RCV", "silent", R"(reply "<EOT>")", "actual   nothing"},
           {R"(type "AB")", R"(row 1 "AB  ")", R"(row 1 "A")", "row 1 differs from column 2"},
           {R"(type "A<CR>")", "cursor 1 2", "cursor 2 1", "actual   column 1, row 2"},
           {"key RCV", "lamp RCV on", "lamp RCV off", "lamp RCV differs"},
           {R"(send "<ESC>?")", "alarms 1", "alarms 0", "the number of alarms differs"},
           {R"(send "A <SO>B <SI>")", R"(video 1 "a.#r#?")", R"(video 1 "a.#a")", "from column 4"},
           {"key h i XMT", R"(collect "hi")", R"(collect "ho")", "differs from character 2"},
           {"key h", "silent", R"(collect "h")", "no message waiting"},
           {"key XMT", "silent", R"(send "A")", "wrong answer to the select"},
           {"hold A 700ms", R"(row 1 "AAAA")", R"(row 1 "A")", "from column 2"},
           {"key SHIFTLOCK PAD7", R"(row 1 "7")", R"(row 1 "")", "from column 1"},
           {"press SHIFT a", R"(row 1 "A")", R"(row 1 "a")", "from column 1"},
           {"switch saturation=on", R"(video 2 "aa")", R"(video 2 "..")", "from column 1"},
           {"wait 400ms", R"(video 1 ".")", R"(video 1 "#")", "from column 1"},
       }) {
    EXPECT_EQ(outcome(row.before + "\n" + row.right), "passed") << row.right;
    const std::string failure = outcome(row.before + "\n" + row.wrong);
    EXPECT_TRUE(contains(failure.substr(0, 3), "2: "));
    EXPECT_TRUE(contains(failure, row.message));
  }
}

TEST(Runner, ChecksFollowTheFormatInForce) {
  const std::string narrow = "model td830\nsend \"<ESC>RH00850127<ESC>RH0093010B<ESC>RC\"\n";
  EXPECT_EQ(outcome(narrow + "row 12 \"\"\nrow 25 \"<73*SP>PAGE 1\""), "passed");
  EXPECT_TRUE(contains(outcome(narrow + "row 13 \"\""), "3: row 13 is not displayed"));
  EXPECT_TRUE(contains(outcome(narrow + "video 13 \".\""), "3: row 13 is not displayed"));
  EXPECT_TRUE(contains(outcome(narrow + "video 1 \"<41*.>\""), "3: column 41 is not displayed"));
  EXPECT_TRUE(contains(outcome(narrow + "row 25 \"\""), "3: row 25 differs from column 74"));
}

TEST(Runner, SendsAndCollectsByEveryProcedure) {
  const std::string round = "send \"<FF>A\"\nkey b XMT\ncollect \"Ab\"\nlamp RCV on\nsilent\n";
  const std::string rounds = round + round + round;
  for (const char* settings :
       {"address=Z9", "xmno=01", "line=sync xmno=@A", "procedure=point-to-point",
        "procedure=switched xmno=01", "procedure=ibm2260 address=BC xmno=01",
        "procedure=ibm3270 device-address=A", "procedure=ibm3270 code=ebcdic aid=on"}) {
    EXPECT_EQ(outcome(std::string("set ").append(settings).append("\n").append(rounds)), "passed")
        << settings;
  }
}

TEST(Runner, SendFollowsEachItbWithACheck) {
  EXPECT_EQ(outcome("set procedure=ibm3270 code=ebcdic\nsend \"A<2*US>B\"\nrow 1 \"AB<ETX>\""),
            "passed");
}

TEST(Runner, CollectFollowsAMessageThatWasAcknowledgedByHand) {
  EXPECT_EQ(outcome("set xmno=01\nkey A XMT\nhost \"<EOT>1Ap<ENQ>\"\nhost \"<ACK>\"\n"
                    "key XMT\ncollect \"A\""),
            "passed");
}

TEST(HostStation, RefusesABadlyFramedMessage) {
  const Configuration configuration(model_named(kDefaultModel), parse_settings("xmno=01"));
  const auto fetch = [&configuration](const char* message, const char* closing) {
    const std::vector<std::string> answers = {message, closing};
    size_t next = 0;
    HostStation host(configuration, [&](Burst&) {
      return codes_of(
          LineEncoder(configuration, Sender::Terminal).encode(parse_text(answers.at(next++))));
    });
    return message_of<CheckFailure>([&host] { host.fetch(); });
  };
  const char* good = "<SOH>1A0<STX>A<ETX><BCC>";
  EXPECT_EQ(fetch(good, "<EOT>"), kNoError);
  EXPECT_TRUE(contains(fetch(good, ""), "wrong answer to the acknowledgement"));
  for (const char* bad : {"<SOH>1A0<STX>A<ETX><BADBCC>", "<SOH>1A1<STX>A<ETX><BCC>",
                          "<SOH>1B0<STX>A<ETX><BCC>", "<SOH>1A0<STX>A", "<NAK>", ""}) {
    EXPECT_TRUE(contains(fetch(bad, "<EOT>"), "not framed as it should be")) << bad;
  }
}

}  // namespace
}  // namespace blockterm
