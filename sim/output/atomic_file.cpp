#include "output/atomic_file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstring>
#include <filesystem>

#include "files/link_target.hpp"
#include "support/errors.hpp"

namespace blockterm {
namespace {

namespace fs = std::filesystem;

[[noreturn]] void refuse_replacing(const std::string& path, const std::string& cause) {
  throw InputError(path + ": cannot write it: " + cause);
}

std::string temporary_for(const fs::path& target) { return target.string() + ".blockterm-tmp"; }

mode_t mode_for(const fs::path& target) {
  struct stat status {};
  if (stat(target.c_str(), &status) == 0) return status.st_mode & ACCESSPERMS;
  const mode_t mask = umask(0);
  umask(mask);
  return DEFFILEMODE & ~mask;
}

bool write_all(int descriptor, std::string_view bytes) {
  while (!bytes.empty()) {
    const ssize_t written = write(descriptor, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) return false;
    if (written > 0) bytes.remove_prefix(written);
  }
  return true;
}

// Makes the new name durable. Not every file system can, and the file is whole either way.
void sync_directory(const fs::path& directory) {
  const int descriptor = open(directory.c_str(), O_RDONLY | O_DIRECTORY);
  if (descriptor < 0) return;
  fsync(descriptor);
  close(descriptor);
}

}  // namespace

bool require_replaceable(const std::string& path) {
  const fs::path target = link_target(path);
  struct stat status {};
  const bool exists = stat(target.c_str(), &status) == 0;
  if (!exists && errno != ENOENT) refuse_replacing(path, std::strerror(errno));
  if (exists && !S_ISREG(status.st_mode)) refuse_replacing(path, "it is not a regular file");
  if ((exists && access(target.c_str(), W_OK) != 0) ||
      access(target.parent_path().c_str(), W_OK | X_OK) != 0) {
    refuse_replacing(path, std::strerror(errno));
  }
  return exists;
}

void remove_unfinished_replacement(const std::string& path) {
  unlink(temporary_for(link_target(path)).c_str());
}

void replace_file(const std::string& path, std::string_view bytes) {
  const fs::path target = link_target(path);
  const std::string temporary = temporary_for(target);
  const int descriptor =
      open(temporary.c_str(), O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, S_IRUSR | S_IWUSR);
  if (descriptor < 0) refuse_replacing(path, std::strerror(errno));
  const bool written = fchmod(descriptor, mode_for(target)) == 0 && write_all(descriptor, bytes) &&
                       fsync(descriptor) == 0;
  if (close(descriptor) != 0 || !written || rename(temporary.c_str(), target.c_str()) != 0) {
    const std::string cause = std::strerror(errno);
    unlink(temporary.c_str());
    refuse_replacing(path, cause);
  }
  sync_directory(target.parent_path());
}

}  // namespace blockterm
