// What `cmake --install` and the Debian package hold, used from outside the checkout.
#include "unit/program/shell_test.hpp"

namespace blockterm {
namespace {

class Package : public ShellTest {
 protected:
  void install() const {
    expect_all(shell(shell_word(CMAKE) + " --install " + shell_word(BUILD_DIR) + " --prefix usr"),
               {"status 0"});
  }

  // Runs the command, and fails if it touches any file of the checkout or the build.
  std::string isolated(const std::string& command) const {
    std::string output = shell("strace -f -qq -s 4096 -e trace=%file -o calls " + command);
    const std::string calls = read_text_file(path("calls"));
    EXPECT_TRUE(contains(calls, "libc.so"));
    EXPECT_FALSE(contains(calls, "\"" SOURCE_DIR "/") || contains(calls, "\"" BUILD_DIR "/"))
        << calls;
    return output;
  }
};

TEST_F(Package, TheInstalledProgramNeedsNoCheckout) {
  install();
  expect_all(isolated("usr/bin/blockterm demo --headless"), {"150 can ship today", "status 0"});
  write("wrong.scn", "reply \"A\"\n");
  expect_all(isolated("usr/bin/blockterm run wrong.scn"), {"/usr/share/blockterm/waves/line.gtkw"});
}

TEST_F(Package, TheInstalledFileListLints) {
  install();
  EXPECT_EQ(shell("verilator --lint-only -Wall --top-module burroughs_terminal -F "
                  "usr/share/blockterm/rtl/blockterm.f"),
            "status 0");
}

TEST_F(Package, TheExamplesLintWithTheCommandsOfTheReusePage) {
  install();
  const std::string page = read_text_file(SOURCE_DIR "/docs/reuse.md");
  const std::string fence = "```sh\n";
  std::string script = "set -e\nPATH=$PWD/usr/bin:$PATH\n";
  for (size_t at = page.find(fence); at != std::string::npos; at = page.find(fence, at)) {
    at += fence.size();
    script += page.substr(at, page.find("```", at) - at);
  }
  expect_all(script, {"three_wire_terminal.sv", "acia_echo.sv"});
  write("page.sh", script);
  EXPECT_EQ(shell("sed 's|=/usr/|=usr/|' page.sh | bash"), "status 0");
}

TEST_F(Package, TheDebRunsAndDeclaresItsLibraries) {
  expect_all(
      shell(shell_word(CPACK) + " -B . --config " + shell_word(BUILD_DIR "/CPackConfig.cmake")),
      {"status 0"});
  expect_all(shell("dpkg-deb --field blockterm_*.deb Depends"), {"libc6", "libfmt", "libpng"});
  EXPECT_EQ(shell("dpkg-deb --extract blockterm_*.deb root"), "status 0");
  expect_all(isolated("root/usr/bin/blockterm run "
                      "root/usr/share/blockterm/scenarios/acceptance/poll-select.scn"),
             {" 0 failed\nstatus 0"});
}

}  // namespace
}  // namespace blockterm
