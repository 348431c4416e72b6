// A command of the program, described without the argument parser, which only main.cpp includes.
#pragma once

#include <functional>
#include <string>
#include <vector>

namespace blockterm {

constexpr int kSuccess = 0;
constexpr int kCheckFailed = 1;
constexpr int kBadInput = 2;

// The name of an Argument that takes every word after `--`, unparsed.
constexpr const char* kTrailingWords = "--";

struct Argument {
  std::string name;        // `--flag`, or without dashes the operands, of which one is required
  std::string value_name;  // empty for a flag without a value
  std::string help;
  std::function<void(const std::string&)> take;  // for each value in turn; may throw InputError
};

class Command {
 public:
  virtual ~Command() = default;

  virtual std::string name() const = 0;
  virtual std::string summary() const = 0;
  virtual std::vector<Argument> arguments() { return {}; }

  // Returns the exit status, or throws InputError, CheckFailure or Interrupted. `program` is
  // argv[0].
  virtual int run(const std::string& program) = 0;
  // Follows run, whose files are closed by then. Throws InputError for one that is incomplete.
  virtual void check_written() const {}
};

Argument flag(std::string name, std::string help, bool& target);

// Refuses an empty value.
Argument text_option(std::string name, std::string value_name, std::string help,
                     std::string& target);

// `word` as a POSIX shell reads it back.
std::string shell_word(const std::string& word);
// The same for a path, which must not look like a flag either.
std::string shell_path(const std::string& path);

}  // namespace blockterm
