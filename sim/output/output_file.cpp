#include "output/output_file.hpp"

#include <fcntl.h>
#include <sys/stat.h>
#include <unistd.h>

#include <cerrno>
#include <cstring>
#include <utility>

#include "output/status_line.hpp"
#include "support/errors.hpp"

namespace blockterm {

void refuse_to_write(const std::string& path, const std::string& cause) {
  throw InputError(path + ": cannot write it: " + cause);
}

FILE* standard_stream_to(const std::string& path) {
  struct stat file {};
  if (stat(path.c_str(), &file) != 0) return nullptr;
  const auto goes_there = [&file](int descriptor) {
    struct stat stream {};
    return fstat(descriptor, &stream) == 0 && stream.st_dev == file.st_dev &&
           stream.st_ino == file.st_ino;
  };
  if (goes_there(STDOUT_FILENO)) return stdout;
  return goes_there(STDERR_FILENO) ? stderr : nullptr;
}

// Standard output is watched for failures, but stderr is not, so that needs a stream of its own.
OutputFile::OutputFile(std::string path) : path_(std::move(path)), file_(nullptr, std::fclose) {
  const FILE* const stream = standard_stream_to(path_);
  if (stream == stdout) {
    file_ = {stdout, std::fflush};
  } else {
    file_.reset(stream == stderr ? fdopen(fcntl(STDERR_FILENO, F_DUPFD_CLOEXEC, 0), "wb")
                                 : std::fopen(path_.c_str(), "wbe"));
  }
  if (!file_) refuse_to_write(path_, std::strerror(errno));
}

void OutputFile::append(std::string_view bytes) {
  const StatusAside aside(fileno(file_.get()), bytes);  // stdout has no number, and does its own
  if (std::fwrite(bytes.data(), 1, bytes.size(), file_.get()) != bytes.size() ||
      std::fflush(file_.get()) != 0) {
    refuse_to_write(path_, std::strerror(errno));
  }
}

void OutputFile::close() {
  if (file_.get_deleter()(file_.release()) != 0) refuse_to_write(path_, std::strerror(errno));
}

void write_file(const std::string& path, std::string_view bytes) {
  OutputFile file(path);
  file.append(bytes);
  file.close();
}

}  // namespace blockterm
