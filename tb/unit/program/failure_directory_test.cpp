// run --failures, and the commands that a failure prints.
#include <png.h>

#include <filesystem>
#include <set>

#include "output/png_image.hpp"
#include "unit/program/viewer_test.hpp"

namespace blockterm {
namespace {

class Failures : public ViewerTest {
 protected:
  void SetUp() override {
    ViewerTest::SetUp();
    write("good.scn", "silent\n");
    write("bad.scn", "type \"ABC\"\nrow 1 \"AXCD\"\n");
  }

  // The names of the files with this ending, each followed by a blank.
  std::string kept(const std::string& ending, const std::string& folder = "out") const {
    std::string names;
    for (const std::string& name : lines_of(shell("LC_ALL=C ls -A " + folder))) {
      if (std::filesystem::path(name).extension() == ending) names += name + " ";
    }
    return names;
  }

  // Row and column, from 1, of each cell whose middle is tinted.
  std::set<std::pair<int, int>> marked_cells(const std::string& name) const {
    png_image image{};
    image.version = PNG_IMAGE_VERSION;
    EXPECT_NE(png_image_begin_read_from_file(&image, path(name).c_str()), 0);
    image.format = PNG_FORMAT_RGB;
    std::vector<Rgb> pixels(size_t{image.width} * image.height);
    png_image_finish_read(&image, nullptr, pixels.data(), 0, nullptr);
    std::set<std::pair<int, int>> cells;
    for (int row = 0; row < 24; ++row) {
      for (int column = 0; column < 80; ++column) {
        const Rgb middle = pixels.at((18 * row + 9) * Frame::kWidth + 8 * column + 4);
        if (middle[0] != middle[1]) cells.emplace(row + 1, column + 1);
      }
    }
    return cells;
  }
};

TEST_F(Failures, APassingRunLeavesNothing) {
  expect_all(blockterm("run good.scn --failures new/out"), {"status 0"});
  EXPECT_EQ(shell("ls -A new/out"), "status 0");
}

TEST_F(Failures, ThePictureMarksEachCellThatDiffersOnAnyEngine) {
  for (const std::string engine : {"both", "rtl", "golden"}) {
    expect_all(blockterm("run good.scn bad.scn --failures out --engine " + engine),
               {"  picture  out/bad.png\n", "1 passed, 1 failed\nstatus 1"});
    EXPECT_EQ(kept(".fst") + kept(".gtkw") + kept(".png"), "bad.fst bad.gtkw bad.png ");
    EXPECT_EQ(marked_cells("out/bad.png"), (std::set<std::pair<int, int>>{{1, 2}, {1, 4}}));
  }
}

TEST_F(Failures, TheFilesOpenAfterTheyWereMoved) {
  blockterm("run bad.scn --failures out");
  shell("mv out/* .");
  const std::string report = read_text_file(path("bad.txt"));
  expect_all(report, {"bad.scn:2: FAILED"});
  expect_all(shown_by(after("  open ", report)), {"line=2\n", "key='C'\n", "write_char="});
}

TEST_F(Failures, NamesAreSafeAndDistinctForAnyNumberOfJobs) {
  shell("mkdir sub; cp bad.scn sub; cp bad.scn ./-.scn");
  write("odd.scn", "case ../A: b*\nalarms 1\ncase ../A: b*\nalarms 1\ncase \xC3\xA9\nalarms 1\n" +
                       ("case " + std::string(300, 'x')) + "\nalarms 1\n");
  const std::string run = "run bad.scn sub ./-.scn odd.scn --failures out --jobs ";
  const std::string report = blockterm(run + "1");
  const std::string names = "bad.fst bad_2.fst odd-1-a-b.fst odd-3-a-b.fst odd-5.fst odd-7-" +
                            std::string(60, 'x') + ".fst scenario.fst ";
  EXPECT_EQ(kept(".fst"), names);
  shell("mv out one");
  EXPECT_EQ(blockterm(run + "4"), report);
  EXPECT_EQ(kept(".fst"), names);
  EXPECT_EQ(shell("diff -r -x '*.fst' -x .blockterm-files one out"), "status 0");
}

TEST_F(Failures, ARunRemovesTheLastOnesFilesAndNoOthers) {
  shell("mkdir out; echo mine >out/bad.png; echo mine >out/gtkwave.keys.txt");
  blockterm("run bad.scn --failures out");
  EXPECT_EQ(kept(".fst"), "bad_2.fst ");
  shell("echo changed >>out/bad_2.gtkw; touch out/.blockterm-draft-7");
  expect_all(blockterm("run good.scn --failures out"), {"status 0"});
  EXPECT_EQ(shell("LC_ALL=C ls -A out; cat out/*.png out/*.txt"),
            "bad.png\nbad_2.gtkw\ngtkwave.keys.txt\nmine\nmine\nstatus 0");
}

TEST_F(Failures, ADirectoryThatCannotBeUsedIsRefusedAtOnce) {
  EXPECT_EQ(blockterm("run bad.scn --failures good.scn").find("FAILED"), std::string::npos);
  expect_all(blockterm("run bad.scn --failures good.scn"), {"good.scn: cannot write", "status 2"});
  shell("mkdir out; echo mine >out/.blockterm-files");
  expect_all(blockterm("run bad.scn --failures out"), {"not a list that blockterm", "status 2"});
}

TEST_F(Failures, ATraceThatOutgrowsItsRoomIsReportedAfterTheFailure) {
  expect_all(shell("prlimit --fsize=9000 " + shell_word(PROGRAM) + " run bad.scn --failures out"),
             {"FAILED", "the waveforms end early: File too large", "status 2"});
  EXPECT_EQ(shell("ls -A out"), "status 0");
}

TEST_F(Failures, TheSecondRunStartsFromTheFirstOnesFilesAndChangesNone) {
  write("first.scn", "send \"A<ESC>G1\"\n");
  write("append.scn",
        "record 1 2 end\nsend \"<ESC>H1<ESC>A1\"\nsend \"<FF>A<ESC>;\"\n"
        "send \"<ESC>RH00830101<ESC>RP\"\nalarms 9\n");
  const auto run = [this](const std::string& name, const std::string& more) {
    const std::string flags = " --model td830 --tape " + name + ".tap --earom " + name + ".earom" +
                              " --printer " + name + ".paper";
    blockterm("run first.scn" + flags);
    return blockterm("run append.scn" + flags + more);
  };
  run("plain", "");
  const std::string report = run("kept", " --failures out");
  expect_all(report, {"append.scn:5: FAILED", "  open "});
  EXPECT_FALSE(contains(report, "  note "));
  EXPECT_EQ(shell("for kind in tap earom paper; do test -s kept.$kind && "
                  "cmp plain.$kind kept.$kind || echo $kind; done"),
            "status 0");
}

TEST_F(Failures, TheReplayRunsTheFailedCaseAloneWhateverItsName) {
  for (const std::string name : {"twin", "--help", "it's $HOME `x` \\", "a\tb"}) {
    write("-a b.scn", "case " + name + "\nalarms 1\ncase twin\nalarms 0\n");
    const std::string report = blockterm("run --engine golden -- '-a b.scn'");
    expect_all(shell(after("  replay ", report)), {"b.scn:2: FAILED", "0 passed, 1 failed"});
  }
}

TEST_F(Failures, CaseAtTakesAnyLineOfACase) {
  write("two.scn", "model m46\ncase a\nalarms 1\ncase b\nalarms 0\n");
  expect_all(blockterm("run two.scn --case-at 3"), {"0 passed, 1 failed"});
  expect_all(blockterm("run two.scn --case-at 4"), {"1 passed, 0 failed"});
  expect_all(blockterm("run two.scn --case-at 1"), {"no case holds line 1", "status 2"});
}

}  // namespace
}  // namespace blockterm
