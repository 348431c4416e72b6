#include "host/child_process.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <spawn.h>
#include <sys/ioctl.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <array>
#include <cerrno>
#include <csignal>
#include <cstdlib>

#include "link/tty.hpp"
#include "support/errors.hpp"

namespace blockterm {
namespace {

using namespace std::chrono_literals;

// Returns 0 or an error number.
int spawn(pid_t& id, std::vector<std::string>& words, int input, const std::string& output) {
  std::vector<char*> arguments(words.size() + 1);
  std::transform(words.begin(), words.end(), arguments.begin(),
                 [](std::string& word) { return word.data(); });
  posix_spawn_file_actions_t files;
  posix_spawn_file_actions_init(&files);
  posix_spawn_file_actions_adddup2(&files, input, STDIN_FILENO);
  posix_spawn_file_actions_addopen(&files, STDOUT_FILENO, output.c_str(), O_WRONLY | O_NOCTTY, 0);
  posix_spawn_file_actions_adddup2(&files, STDOUT_FILENO, STDERR_FILENO);

  sigset_t all_signals;
  sigfillset(&all_signals);
  posix_spawnattr_t attributes;
  posix_spawnattr_init(&attributes);
  posix_spawnattr_setsigdefault(&attributes, &all_signals);
  posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETSID | POSIX_SPAWN_SETSIGDEF);

  // Seeing a terminal, a program would otherwise use colours or start a pager.
  setenv("TERM", "dumb", 1);
  setenv("PAGER", "cat", 1);
  const int error = posix_spawnp(&id, arguments[0], &files, &attributes, arguments.data(), environ);
  posix_spawnattr_destroy(&attributes);
  posix_spawn_file_actions_destroy(&files);
  return error;
}

}  // namespace

ChildProcess::ChildProcess(std::vector<std::string> words, int columns, int rows)
    : name_(words.at(0)) {
  std::array<int, 2> ends{};
  if (pipe2(ends.data(), O_CLOEXEC) != 0) throw CheckFailure(with_errno("cannot make a pipe"));
  const Descriptor far_end(ends[0]);
  input_ = Descriptor(ends[1]);
  fcntl(input_.get(), F_SETFL, O_NONBLOCK);

  PseudoTerminal pty = open_pseudo_terminal();
  output_ = std::move(pty.master);
  const winsize size{static_cast<unsigned short>(rows), static_cast<unsigned short>(columns), 0, 0};
  ioctl(output_.get(), TIOCSWINSZ, &size);

  errno = spawn(id_, words, far_end.get(), pty.path);
  if (errno != 0) throw InputError(with_errno("cannot run '" + name_ + "'"));
}

ChildProcess::~ChildProcess() {
  if (ending_) return;
  input_ = Descriptor();
  kill(-id_, SIGHUP);
  for (const Duration deadline = wall_time() + 1s; wall_time() < deadline;) {
    if (waitpid(id_, nullptr, WNOHANG) != 0) return;
    sleep_for(5ms);
  }
  kill(-id_, SIGKILL);
  waitpid(id_, nullptr, 0);
}

bool ChildProcess::write(std::string_view text) {
  return ::write(input_.get(), text.data(), text.size()) == static_cast<ssize_t>(text.size());
}

std::string ChildProcess::read() {
  std::array<char, 1024> buffer{};
  const ssize_t count = ::read(output_.get(), buffer.data(), buffer.size());
  return {buffer.data(), static_cast<size_t>(std::max<ssize_t>(count, 0))};
}

const std::optional<ChildProcess::Ending>& ChildProcess::ending() {
  int status = 0;
  if (ending_ || waitpid(id_, &status, WNOHANG) == 0) return ending_;
  ending_ = {status == 0, WIFEXITED(status)
                              ? fmt::format("{} exited with status {}", name_, WEXITSTATUS(status))
                              : fmt::format("{} was ended by signal {}", name_, WTERMSIG(status))};
  return ending_;
}

}  // namespace blockterm
