// Keeps other copies of the program off a file for as long as this object lives.
//
// The lock is on the file's name, as one byte of its folder. So it covers a file that is yet to be
// created or that is replaced by renaming, needs no right to write in the folder, and leaves
// nothing behind after a kill. A file that exists is also locked itself, for its hard links.
#pragma once

#include <string>

#include "link/posix.hpp"

namespace blockterm {

class FileLock {
 public:
  // Throws InputError if another program has the file. Where the system offers no locks, or the
  // folder is missing, there is none.
  explicit FileLock(const std::string& path);

  // Throws the same InputError, but takes no lock.
  static void require_free(const std::string& path);

 private:
  Descriptor folder_;
  Descriptor file_;
};

}  // namespace blockterm
