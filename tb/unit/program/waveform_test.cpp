// The files of --wave, and what sigrok's UART decoder reads in them.
#include <algorithm>
#include <filesystem>

#include "bench/wave_file.hpp"
#include "unit/program/viewer_test.hpp"

namespace blockterm {
namespace {

class Waveforms : public ShellTest {
 protected:
  void trace(const std::string& scenario, const std::string& flags = "") {
    write("trace.scn", scenario);
    expect_all(blockterm("run trace.scn --wave trace.fst " + flags),
               {"1 passed, 0 failed\nstatus 0"});
  }

  // What sigrok reads from the transmit pin: bytes in hex, and its complaints.
  std::string decode(const std::string& format) const {
    std::string output =
        shell(shell_word(SOURCE_DIR "/scripts/decode-uart") + " trace.fst " + format);
    std::replace(output.begin(), output.end(), '\n', ' ');
    return output;
  }
};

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

TEST_F(Waveforms, SigrokReadsTheMessageWithEvenParityAndNoOtherWay) {
  trace("type \"GO\"\nkey XMT\nhost \"<EOT>1Ap<ENQ>\"\n");
  EXPECT_EQ(decode("9600 even"), "01 31 41 02 47 4F 03 79 status 0");
  EXPECT_TRUE(contains(decode("9600 odd"), "01 Parity error 31 Parity error"));
  EXPECT_TRUE(contains(decode("8400 even"), "error"));
}

}  // namespace
}  // namespace blockterm
