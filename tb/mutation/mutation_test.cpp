#include <gmock/gmock.h>

#include <cstdlib>

#include "mutation/hunt.hpp"
#include "mutation/sample.hpp"
#include "support/errors.hpp"

namespace blockterm::mutation {
namespace {

using testing::ElementsAre;

std::vector<std::string> names_in(const std::string& source) {
  std::vector<std::string> names;
  for (const Fault& fault : possible_faults("f", source)) names.push_back(fault.name);
  return names;
}

TEST(FaultSites, AreOperatorsConstantsAndAssignments) {
  EXPECT_THAT(names_in(R"(
      always_ff @(posedge clk_i) begin
        if (a <= 4'hA)  // b = 1;
          case (s) X, p::Y: q.r <= "1"; default: q.r <= "1"; endcase
      end
      assign c = !d;
      block #(.N(2)) block (.go_i(a && b), .out_o(w[1]));)"),
              ElementsAre("f: if (a {{<= -> <}} 4'hA)", "f: if (a <= {{4'hA -> 4'h9}})",
                          "f: {{drop}} q.r <= \"1\"", "f: q.r <= {{\"1\" -> 8'h30}}",
                          "f: {{drop}} q.r <= \"1\" #2", "f: q.r <= {{\"1\" -> 8'h30}} #2",
                          "f: {{drop}} c = !d", "f: c = {{! -> }}d", "f: .go_i(a {{&& -> ||}} b)"));
}

TEST(FaultSites, LeaveOutWhatMustStayConstant) {
  EXPECT_THAT(names_in(R"(
      localparam int N = 1 + 2;
      if (N == 3) begin : g
        assign unused = ^x;
        always_comb for (int i = 0; i < 2; i++) y = {x[N-1:0], {N+1{z}}, 4'(x[0])};
      end)"),
              ElementsAre("f: {{drop}} y = {x[N-1:0], {N+1{z}}, 4'(x[0])}",
                          "f: y = {x[N-1:0], {N+1{z}}, 4'(x[{{0 -> 1}}])}"));
  EXPECT_THROW(names_in("always_comb begin a = b;"), InputError);
}

TEST(FaultSites, IncludeFieldsAndTheirSlices) {
  EXPECT_THAT(names_in(R"(
      always_comb begin
        p::order_t local_order;
        order_o.place.row = row;
        slots[i].code[6:0] = p::Blank;
      end
      assign text_o.valid = sending;
      always @(posedge clk_i) held_q.done <= done;)"),
              ElementsAre("f: {{drop}} order_o.place.row = row",
                          "f: {{drop}} slots[i].code[6:0] = p::Blank",
                          "f: {{drop}} text_o.valid = sending", "f: {{drop}} held_q.done <= done"));
}

TEST(FaultSites, LeaveOutAssertions) {
  EXPECT_THAT(names_in(R"(
    `ifdef BLOCKTERM_ASSERTIONS
      always_ff @(posedge clk_i) pending_q <= valid && !done;
      `ASSERT(Held, !pending_q || valid)
    `endif
      assign a = b;)"),
              ElementsAre("f: {{drop}} a = b"));
}

TEST(FaultSample, FollowsTheSeedAndOutlastsAnEditElsewhere) {
  std::string source;
  for (int i = 0; i < 100; ++i) source += "assign a = b" + std::to_string(i) + ";\n";
  const auto drawn = [](const std::string& text, int seed, size_t count) {
    std::vector<std::string> lines;
    for (const auto& [number, fault] : draw(possible_faults("f", text), seed, count)) {
      lines.push_back(std::to_string(number) + fault.name);
    }
    return lines;
  };
  EXPECT_EQ(drawn(source, 1, 10).size(), 10U);
  EXPECT_NE(drawn(source, 1, 10), drawn(source, 2, 10));
  EXPECT_THAT(drawn("assign c = d;" + source, 1, 11), testing::IsSupersetOf(drawn(source, 1, 10)));
  EXPECT_THROW(drawn(source, 1, 101), InputError);
}

TEST(FaultSample, SwitchesNestInOneStatement) {
  const std::string source = "always_comb if (a) b = ~c; else d = e;";
  const std::vector<Fault> faults = possible_faults("f", source);
  const Sample sample = {{7, faults.at(0)}, {8, faults.at(1)}};
  EXPECT_EQ(with_switches("f", source, sample),
            R"sv(always_comb if (a) begin if (!$c1("fault_switch::is_on(7, ", 1, ")")) )sv"
            R"sv(b = ($c1("fault_switch::is_on(8, ", (c) != (~c), ")") ? (c) : (~c)); end )sv"
            " else d = e;");
  EXPECT_EQ(with_switches("g", source, sample), source);
}

// Its tests are shell commands, which faults 1 and 2 reach.
class FaultHunt : public testing::Test {
 protected:
  void SetUp() override {
    std::string folder = testing::TempDir() + "hunt-XXXXXX";
    ASSERT_NE(mkdtemp(folder.data()), nullptr);
    work_ = folder;
  }
  void TearDown() override { remove_all(work_); }

  std::string verdict(int number, const std::string& check, const std::string& fingerprint) {
    const std::string script = "echo 1 9 2 9 >${FAULT_EFFECTS:-/dev/null}; " + check;
    Fault fault;
    fault.name = std::to_string(number);
    Hunt hunt({{"group", "test", {"/bin/sh", "-c", script}, fingerprint}}, work_);
    return hunt.pursue(number, fault, 100).verdict;
  }

 private:
  Path work_;
};

TEST_F(FaultHunt, RunsATestThatReachesTheFaultOnceForEachFingerprint) {
  EXPECT_EQ(verdict(1, "[ \"$FAULT\" != 1 ]", "old"), "failed");
  EXPECT_EQ(verdict(2, "[ \"$FAULT\" != 1 ]", "old"), "passed");
  EXPECT_EQ(verdict(3, "false", "old"), "passed");
  EXPECT_EQ(verdict(1, "true", "old"), "failed");
  EXPECT_EQ(verdict(1, "true", "new"), "passed");
}

TEST_F(FaultHunt, ABrokenOrInterruptedTestCatchesNothing) {
  EXPECT_THROW(verdict(1, "false", "a"), CheckFailure);
  EXPECT_THROW(verdict(1, "[ -z \"$FAULT\" ] || exit 2", "b"), InputError);
  EXPECT_THROW(verdict(1, "[ -z \"$FAULT\" ] || kill $$", "c"), InputError);
}

}  // namespace
}  // namespace blockterm::mutation
