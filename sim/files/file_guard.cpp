#include "files/file_guard.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>

#include "files/link_target.hpp"
#include "output/output_file.hpp"

namespace blockterm {
namespace {

// Such as /dev/stdout: the user means the stream, wherever that goes.
bool names_standard_stream(const std::string& path) {
  std::error_code ignored;
  const std::filesystem::path folder = (std::filesystem::path(".") / path).parent_path();
  return standard_stream_to(path) != nullptr &&
         (std::filesystem::equivalent(folder, "/dev", ignored) ||
          std::filesystem::equivalent(folder, "/proc/self/fd", ignored));
}

// The mode bits count by themselves, as they do for a tape that root writes.
bool may_change(const std::string& path) {
  struct stat status {};
  if (stat(path.c_str(), &status) != 0) return true;
  return S_ISREG(status.st_mode) && (status.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) != 0 &&
         access(path.c_str(), W_OK) == 0;
}

bool holds_nothing(const std::string& path) {
  std::error_code missing;
  return std::filesystem::file_size(path, missing) == 0 || missing;
}

void require_kind(const std::string& path, const std::string& role, FileKind kind) {
  const FileKind found = kind_of_file(path);
  if (found == FileKind::Other || found == kind) return;
  if (kind == FileKind::Finding && found == FileKind::Scenario && holds_nothing(path)) return;
  refuse_to_write(
      path, fmt::format("{} would {} {}", role,
                        holds_nothing(path) ? "take the name of" : "overwrite", described(found)));
}

}  // namespace

std::optional<FileIdentity> identity_of(const std::string& path) {
  struct stat status {};
  if (stat(path.c_str(), &status) == 0) {
    if (!S_ISREG(status.st_mode)) return std::nullopt;
    return FileIdentity{status.st_dev, status.st_ino, ""};
  }
  const std::filesystem::path target = link_target(path);
  if (stat(target.parent_path().c_str(), &status) != 0) {
    return FileIdentity{0, 0, target.lexically_normal()};
  }
  return FileIdentity{status.st_dev, status.st_ino, target.filename()};
}

void FileGuard::reads(const std::string& path, const std::string& role) {
  if (!path.empty()) add_use(path, role, false);
}

void FileGuard::keeps(const std::string& path, const std::string& role, FileKind kind) {
  if (path.empty()) return;
  add_use(path, role, true);
  if (!holds_nothing(path)) require_kind(path, role, kind);
  if (may_change(path)) locks_.emplace_back(path);
}

void FileGuard::writes(const std::string& path, const std::string& role, FileKind kind) {
  if (path.empty() || names_standard_stream(path)) return;
  add_use(path, role, true);
  if (identity_of(path)) require_kind(path, role, kind);
  FileLock::require_free(path);
  require_writable(path);
}

void FileGuard::add_use(const std::string& path, const std::string& role, bool changes) {
  const std::optional<FileIdentity> identity = identity_of(path);
  if (!identity) return;
  const auto refuse_second_use = [&path](const std::string& first) {
    refuse_to_write(path, "this command already uses that file, for " + first);
  };
  if (changes && standard_stream_to(path) != nullptr) refuse_second_use("what it prints");
  for (const Use& use : uses_) {
    if (use.identity == *identity && (changes || use.changes)) refuse_second_use(use.role);
  }
  uses_.push_back({*identity, role, changes});
}

// A pipe without a reader is refused, since it would block.
void FileGuard::require_writable(const std::string& path) {
  Descriptor file(open(path.c_str(), O_WRONLY | O_NONBLOCK | O_CLOEXEC));
  if (!file && errno == ENOENT) {
    const std::filesystem::path target = link_target(path);
    file = Descriptor(open(target.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, DEFFILEMODE));
    if (file) unlink(target.c_str());
    if (!file && errno == EEXIST) return;  // another program is making the same trial
  }
  if (!file) refuse_to_write(path, std::strerror(errno));
  if (!identity_of(path)) pipes_.push_back(std::move(file));
}

}  // namespace blockterm
