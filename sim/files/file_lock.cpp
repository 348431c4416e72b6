#include "files/file_lock.hpp"

#include <fcntl.h>
#include <sys/file.h>

#include <cerrno>
#include <cstdint>
#include <limits>
#include <random>

#include "files/link_target.hpp"
#include "support/errors.hpp"

namespace blockterm {
namespace {

[[noreturn]] void refuse_locked(const std::string& path) {
  throw InputError(path + ": it is in use by another program, which has locked it");
}

Descriptor open_folder_of(const std::filesystem::path& target) {
  return Descriptor(open(target.parent_path().c_str(), O_RDONLY | O_DIRECTORY | O_CLOEXEC));
}

// The byte is chosen by FNV-1a, which every build computes alike.
struct flock lock_on_name(const std::filesystem::path& target, short type) {
  std::uint64_t hash = 0xCBF29CE484222325;
  for (const char c : target.filename().string()) {
    hash = (hash ^ static_cast<std::uint8_t>(c)) * 0x100000001B3;
  }
  struct flock lock {};
  lock.l_type = type;
  lock.l_start = static_cast<off_t>(hash % std::numeric_limits<off_t>::max());
  lock.l_len = 1;
  return lock;
}

bool another_has_name(const Descriptor& folder, const std::filesystem::path& target) {
  struct flock lock = lock_on_name(target, F_WRLCK);
  return fcntl(folder.get(), F_OFD_GETLK, &lock) == 0 && lock.l_type != F_UNLCK;
}

// A folder takes only shared locks, so each program sets its own and then looks for another's. Two
// that start together both step back, for different times.
Descriptor lock_name(const std::string& path) {
  constexpr int kAttempts = 5;
  constexpr unsigned kLongestPause = 20;  // in milliseconds
  const std::filesystem::path target = link_target(path);
  for (int attempt = 0; attempt < kAttempts; ++attempt) {
    if (attempt > 0) sleep_for(std::chrono::milliseconds(std::random_device()() % kLongestPause));
    Descriptor folder = open_folder_of(target);
    struct flock lock = lock_on_name(target, F_RDLCK);
    if (fcntl(folder.get(), F_OFD_SETLK, &lock) != 0) return Descriptor();
    if (!another_has_name(folder, target)) return folder;
  }
  refuse_locked(path);
}

}  // namespace

FileLock::FileLock(const std::string& path)
    : folder_(lock_name(path)), file_(open(path.c_str(), O_RDWR | O_NONBLOCK | O_CLOEXEC)) {
  if (flock(file_.get(), LOCK_EX | LOCK_NB) != 0 && errno == EWOULDBLOCK) refuse_locked(path);
}

void FileLock::require_free(const std::string& path) {
  const std::filesystem::path target = link_target(path);
  if (another_has_name(open_folder_of(target), target)) refuse_locked(path);
}

}  // namespace blockterm
