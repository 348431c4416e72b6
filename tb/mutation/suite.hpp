// The directed tests, one process for each scenario case and each GoogleTest case.
#pragma once

#include <filesystem>
#include <string>
#include <vector>

namespace blockterm::mutation {

using Path = std::filesystem::path;

// A missing file reads as empty.
std::string contents_of(const Path& file);
std::vector<std::string> lines_of(const Path& file);
// Leaves a file that already holds `text` alone, so that nothing is rebuilt.
void update_file(const Path& file, const std::string& text);
std::vector<Path> files_under(const Path& folder);  // sorted

struct Test {
  std::string group;  // a scenario file or a GoogleTest suite
  std::string name;
  std::vector<std::string> command;
  std::string fingerprint;  // changes with the program and with the text of the case
};

// The first of `programs` is run_cases. Each case of `scenarios` becomes a file under `work`.
std::vector<Test> list_tests(const std::vector<std::string>& programs, const Path& scenarios,
                             const Path& work);

struct Outcome {
  std::string verdict;  // passed, failed, crashed or hung
  double seconds;       // of CPU
};

// Runs `command` with `setting`, a NAME=VALUE, in its environment and its output in `log`. Throws
// InputError if it does not start, refuses its input or is ended from outside.
Outcome run(const std::vector<std::string>& command, std::string setting, double most_seconds,
            const Path& log);

}  // namespace blockterm::mutation
