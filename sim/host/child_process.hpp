// A program started without a shell, in a session of its own. Its input is a pipe. Its output and
// errors go to a pseudo-terminal, because most programs write line by line only to one of those.
#pragma once

#include <sys/types.h>

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "link/posix.hpp"

namespace blockterm {

class ChildProcess {
 public:
  // Throws InputError if the program cannot be started.
  ChildProcess(std::vector<std::string> words, int columns, int rows);
  ChildProcess(const ChildProcess&) = delete;
  ChildProcess& operator=(const ChildProcess&) = delete;
  // Hangs up on the program and its children, kills it if that is not enough, and reaps it.
  ~ChildProcess();

  // All of `text`, which is at most 4,096 bytes, or if the program is not reading, none of it.
  bool write(std::string_view text);
  // Some of its output, or nothing if there is none just now.
  std::string read();

  struct Ending {
    bool success;
    std::string description;  // "bc exited with status 0"
  };
  // Reaps the program if it has ended. Output may still be waiting.
  const std::optional<Ending>& ending();

 private:
  std::string name_;
  pid_t id_ = 0;
  Descriptor input_;
  Descriptor output_;
  std::optional<Ending> ending_;
};

}  // namespace blockterm
