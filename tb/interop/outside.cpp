#include "interop/outside.hpp"

#include <sys/prctl.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

#include <csignal>
#include <cstdlib>
#include <filesystem>
#include <fstream>
#include <sstream>
#include <stdexcept>

#include "command.hpp"
#include "line/line_code.hpp"
#include "link/tcp.hpp"
#include "support/ascii.hpp"

namespace blockterm {

using namespace std::chrono_literals;

void await(const std::string& what, const std::function<bool()>& condition) {
  for (const Duration deadline = wall_time() + 120s; !condition(); sleep_for(10ms)) {
    if (wall_time() > deadline) throw std::runtime_error("timed out waiting for " + what);
  }
}

std::string content_of(const std::string& path) {
  std::ostringstream content;
  content << std::ifstream(path).rdbuf();
  return content.str();
}

testing::AssertionResult has(const std::string& text, const std::string& part) {
  if (text.find(part) != std::string::npos) return testing::AssertionSuccess();
  return testing::AssertionFailure() << "no '" << part << "' in:\n" << text;
}

Process::Process(const std::string& command) {
  static int count = 0;
  log_ = "log" + std::to_string(++count);
  const std::string line = "exec " + command + " </dev/null >" + log_ + " 2>&1";
  id_ = fork();
  if (id_ < 0) throw std::runtime_error(with_errno("cannot fork"));
  if (id_ > 0) return;
  prctl(PR_SET_PDEATHSIG, SIGKILL);
  execl("/bin/sh", "sh", "-c", line.c_str(), nullptr);
  _exit(127);
}

Process::~Process() {
  if (id_ == 0) return;
  kill(id_, SIGTERM);
  for (const Duration deadline = wall_time() + 5s; waitpid(id_, nullptr, WNOHANG) == 0;) {
    if (wall_time() > deadline) kill(id_, SIGKILL);
    sleep_for(10ms);
  }
}

void Process::expect(const std::string& text) {
  try {
    await(text, [&] { return output().find(text, seen_) != std::string::npos; });
  } catch (const std::runtime_error& error) {
    throw std::runtime_error(error.what() + (" in:\n" + output().substr(seen_, 4000)));
  }
  seen_ = output().find(text, seen_) + text.size();
}

std::string Process::line_after(const std::string& text) {
  expect(text);
  const size_t start = seen_;
  expect("\n");
  return output().substr(start, seen_ - 1 - start);
}

std::string Process::finish(int signal) {
  if (signal != 0) kill(id_, signal);
  int status = 0;
  await("a process to end", [&] { return waitpid(id_, &status, WNOHANG) != 0; });
  id_ = 0;
  return output() + (WIFEXITED(status) ? "status " + std::to_string(WEXITSTATUS(status))
                                       : "signal " + std::to_string(WTERMSIG(status)));
}

std::string blockterm(const std::string& arguments) {
  return shell_word(PROGRAM) + " " + arguments;
}

Peer::Peer(Process& listener)
    : link_(tcp_connect(parse_tcp_address(listener.line_after("Listening on "), false))) {}

void Peer::send(std::string bytes) {
  await("room to send", [&] {
    bytes.erase(0, std::max<ssize_t>(0, write(link_.get(), bytes.data(), bytes.size())));
    return bytes.empty();
  });
}

std::string Peer::receive(size_t count) {
  std::string bytes;
  await("an answer", [&] {
    for (char byte = 0; bytes.size() < count; bytes += byte) {
      const ssize_t result = read(link_.get(), &byte, 1);
      if (result <= 0) return result == 0 || !would_block();
    }
    return true;
  });
  return bytes;
}

void Peer::half_close() { shutdown(link_.get(), SHUT_WR); }

void InScratchDirectory::SetUp() {
  directory_ = testing::TempDir() + "blockterm-XXXXXX";
  ASSERT_NE(mkdtemp(directory_.data()), nullptr);
  std::filesystem::current_path(directory_);
}

void InScratchDirectory::TearDown() {
  std::filesystem::current_path(testing::TempDir());
  std::filesystem::remove_all(directory_);
}

// LD_PRELOAD cannot name a path with a blank in it, so the library is linked to from here.
std::string on_loopback(const std::string& command) {
  std::filesystem::remove("loopback.so");
  std::filesystem::create_symlink(BIND_TO_LOOPBACK, "loopback.so");
  return "env LD_PRELOAD=./loopback.so " + command;
}

std::string message(const std::string& text, const std::string& address) {
  const std::string summed = address + ascii::STX + text + ascii::ETX;
  return ascii::SOH + summed + lrc(summed);
}

}  // namespace blockterm
