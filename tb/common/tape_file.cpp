#include "common/tape_file.hpp"

#include <fcntl.h>
#include <fmt/core.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdint>
#include <cstring>
#include <filesystem>
#include <fstream>
#include <utility>

namespace blockterm {
namespace {

using Kind = TapeRecord::Kind;

constexpr size_t kWord = 4;
constexpr std::uint32_t kMark = 0;
constexpr std::uint32_t kEndOfMedium = 0xFFFFFFFF;
constexpr std::uint32_t kEraseGap = 0xFFFFFFFE;
constexpr std::uint32_t kHalfGap = 0xFFFEFFFF;  // two bytes are left of a gap's first word
constexpr std::uint32_t kErrorFlag = 0x80000000;
constexpr std::uint32_t kLengthBits = 0x00FFFFFF;
constexpr off_t kLargestFile = off_t{64} << 20;

std::string bytes_of(std::uint32_t word) {
  std::string bytes;
  for (size_t i = 0; i < kWord; ++i) bytes += static_cast<char>(word >> (8 * i));
  return bytes;
}

std::uint32_t word_of(std::string_view bytes) {
  std::uint32_t word = 0;
  for (size_t i = 0; i < kWord; ++i) {
    word |= std::uint32_t{static_cast<std::uint8_t>(bytes[i])} << (8 * i);
  }
  return word;
}

std::string image_of(const TapeRecord& record) {
  if (record.kind == Kind::Mark) return bytes_of(kMark);
  const std::string length = bytes_of(record.data.size());
  return length + record.data + std::string(record.data.size() % 2, '\0') + length;
}

// Whether these last bytes of a file are what an interrupted write of the terminal's leaves.
bool is_torn_write(std::string_view rest) {
  const std::string_view start = rest.substr(0, kWord);
  return bytes_of(TapeRecord::kLength).compare(0, start.size(), start) == 0 ||
         start.find_first_not_of('\0') == std::string_view::npos;
}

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

TapeFile::TapeFile(std::string path, std::vector<TapeRecord>& records) : path_(std::move(path)) {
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
      parse(bytes, records);
      return;
    }
    protection_ = system_error();
  }
  fault_ = "cannot read it: " + protection_;
}

void TapeFile::parse(std::string_view bytes, std::vector<TapeRecord>& records) {
  size_t at = 0;
  const auto damaged = [&](const char* how, bool torn) {
    fault_ = fmt::format("record {}, at byte {}, is damaged: {}", records.size() + 1, at, how);
    hides_records_ = !torn;
  };
  while (at < bytes.size()) {
    const std::string_view rest = bytes.substr(at);
    if (rest.size() < kWord) return damaged("the file ends inside it", is_torn_write(rest));
    const std::uint32_t word = word_of(rest);
    if (word == kEndOfMedium) return;
    if (word == kEraseGap || word == kHalfGap) {
      at += word == kEraseGap ? kWord : kWord / 2;
      continue;
    }
    TapeRecord record{Kind::Mark};
    size_t size = kWord;
    if (word != kMark) {
      if ((word & ~(kErrorFlag | kLengthBits)) != 0) {
        return damaged("it does not start with a length, as in a SIMH .tap file", false);
      }
      const size_t length = word & kLengthBits;
      size += length + length % 2 + kWord;
      if (rest.size() < size) return damaged("the file ends inside it", is_torn_write(rest));
      if (word_of(rest.substr(size - kWord)) != word) {
        return damaged("its two lengths differ", false);
      }
      record.kind = (word & kErrorFlag) != 0 ? Kind::Flagged : Kind::Data;
      for (const char c : rest.substr(kWord, length)) record.data += static_cast<char>(c & 0x7F);
    }
    records.push_back(std::move(record));
    at += size;
    ends_.push_back(at);
  }
}

std::string TapeFile::refusal(size_t kept) const {
  return protection_.empty() && hides_records_ && kept + 1 == ends_.size() ? fault_ : protection_;
}

std::string TapeFile::write(size_t kept, const TapeRecord& record, bool on_disk) {
  const std::string image = image_of(record);
  ends_.resize(kept + 1);
  fault_.clear();
  hides_records_ = false;
  std::string cause = on_disk ? replace_tail(path_, static_cast<off_t>(ends_.back()), image) : "";
  if (cause.empty()) ends_.push_back(ends_.back() + image.size());
  return cause;
}

}  // namespace blockterm
