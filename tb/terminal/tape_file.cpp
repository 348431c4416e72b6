#include "terminal/tape_file.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <algorithm>
#include <cerrno>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <utility>

namespace blockterm {
namespace {

constexpr off_t kLargestFile = off_t{64} << 20;

std::string system_error() { return std::strerror(errno); }

// The mode bits count by themselves, because root may write any file.
std::string protection_of(const std::string& path, const struct stat& status) {
  if ((status.st_mode & (S_IWUSR | S_IWGRP | S_IWOTH)) == 0) return "the file is read-only";
  return access(path.c_str(), W_OK) == 0 ? "" : system_error();
}

std::string obstacle_to_creating(const std::string& path) {
  const std::filesystem::path folder = std::filesystem::path(path).parent_path() / ".";
  return access(folder.c_str(), W_OK | X_OK) == 0 ? "" : system_error();
}

// The file is cut first, so that a write which stops half way leaves a short last record and never
// a mixture of old and new.
std::string replace_tail(const std::string& path, off_t offset, std::string_view bytes) {
  constexpr mode_t kAnyone = 0666;
  const int file = open(path.c_str(), O_WRONLY | O_CREAT | O_APPEND | O_CLOEXEC, kAnyone);
  if (file < 0) return system_error();
  std::string cause;
  if (lseek(file, 0, SEEK_END) < offset) {
    cause = "another program has shortened the file";
  } else if (ftruncate(file, offset) != 0) {
    cause = system_error();
  }
  while (cause.empty() && !bytes.empty()) {
    const ssize_t written = ::write(file, bytes.data(), bytes.size());
    if (written < 0 && errno != EINTR) cause = system_error();
    if (written > 0) bytes.remove_prefix(written);
  }
  if (close(file) != 0 && cause.empty()) cause = system_error();
  return cause;
}

}  // namespace

TapeFile::TapeFile(std::string path, TapeRecords& records) : path_(std::move(path)) {
  struct stat status {};
  if (stat(path_.c_str(), &status) != 0) {
    const bool missing = errno == ENOENT;
    const std::string cause = system_error();
    fault_ = "cannot read it: " + cause;
    protection_ = missing ? obstacle_to_creating(path_) : cause;
    return;
  }
  if (!S_ISREG(status.st_mode)) {
    protection_ = "it is not a regular file";
  } else if (status.st_size > kLargestFile) {
    protection_ = "it is larger than 64 MiB";
  } else {
    std::string bytes(status.st_size, '\0');
    if (std::ifstream(path_, std::ios::binary).read(bytes.data(), status.st_size)) {
      protection_ = protection_of(path_, status);
      parse(std::move(bytes), records);
      return;
    }
    protection_ = system_error();
  }
  fault_ = "cannot read it: " + protection_;
}

void TapeFile::parse(std::string bytes, TapeRecords& records) {
  const std::optional<TapeRecords::Damage> damage = records.load(std::move(bytes));
  if (!damage) return;
  fault_ = fmt::format("record {}, at byte {}, is damaged: {}", records.size() + 1, damage->offset,
                       damage->how);
  if (!damage->is_torn_write) hidden_after_ = records.size();
}

std::string TapeFile::refusal(size_t kept) const {
  return protection_.empty() && hidden_after_ == kept ? fault_ : protection_;
}

std::string TapeFile::write(TapeRecords& records, TapeRecords::Place place,
                            const TapeRecord& record, bool on_disk) {
  const size_t untouched = records.erase_from(place);
  const size_t from = std::min(untouched, stale_from_.value_or(untouched));
  records.push_back(record);
  fault_.clear();
  hidden_after_.reset();
  stale_from_.reset();
  if (!on_disk) return "";
  std::string cause = replace_tail(path_, static_cast<off_t>(from), records.image().substr(from));
  if (!cause.empty()) {
    records.erase_from(place);
    stale_from_ = from;
  }
  return cause;
}

}  // namespace blockterm
