// The progress line, seen from the other end of a pseudo-terminal.
#include <fcntl.h>
#include <poll.h>
#include <sys/ioctl.h>
#include <unistd.h>

#include <array>
#include <csignal>
#include <cstdlib>
#include <regex>

#include "link/posix.hpp"
#include "unit/program/shell_test.hpp"

namespace blockterm {
namespace {

class ProgressLine : public ShellTest {
 protected:
  static constexpr std::string_view kErase = "\r\x1B[K";
  static constexpr unsigned short kColumns = 50;

  // Gives all that reaches the terminal. The program is interrupted once `pattern` has.
  std::string on_terminal(const std::string& arguments, const std::string& pattern) const {
    const std::regex awaited(pattern);
    const Descriptor terminal(posix_openpt(O_RDWR | O_NOCTTY | O_CLOEXEC));
    const winsize size{24, kColumns, 0, 0};
    EXPECT_EQ(unlockpt(terminal.get()), 0);
    EXPECT_EQ(ioctl(terminal.get(), TIOCSWINSZ, &size), 0);
    const pid_t program = start(arguments, ptsname(terminal.get()));
    std::string bytes;
    while (!std::regex_search(bytes, awaited) && read_more(terminal, bytes)) {
    }
    EXPECT_TRUE(std::regex_search(bytes, awaited)) << bytes;
    kill(program, SIGINT);
    while (read_more(terminal, bytes)) {
    }
    waitpid(program, nullptr, 0);
    return bytes;
  }

  // What stays on the screen.
  static std::string after_erasures(std::string bytes) {
    for (size_t at = 0; (at = bytes.find(kErase)) != std::string::npos;) {
      const size_t line_start = bytes.rfind('\n', at) + 1;
      bytes.erase(line_start, at + kErase.size() - line_start);
    }
    return bytes;
  }

 private:
  pid_t start(const std::string& arguments, const std::string& device) const {
    const std::string command = "cd " + shell_word(path("")) + " && exec >" + device +
                                " 2>&1 && TERM=xterm exec " + shell_word(PROGRAM) + " " + arguments;
    const pid_t child = fork();
    if (child != 0) return child;
    execl("/bin/sh", "sh", "-c", command.c_str(), nullptr);
    _exit(EXIT_FAILURE);
  }

  static bool read_more(const Descriptor& terminal, std::string& bytes) {
    std::array<char, 4096> block{};
    if (wait_for(terminal.get(), POLLIN, std::chrono::minutes(2)) == 0) return false;
    const ssize_t count = read(terminal.get(), block.data(), block.size());
    if (count > 0) bytes.append(block.data(), count);
    return count > 0;
  }
};

TEST_F(ProgressLine, CountsTheCasesAndLeavesOnlyTheResults) {
  write("a.scn", "case bad\nrow 1 \"A\"\ncase long\nwait 3600s\nsilent\n");
  const std::string screen =
      after_erasures(on_terminal("run a.scn", "\\] 1 of 2 cases, 1 failed; a.scn:3"));
  EXPECT_EQ(screen.rfind("a.scn:2: FAILED", 0), 0) << screen;
  expect_all(screen, {"\r\na.scn:4: case 'long' was interrupted", "\r\n0 passed, 2 failed\r\n"});
  EXPECT_FALSE(contains(screen, "of 2 cases"));
}

TEST_F(ProgressLine, FitsTheTerminalAndStaysOutOfRedirectedResults) {
  const std::string name = "\t" + std::string(kColumns, 'a') + ".scn";
  write(name, "wait 3600s\nsilent\n");
  const std::string bytes = on_terminal("run *.scn >results", "0 of 1 cases; \\?aaa");
  EXPECT_EQ(bytes.find(kErase, 1), kErase.size() + kColumns - 1);
  EXPECT_EQ(after_erasures(bytes), "");
  EXPECT_FALSE(contains(shell("cat results"), "of 1 cases"));
}

TEST_F(ProgressLine, GivesWayToATrace) {
  std::string statements = "set baud=300\n";
  for (int i = 0; i < 5000; ++i) statements += "send \"A\"\n";
  write("a.scn", statements);
  const std::string bytes = on_terminal("run a.scn --trace", "a.scn:1\r\x1B\\[K *[0-9]");
  EXPECT_FALSE(contains(after_erasures(bytes), "of 1 cases"));
}

TEST_F(ProgressLine, IsShownByEveryLongCommand) {
  for (const auto& [command, state] : std::vector<std::pair<std::string, std::string>>{
           {"fuzz --jobs 1 --steps 100000000", " of 100000000 steps"},
           {"network --messages 1000000", " of 1000000 messages"},
           {"bench --rounds 10000", " of 10000 rounds"}}) {
    EXPECT_FALSE(contains(after_erasures(on_terminal(command, state)), state));
  }
}

TEST_F(ProgressLine, NeedsATerminal) {
  write("a.scn", "wait 3600s\nsilent\n");
  const std::string output =
      while_running("run a.scn --junit r.xml", "test -s r.xml", "sleep 3", "INT");
  expect_all(output, {"was interrupted"});
  EXPECT_FALSE(contains(output, "of 1 cases"));
}

}  // namespace
}  // namespace blockterm
