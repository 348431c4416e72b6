// A second golden model stands in for the RTL, so that the two sides can be made to differ.
#include "scenario/lock_step.hpp"

#include "golden/reference.hpp"
#include "scenario/runner.hpp"
#include "scenario/scenario.hpp"
#include "scenario/setting_list.hpp"
#include "scenario/statement_parser.hpp"
#include "support/errors.hpp"
#include "unit/scenario/messages.hpp"

namespace blockterm {
namespace {

using namespace std::chrono_literals;

class Pair {
 public:
  explicit Pair(const std::string& rtl_settings, const std::string& settings = "baud=9600")
      : configuration_(model_named(kDefaultModel), parse_settings(settings)),
        rtl_(make_reference(Configuration(configuration_.model(), parse_settings(rtl_settings)))),
        golden_(make_reference(configuration_)),
        both_(configuration_, *rtl_, *golden_, [this](Duration time) {
          ++golden_frames;
          return golden_->frame_at(time + golden_lead);
        }) {}

  std::string run(const std::string& source) {
    Runner runner(configuration_, both_, true);
    const Scenario scenario = parse_scenario(source, "f");
    return message_of<CheckFailure>([&] {
      for (const Step& step : scenario.cases.at(0).steps) runner.run(step.statement);
    });
  }

  Symptom symptom(const std::string& statement) {
    try {
      Runner(configuration_, both_, true).run(parse_statement(statement, configuration_));
    } catch (const Mismatch& mismatch) {
      return mismatch.symptom;
    }
    throw std::logic_error("no difference in " + statement);
  }

  std::string lose_a_character() {
    Burst burst = {{'A'}, {'B', false, false, true}};
    return message_of<CheckFailure>([&] { both_.receive(burst); });
  }

  Duration golden_lead{};
  int golden_frames = 0;

 private:
  Configuration configuration_;
  std::unique_ptr<ReferenceTerminal> rtl_;
  std::unique_ptr<ReferenceTerminal> golden_;
  LockStep both_;
};

TEST(LockStep, FindsEachKindOfDifference) {
  struct Row {
    std::string rtl_settings, source, message;
  };
  for (const Row& row : std::vector<Row>{
           {"address=1B", R"(host "<EOT>1Ap<ENQ>")", "what they sent"},
           {"upper-case-only=on", R"(type "<CR>12a")", "row 2, from column 3"},
           {"tabs=fixed", "key TAB", "the cursor"},
           {"hold-receive=on", R"(send "")", "lamp LOCAL"},
           {"saturation=on", R"(row 1 "")", "the frame, first at dot x=3 y=2 (row 1, column 1)"},
           {"saturation=on", "cursor 1 1", "the frame"},
       }) {
    EXPECT_EQ(Pair("baud=9600").run(row.source), kNoError);
    EXPECT_TRUE(contains(Pair(row.rtl_settings).run(row.source), row.message));
  }
}

TEST(LockStep, ASymptomIsWhatDifferedWhateverTheStatement) {
  EXPECT_EQ(Pair("address=1B").symptom(R"(host "<EOT>1Ap<ENQ>")").subject, Subject::Line);

  const Symptom cells = Pair("upper-case-only=on").symptom(R"(send "a1<CR>b")");
  EXPECT_EQ(cells.subject, Subject::Page);
  ASSERT_EQ(cells.cells.size(), 2);
  EXPECT_EQ(cells.cells[1].corner.y, 18);

  const Symptom cursors = Pair("tabs=fixed").symptom("key TAB");
  EXPECT_EQ(cursors.subject, Subject::Page);
  ASSERT_EQ(cursors.cells.size(), 2);
  EXPECT_EQ(cursors.cells[1].corner.x, 8 * 8);

  const Symptom lamps = Pair("hold-receive=on").symptom(R"(send "")");
  EXPECT_EQ(lamps.subject, Subject::Modes);
  ASSERT_FALSE(lamps.cells.empty());
  for (const Area& cell : lamps.cells) EXPECT_GE(cell.corner.y, 24 * 18);

  const Symptom picture = Pair("saturation=on").symptom("cursor 1 1");
  EXPECT_EQ(picture.subject, Subject::Picture);
  EXPECT_EQ(picture.cells.size(), 24 * 80);
  EXPECT_EQ(picture.dot.value_or(Dot{}).x, 3);
}

// Only one of the two gets the text; what follows it hides the more obvious traces.
TEST(LockStep, FindsDifferencesInWhatATd830Keeps) {
  struct Row {
    std::string text, message;
  };
  const Configuration configuration(model_named("td830"));
  const auto play = [&configuration](Terminal& terminal, const std::string& text) {
    Runner runner(configuration, terminal, false);
    for (const std::string& line : {"send \"" + text + '"', std::string("key LOCAL"),
                                    std::string(R"(send "<ESC>RH00830100<ESC>RC")")}) {
      runner.run(parse_statement(line, configuration));
    }
  };
  for (const Row& row : std::vector<Row>{
           {"", kNoError},
           {"<ESC>RH00900101", "the registers, first at 0090"},
           {"<ESC>RA010C01S", "the status line, from character 74"},
           {"<ESC>$!A", "the display memory, from character 1921"},
           {"<ESC>RH00830101<ESC>RP", "the EAROM, first at 0083"},
       }) {
    const auto changed = make_reference(configuration);
    const auto golden = make_reference(configuration);
    play(*changed, row.text);
    play(*golden, "");
    EXPECT_TRUE(contains(message_of<CheckFailure>([&] {
                           const LockStep both(configuration, *changed, *golden, nullptr);
                         }),
                         row.message));
  }
}

TEST(LockStep, AllowsTheBlinkTwoMilliseconds) {
  Pair near("baud=9600");
  near.golden_lead = 1ms;
  EXPECT_EQ(near.run("wait 333ms\ncursor 1 1"), kNoError);
  Pair far("baud=9600");
  far.golden_lead = 3ms;
  EXPECT_TRUE(contains(far.run("wait 333ms\ncursor 1 1"), "the frame"));
}

TEST(LockStep, TakesANewFrameOnlyAfterAnAction) {
  Pair pair("baud=9600");
  pair.run("cursor 1 1\nsilent\nrow 1 \"\"\nvideo 1 \"#\"\nkey A\ncursor 2 1");
  EXPECT_EQ(pair.golden_frames, 2);
}

TEST(LockStep, TextMayBeLostOnlyAbove9600) {
  EXPECT_TRUE(contains(Pair("baud=9600").lose_a_character(), "lost character 2 at 9600"));
  EXPECT_EQ(Pair("baud=19200", "baud=19200").lose_a_character(), kNoError);
}

}  // namespace
}  // namespace blockterm
