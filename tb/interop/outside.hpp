// What a test needs to meet the program from outside: processes, a peer on its link, and a scratch
// directory to work in. Everything waits for a condition, and throws if that does not come in time.
#pragma once

#include <gtest/gtest.h>
#include <sys/types.h>

#include <functional>
#include <string>

#include "link/posix.hpp"

namespace blockterm {

void await(const std::string& what, const std::function<bool()>& condition);

// Empty if there is no such file.
std::string content_of(const std::string& path);

testing::AssertionResult has(const std::string& text, const std::string& part);

// One simple shell command, with its output and errors in a file. It is ended with this object.
class Process {
 public:
  explicit Process(const std::string& command);
  Process(const Process&) = delete;
  Process& operator=(const Process&) = delete;
  ~Process();

  std::string output() const { return content_of(log_); }
  // Waits for `text` beyond what earlier calls have found.
  void expect(const std::string& text);
  // The same, and returns the rest of its line.
  std::string line_after(const std::string& text);
  // Sends `signal`, if any, and waits for the end. Returns the output and then "status N".
  std::string finish(int signal = 0);

 private:
  std::string log_;
  pid_t id_;
  size_t seen_ = 0;
};

// The command that runs the program.
std::string blockterm(const std::string& arguments);

class Peer {
 public:
  explicit Peer(Descriptor link) : link_(std::move(link)) {}
  // Connects to where `listener` says that it listens.
  explicit Peer(Process& listener);

  int descriptor() const { return link_.get(); }
  void send(std::string bytes);
  // Returns fewer bytes only if the other end closes.
  std::string receive(size_t count = std::string::npos);
  void half_close();
  void close() { link_ = Descriptor(); }

 private:
  Descriptor link_;
};

class InScratchDirectory : public testing::Test {
 protected:
  void SetUp() override;
  void TearDown() override;

 private:
  std::string directory_;
};

// `command` with each port that it opens moved to a free one of loopback, for which it prints
// "Bound to ADDRESS:PORT". This needs no privilege, so it also works in a container.
std::string on_loopback(const std::string& command);

// A multipoint message for terminal 1A, or from it.
std::string message(const std::string& text, const std::string& address = "1A");

}  // namespace blockterm
