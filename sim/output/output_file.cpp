#include "output/output_file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstdio>
#include <cstring>

#include "common/errors.hpp"

namespace blockterm {
namespace {

[[noreturn]] void refuse(const std::string& path, const char* cause) {
  throw InputError(path + ": cannot write it: " + cause);
}

bool is_same_regular_file(const std::string& first, const std::string& second) {
  struct stat a {};
  struct stat b {};
  if (stat(first.c_str(), &a) != 0) return first == second;
  return S_ISREG(a.st_mode) && stat(second.c_str(), &b) == 0 && a.st_dev == b.st_dev &&
         a.st_ino == b.st_ino;
}

}  // namespace

void require_writable(const std::string& path, const std::vector<std::string>& in_use) {
  for (const std::string& other : in_use) {
    if (is_same_regular_file(path, other)) refuse(path, "this command already uses that file");
  }
  struct stat status {};
  const bool existed = lstat(path.c_str(), &status) == 0;
  constexpr mode_t kAnyone = 0666;
  // A pipe without a reader is refused, since it would block.
  const int descriptor = open(path.c_str(), O_WRONLY | O_CREAT | O_NONBLOCK, kAnyone);
  if (descriptor < 0) refuse(path, std::strerror(errno));
  close(descriptor);
  if (!existed) unlink(path.c_str());
}

void write_file(const std::string& path, std::string_view bytes) {
  std::fflush(stdout);  // the path may be /dev/stdout
  FILE* file = std::fopen(path.c_str(), "wb");
  if (file == nullptr) refuse(path, std::strerror(errno));
  const bool written = std::fwrite(bytes.data(), 1, bytes.size(), file) == bytes.size();
  if (std::fclose(file) != 0 || !written) refuse(path, std::strerror(errno));
}

}  // namespace blockterm
