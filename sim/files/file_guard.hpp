// The one place that decides whether a command may write a file. A command declares each of its
// files here, in any order, before it changes any. Declaring changes no file, and ignores an empty
// path. A refusal is an InputError with the path and the cause.
#pragma once

#include <sys/types.h>

#include <optional>
#include <string>
#include <tuple>
#include <vector>

#include "files/file_kind.hpp"
#include "files/file_lock.hpp"
#include "link/posix.hpp"

namespace blockterm {

// Equal for all spellings and links of one file. One that does not exist yet is known by its folder
// and its name.
using FileIdentity = std::tuple<dev_t, ino_t, std::string>;

// Nothing for what is no regular file, since a pipe or a device has no contents to lose.
std::optional<FileIdentity> identity_of(const std::string& path);

// In each call, `role` says what the file is to the command, such as "--png".
class FileGuard {
 public:
  // A file that is only read.
  void reads(const std::string& path, const std::string& role);

  // A file of this kind that is read and changed. It is locked for as long as this guard lives,
  // unless it is read-only.
  void keeps(const std::string& path, const std::string& role, FileKind kind);

  // A file that is written anew. It must be writable, and must not hold a user's work. Only a
  // Finding may have a scenario's name.
  void writes(const std::string& path, const std::string& role, FileKind kind = FileKind::Other);

 private:
  struct Use {
    FileIdentity identity;
    std::string role;
    bool changes;
  };

  void add_use(const std::string& path, const std::string& role, bool changes);
  void require_writable(const std::string& path);

  std::vector<Use> uses_;
  std::vector<FileLock> locks_;
  std::vector<Descriptor> pipes_;  // held open, or their readers would see the end too soon
};

}  // namespace blockterm
