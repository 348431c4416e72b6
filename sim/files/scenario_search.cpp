#include "files/scenario_search.hpp"

#include <sys/stat.h>

#include <algorithm>
#include <filesystem>
#include <set>
#include <utility>

#include "support/errors.hpp"
#include "support/text.hpp"

namespace blockterm {
namespace {

namespace fs = std::filesystem;

using Inodes = std::set<std::pair<dev_t, ino_t>>;

// True the first time, and always where the path leads nowhere.
bool is_new(const fs::path& path, Inodes& seen) {
  struct stat status {};
  return stat(path.c_str(), &status) != 0 || seen.emplace(status.st_dev, status.st_ino).second;
}

[[noreturn]] void refuse_to_search(const fs::path& path, const std::error_code& error) {
  throw InputError(path.string() + ": cannot read it: " + error.message());
}

std::vector<fs::path> visible_entries(const fs::path& directory) {
  std::vector<fs::path> entries;
  std::error_code error;
  for (fs::directory_iterator entry(directory, error); !error && entry != fs::directory_iterator();
       entry.increment(error)) {
    if (entry->path().filename().native().front() != '.') entries.push_back(entry->path());
  }
  if (error) refuse_to_search(directory, error);
  std::sort(entries.begin(), entries.end());
  return entries;
}

// A broken link with a scenario's name is listed, so that reading it fails and no test is missed.
void search_below(const fs::path& directory, Inodes& searched, std::vector<fs::path>& found) {
  if (!is_new(directory, searched)) return;
  for (const fs::path& entry : visible_entries(directory)) {
    std::error_code error;
    const fs::file_status status = fs::status(entry, error);
    if (error == std::errc::permission_denied) refuse_to_search(entry, error);
    if (fs::is_directory(status)) {
      search_below(entry, searched, found);
    } else if (to_lower(entry.extension().string()) == ".scn" && !fs::is_other(status)) {
      found.push_back(entry);
    }
  }
}

std::vector<fs::path> scenarios_below(const std::string& directory) {
  Inodes searched;
  std::vector<fs::path> found;
  search_below(directory, searched, found);
  if (found.empty()) throw InputError(directory + ": there is no .scn file below this directory");
  return found;
}

}  // namespace

std::vector<std::string> scenario_files(const std::vector<std::string>& operands) {
  Inodes listed;
  for (const std::string& operand : operands) is_new(operand, listed);
  std::vector<std::string> files;
  for (const std::string& operand : operands) {
    if (std::error_code left_to_reader; !fs::is_directory(operand, left_to_reader)) {
      files.push_back(operand);
      continue;
    }
    for (const fs::path& file : scenarios_below(operand)) {
      if (is_new(file, listed)) files.push_back(file);
    }
  }
  return files;
}

}  // namespace blockterm
