// The files that a command has left in a directory which may also hold a user's. A hidden list has
// their names and digests, so one that the user has changed or replaced counts as the user's.
#pragma once

#include <atomic>
#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include "files/file_lock.hpp"
#include "output/output_file.hpp"

namespace blockterm {

// All calls throw InputError if the directory cannot be written.
class OwnedFiles {
 public:
  // Creates the directory, keeps other commands out of it, and removes what an earlier one left.
  explicit OwnedFiles(const std::string& directory);

  std::filesystem::path path_of(const std::string& name) const { return directory_ / name; }
  bool is_free(const std::string& name) const;

  // A new hidden path at which to write a file before it is added. On any thread.
  std::string draft_name();

  // The name must be free. The file appears whole or not at all.
  void add_draft(const std::string& name, const std::string& draft);
  void add(const std::string& name, std::string_view bytes);

 private:
  void remove_earlier_files() const;

  std::filesystem::path directory_;
  FileLock lock_;
  std::optional<OutputFile> list_;  // from the first file on
  std::atomic<size_t> drafts_ = 0;
};

}  // namespace blockterm
