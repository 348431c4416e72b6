// Traces as other tools read them: GTKWave with the saved views, and sigrok's UART decoder.
#include <algorithm>
#include <filesystem>
#include <set>
#include <sstream>

#include "bench/wave_file.hpp"
#include "support/text.hpp"
#include "terminal/keys.hpp"
#include "unit/program/shell_test.hpp"

namespace blockterm {
namespace {

std::vector<std::string> lines_of(const std::string& text) {
  std::vector<std::string> lines;
  std::istringstream stream(text);
  for (std::string line; std::getline(stream, line);) lines.push_back(line);
  return lines;
}

std::string saved(const std::string& name) {
  return read_text_file(SOURCE_DIR "/sim/waves/" + name);
}

// The rest of the line that has this label.
std::string after(const std::string& label, const std::string& output) {
  const size_t start = output.find(label);
  if (start == std::string::npos) return "";
  return lines_of(output.substr(start + label.size())).at(0);
}

class Waveforms : public ShellTest {
 protected:
  void trace(const std::string& scenario, const std::string& flags = "") {
    write("trace.scn", scenario);
    expect_all(blockterm("run trace.scn --wave trace.fst " + flags),
               {"1 passed, 0 failed\nstatus 0"});
  }

  // Full names, as GTKWave spells them.
  std::set<std::string> signals() const {
    std::istringstream header(shell("fst2vcd trace.fst | sed '/enddefinitions/q'"));
    std::set<std::string> names;
    std::vector<std::string> scopes = {""};
    for (std::string word, name, range; header >> word;) {
      if (word == "$upscope") scopes.pop_back();
      if (word == "$scope" && header >> word >> name) scopes.push_back(scopes.back() + name + ".");
      if (word == "$var" && header >> word >> word >> word >> name >> range) {
        names.insert(scopes.back() + name + (range == "$end" ? "" : range));
      }
    }
    return names;
  }

  // What sigrok reads from the transmit pin: bytes in hex, and its complaints.
  std::string decode(const std::string& format) const {
    std::string output =
        shell(shell_word(SOURCE_DIR "/scripts/decode-uart") + " trace.fst " + format);
    std::replace(output.begin(), output.end(), '\n', ' ');
    return output;
  }
};

TEST_F(Waveforms, EverySignalThatAViewNamesIsInATrace) {
  trace("silent\n");
  const std::set<std::string> traced = signals();
  int views = 0;
  for (const auto& entry : std::filesystem::directory_iterator(SOURCE_DIR "/sim/waves")) {
    if (entry.path().extension() != ".gtkw") continue;
    ++views;
    for (const std::string& line : lines_of(read_text_file(entry.path()))) {
      if (line.find_first_of("[@-^*") == 0) continue;
      const std::string name = line.substr(line.rfind(' ') + 1);
      EXPECT_EQ(traced.count(name), 1) << entry.path().filename() << " names " << name;
    }
  }
  EXPECT_GE(views, 3);
}

TEST_F(Waveforms, TheFiltersNameEveryCodeRightly) {
  for (const std::string filter : {"characters.txt", "keys.txt"}) {
    int code = 0;
    for (const std::string& line : lines_of(saved(filter))) {
      if (line.at(0) == '#') continue;
      ASSERT_EQ(std::stoi(line, nullptr, 16), code) << filter;
      const std::string name = line.substr(3);
      const auto character = static_cast<char>(code);
      if (code++ >= 0x80) {
        EXPECT_EQ(key_named(name), static_cast<Key>(character)) << line;
      } else {
        EXPECT_EQ(name[0] == '\'' ? name[1] : character_named(name), character) << line;
      }
    }
    EXPECT_GE(code, 0x80) << filter;
  }
}

TEST_F(Waveforms, ATimeWindowKeepsOnlyItsSpan) {
  trace("wait 40ms\n");
  const auto whole = std::filesystem::file_size(path("trace.fst"));
  trace("wait 40ms\n", "--wave-from 10ms --wave-to 11ms");
  EXPECT_LT(std::filesystem::file_size(path("trace.fst")), whole / 5);
  const auto times = lines_of(shell("fst2vcd trace.fst | sed -n 's/^#//p' | sed -n '1p;$p'"));
  EXPECT_NEAR(std::stod(times.at(0)), 10e6, 2000);
  EXPECT_NEAR(std::stod(times.at(1)), 11e6, 2000);
}

TEST_F(Waveforms, ATraceReplacesNothingButARegularFile) {
  shell("mkfifo pipe; touch kept.fst; ln -s kept.fst trace.fst");
  trace("silent\n");
  EXPECT_EQ(shell("test -L trace.fst -a -s kept.fst"), "status 0");
  expect_all(blockterm("run trace.scn --wave pipe"), {"need a regular file", "status 2"});
  EXPECT_EQ(shell("test -p pipe"), "status 0");
}

TEST(WaveTarget, TheNullDeviceMeansNoTrace) { EXPECT_EQ(wave_target("/dev/null"), ""); }

TEST_F(Waveforms, ATraceGoesBehindALinkToNothing) {
  shell("ln -s new.fst trace.fst");
  trace("silent\n");
  EXPECT_EQ(shell("test -L trace.fst -a -s new.fst"), "status 0");
}

TEST_F(Waveforms, ATraceThatOutgrowsItsRoomIsReported) {
  trace("wait 30ms\n", "--wave-from 1s");  // an empty one is whole
  for (const std::string limit : {"1000", "20000", "200000"}) {
    expect_all(shell("prlimit --fsize=" + limit + " " + shell_word(PROGRAM) +
                     " run trace.scn --wave trace.fst"),
               {"trace.fst: cannot write it: the waveforms end early: File too large", "status 2"});
  }
}

TEST_F(Waveforms, AFailureNamesTheViewOfWhatWasChecked) {
  write("row.scn", "row 1 \"A\"\n");
  write("video.scn", "video 1 \"a\"\n");
  expect_all(blockterm("run row.scn"), {"waves/editor.gtkw"});
  expect_all(blockterm("run video.scn"), {"waves/editor.gtkw"});
  expect_all(blockterm("run video.scn --full-video"), {"waves/video.gtkw"});
}

TEST_F(Waveforms, ThePrintedCommandsOpenGtkwaveAtTheFailure) {
  write("wrong.scn", "wait 5ms\nhost \"<EOT>1Ap<ENQ>\"\nreply \"<ACK>\"\n");
  write("ask.tcl",
        "puts \"marker [gtkwave::getMarker]\"\n"
        "foreach name [gtkwave::getDisplayedSignals] {\n"
        "  puts \"$name=[gtkwave::getTraceValueAtMarkerFromName $name]\"\n"
        "}\n"
        "gtkwave::/File/Quit\n");
  const std::string report = blockterm("run wrong.scn");
  expect_all(shell(after("  replay ", report)), {"1 failed"});

  // The questions are put after the printed command's own script.
  std::string view = after("  view ", report);
  const size_t start = view.find("-S ") + 3;
  const size_t length = view.find(" failure.fst") - start;
  shell("cat " + view.substr(start, length) + " ask.tcl >both.tcl");
  const std::string answers =
      shell("xvfb-run -a timeout 60 " + view.replace(start, length, "both.tcl"));
  expect_all(answers, {"char[6:0]=ENQ\n", "=NOT_OURS\n", "status 0"});
  EXPECT_NEAR(std::stod(after("marker ", answers)), 1e6 * std::stod(after("' at ", report)), 2000);
}

TEST_F(Waveforms, SigrokReadsTheMessageWithEvenParityAndNoOtherWay) {
  trace("type \"GO\"\nkey XMT\nhost \"<EOT>1Ap<ENQ>\"\n");
  EXPECT_EQ(decode("9600 even"), "01 31 41 02 47 4F 03 79 status 0");
  EXPECT_TRUE(contains(decode("9600 odd"), "01 Parity error 31 Parity error"));
  EXPECT_TRUE(contains(decode("8400 even"), "error"));
}

}  // namespace
}  // namespace blockterm
