#include "scenario/scenario.hpp"
#include "scenario/statement_parser.hpp"
#include "support/text_file.hpp"
#include "unit/scenario/messages.hpp"

namespace blockterm {
namespace {

using Table = std::vector<std::pair<std::string, std::string>>;

std::string reprinted(const std::string& line) {
  return to_string(parse_statement(line, Configuration()));
}

void expect_refusals(const Table& table) {
  for (const auto& row : table) {
    EXPECT_TRUE(
        contains(message_of<FileError>([&] { parse_scenario(row.first, "f"); }), row.second));
  }
}

TEST(Parser, EveryStatementPrintsBackAsItWasWritten) {
  for (const char* line :
       {R"(host "<EOT>1A"<PE><FE><3*B><x3C><2*<><2*>><2*x00><PE><BCC><BADBCC>")",
        R"(reply "<STX><ETX><BCC>")", "silent", R"(send "<80*SP><DEL>")", R"(collect "")",
        R"(type "a<CR><HT><ETX>")", R"(key XMT a <SP> " <x3C> PAD7)", "hold LEFT 700ms",
        "press SHIFT a", "release a", "switch monitor=on speed-dial=3", "wait 3600s", "wait 1500us",
        R"(row 24 "x")", R"(video 1 ".#ar<76*?>")", "cursor 80 24", "lamp LTAI off", "alarms 0"}) {
    EXPECT_EQ(reprinted(line), line);
  }
}

TEST(Parser, TakesAnyLetterCaseAndSpacing) {
  for (const auto& row : Table{
           {"HOST\t \"<eot><X3c><5*nul><pe>a<bcc>\"", R"(host "<EOT><x3C><5*NUL><PE>a<BCC>")"},
           {"Key\txmt  Rcv", "key XMT RCV"},
           {"Lamp enq ON", "lamp ENQ on"},
           {"wait 1.5 S", "wait 1500ms"},
           {"row 2\"a<0*b>\"", R"(row 2 "a")"},
       }) {
    EXPECT_EQ(reprinted(row.first), row.second);
  }
}

TEST(Parser, OffersTheNearestName) {
  expect_refusals({
      {"\n# note\nhots \"A\"", "f:3: unknown statement 'hots' (did you mean host?)"},
      {"key XMIT", "f:1: unknown key 'XMIT' (did you mean XMT?)"},
      {"lamp FORM on", "(did you mean FORMS?)"},
      {"host \"<EXT>\"", "(did you mean ETX?)"},
      {"host \"<BADBC>\"", "(did you mean BADBCC?)"},
      {"host \"<5*NULL>\"", "(did you mean NUL?)"},
      {"model td8222", "(did you mean td822?)"},
      {"set buad=300", "(did you mean baud?)"},
      {"set baud=9601", "(did you mean 9600?)"},
  });
}

TEST(Parser, RefusesWhatCouldNotRun) {
  expect_refusals({
      {"host A", "text in double quotes is missing"},
      {"host \"A", "the closing quote is missing"},
      {"host “A”", "curly quote"},
      {"type \"é\"", "U+00E9"},
      {"host \"A\" B", "unexpected 'B'"},
      {"host \"a < b\"", "'<' without '>'"},
      {"host \"<x1>\"", "two hex digits"},
      {"host \"<x80>\"", "7 bits"},
      {"host \"A<PE>\"", "need a character after them"},
      {"reply \"<PE>A\"", "belong only in host"},
      {"send \"<BCC>\"", "belongs only in host and reply"},
      {"send \"A<ETX>\"", "would end the message"},
      {"type \"<ESC>\"", "no key types <ESC>"},
      {"key", "something is missing"},
      {"hold SHIFT 1s", "no strobe of its own"},
      {"switch baud=300", "fixed at power-on"},
      {"wait 5", "not a time"},
      {"wait -5ms", "not a time"},
      {"wait 0.5us", "finer than a microsecond"},
      {"row 0 \"\"", "from 1 to 24"},
      {"model td821\nrow 13 \"\"", "f:2: the row must be a number from 1 to 12"},
      {"row 25 \"\"", "from 1 to 24"},
      {"model td730\nrow 26 \"\"", "from 1 to 25"},
      {"model td730\ncursor 80 25", "from 1 to 24"},
      {"set columns=40\nset baud=300\nmodel td821",
       "f:1: columns is an option of td830, not of td821"},
      {"model td830\nset colums=40", "(did you mean columns?); the options of td830 are"},
      {"cursor 81 1", "from 1 to 80"},
      {"video 1 \"x\"", "none of the pattern characters"},
      {"video 1 \"<81*.>\"", "1 to 80 cells"},
      {"lamp RCV lit", "on or off"},
      {"alarms 99999999999", "the count must be"},
      {"printed \"A\"", "no printer is fitted"},
      {" \n", "f:1: the file is empty"},
      {"# one\n\n  # two\n", "f:1: the file is empty but for comments"},
      {"case", "name is missing"},
      {"case a\nsilent\nset baud=300", "f:3: set belongs before"},
      {"\nsilent\ncase a", "f:2: only model and set may come before the first case"},
      {"case a\ncase b\nset code=ebcdic\n\nsilent", "f:3: code=ebcdic needs procedure=ibm3270"},
  });
}

TEST(Parser, LimitsAreExact) {
  EXPECT_EQ(reprinted(R"(host "<1048575*A>B")"), R"(host "<1048575*A>B")");
  expect_refusals({
      {R"(host "<1048576*A>B")", "longer than 1 MiB"},
      {R"(host "<99999999999999999999*A>")", "longer than 1 MiB"},
      {"wait 3600000001us", "one hour"},
      {"wait 99999999999999999999999s", "one hour"},
  });
}

std::string summary(const Scenario& scenario) {
  std::string text;
  for (const Case& test : scenario.cases) {
    text += test.name + ": " + test.configuration.model().name + " " +
            test.configuration.value("baud") + " " + test.configuration.value("address") + "\n";
    for (const Step& step : test.steps) text += to_string(step.statement) + "\n";
  }
  return text;
}

TEST(Parser, ACaseOverridesTheFileWhichOverridesTheCommandLine) {
  const blockterm::Setup base{&model_named("td821"), {{"baud", "75"}, {"address", "ZZ"}}};
  EXPECT_EQ(summary(parse_scenario("set baud=300\ncase it's “one”\nmodel td822\nset baud=600\n"
                                   "silent\ncase two",
                                   "f", base)),
            "it's “one”: td822 600 ZZ\nsilent\ntwo: td821 300 ZZ\n");
}

TEST(Parser, ReadsAGeneratedScenarioAsOneCase) {
  const std::string source = scenario_source({&model_named("td821"), {{"address", " A"}}},
                                             {statement::Alarms{2}, statement::Reply{}});
  EXPECT_EQ(summary(parse_scenario(source, "f")), "f: td821 9600  A\nalarms 2\nsilent\n");
}

}  // namespace
}  // namespace blockterm
