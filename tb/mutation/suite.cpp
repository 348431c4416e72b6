#include "mutation/suite.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

#include <algorithm>
#include <csignal>
#include <fstream>
#include <sstream>

#include "mutation/sample.hpp"
#include "support/errors.hpp"
#include "support/text.hpp"

namespace blockterm::mutation {
namespace {

std::string fingerprint_of(const std::string& text, std::uint64_t program) {
  return fmt::format("{:016x}", hash_of(text, program));
}

// The first case of a file also runs from random register contents, as CTest runs them all.
void add_cases(const std::string& runner, std::uint64_t program, const Path& file,
               const std::string& group, const Path& work, std::vector<Test>& tests) {
  std::vector<std::pair<std::string, std::string>> parts = {{"", ""}};  // name, statements
  for (const std::string& line : lines_of(file)) {
    if (to_lower(line.substr(0, 5)) == "case ") parts.emplace_back(line.substr(5), "");
    if (!line.empty() && line[0] != '#') parts.back().second += line + '\n';
  }
  if (parts.size() == 1) parts.emplace_back("all", "");
  for (size_t i = 1; i < parts.size(); ++i) {
    const std::string text = parts[0].second + parts[i].second;
    const std::string name = group + ": " + parts[i].first;
    const Path alone = work / "cases" / (fingerprint_of(text, 0) + ".scn");
    update_file(alone, text);
    tests.push_back({group, name, {runner, alone}, fingerprint_of(text, program)});
    if (i > 1) continue;
    tests.push_back(
        {group, name + " (random)", {runner, alone, "1"}, fingerprint_of(text + "1", program)});
  }
}

void add_google_tests(const Path& program, const Path& work, std::vector<Test>& tests) {
  const Path listing = work / "test.log";
  if (run({program, "--gtest_list_tests"}, "FAULT=0", 60, listing).verdict != "passed") {
    throw InputError(fmt::format("{} does not list its tests", program.string()));
  }
  const std::uint64_t hash = hash_of(contents_of(program));
  std::string suite;
  for (const std::string& line : lines_of(listing)) {
    std::string word;
    if (!(std::istringstream(line) >> word)) continue;
    if (line[0] != ' ') {
      suite = word.back() == '.' ? word : "";
    } else if (!suite.empty() && (suite + word).find("DISABLED_") == std::string::npos) {
      const std::string group = program.filename().string() + ": " + suite;
      const std::string filter = fmt::format("--gtest_filter={}{}", suite, word);
      tests.push_back({group, group + word, {program, filter}, fingerprint_of(filter, hash)});
    }
  }
}

}  // namespace

std::string contents_of(const Path& file) {
  std::ostringstream text;
  text << std::ifstream(file, std::ios::binary).rdbuf();
  return text.str();
}

std::vector<std::string> lines_of(const Path& file) {
  std::vector<std::string> lines;
  std::ifstream stream(file);
  for (std::string line; std::getline(stream, line);) lines.push_back(line);
  return lines;
}

void update_file(const Path& file, const std::string& text) {
  if (exists(file) && contents_of(file) == text) return;
  create_directories(file.parent_path());
  if (!(std::ofstream(file, std::ios::binary) << text << std::flush)) {
    throw InputError("cannot write " + file.string());
  }
}

std::vector<Path> files_under(const Path& folder) {
  std::vector<Path> files;
  for (const auto& entry : std::filesystem::recursive_directory_iterator(folder)) {
    if (entry.is_regular_file()) files.push_back(entry.path());
  }
  std::sort(files.begin(), files.end());
  return files;
}

std::vector<Test> list_tests(const std::vector<std::string>& programs, const Path& scenarios,
                             const Path& work) {
  std::vector<Test> tests;
  const std::uint64_t runner = hash_of(contents_of(programs.at(0)));
  for (const Path& file : files_under(scenarios)) {
    if (file.extension() != ".scn") continue;
    add_cases(programs[0], runner, file, file.lexically_relative(scenarios), work, tests);
  }
  for (size_t i = 1; i < programs.size(); ++i) add_google_tests(programs[i], work, tests);
  return tests;
}

Outcome run(const std::vector<std::string>& command, std::string setting, double most_seconds,
            const Path& log) {
  std::vector<char*> words(command.size() + 1);
  for (size_t i = 0; i < command.size(); ++i) words[i] = const_cast<char*>(command[i].c_str());
  const pid_t child = fork();
  if (child == 0) {
    const auto seconds = static_cast<rlim_t>(most_seconds);
    const rlimit cpu{seconds, seconds + 10}, core{0, 0};
    const int output = creat(log.c_str(), 0644);
    if (dup2(output, STDOUT_FILENO) >= 0 && dup2(output, STDERR_FILENO) >= 0 &&
        setrlimit(RLIMIT_CPU, &cpu) == 0 && setrlimit(RLIMIT_CORE, &core) == 0 &&
        unsetenv("FAULT") == 0 && putenv(setting.data()) == 0) {
      execv(words[0], words.data());
    }
    _exit(127);
  }
  int status = 0;
  rusage usage{};
  if (child < 0 || wait4(child, &status, 0, &usage) < 0) {
    throw InputError("cannot run " + command[0]);
  }
  const auto in_seconds = [](timeval time) {
    return static_cast<double>(time.tv_sec) + static_cast<double>(time.tv_usec) / 1e6;
  };
  const double seconds = in_seconds(usage.ru_utime) + in_seconds(usage.ru_stime);
  const int code = WIFEXITED(status) ? WEXITSTATUS(status) : -1;
  const int signal = WIFSIGNALED(status) ? WTERMSIG(status) : 0;
  if (code == 0 || code == 1) return {code == 0 ? "passed" : "failed", seconds};
  if (signal == SIGXCPU) return {"hung", seconds};
  if (signal == SIGABRT || signal == SIGSEGV) return {"crashed", seconds};
  throw InputError(fmt::format("with {}, {} {} ended with {} {}; see {}", setting, command[0],
                               command.back(), signal != 0 ? "signal" : "status",
                               signal != 0 ? signal : code, log.string()));
}

}  // namespace blockterm::mutation
