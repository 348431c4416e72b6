// Writing the files that a FileGuard has allowed. A failure is an InputError with the path and the
// cause.
#pragma once

#include <cstdio>
#include <memory>
#include <string>
#include <string_view>

namespace blockterm {

[[noreturn]] void refuse_to_write(const std::string& path, const std::string& cause);

// stdout or stderr, if that goes where `path` leads; else null.
FILE* standard_stream_to(const std::string& path);

class OutputFile {
 public:
  // Creates or empties the file. A standard stream is shared instead, and keeps what it has.
  explicit OutputFile(std::string path);

  // Writes at once, so that the file can be followed and survives a kill.
  void append(std::string_view bytes);
  // Some file systems report a failure only now.
  void close();

 private:
  std::string path_;
  std::unique_ptr<FILE, int (*)(FILE*)> file_;
};

void write_file(const std::string& path, std::string_view bytes);

}  // namespace blockterm
