// Where a model of the coverage build leaves its counts. adapt-model adds the call.
#pragma once

#include <fcntl.h>
#include <sys/file.h>
#include <unistd.h>

#include <algorithm>
#include <cstdint>
#include <cstdio>
#include <cstdlib>
#include <limits>
#include <vector>

namespace blockterm {

// Folds one simulation into the file, which holds two words for each counter: the fewest and the
// most hits that any simulation gave it. Tests may do so at the same time.
inline void record_counts(const char* path, const std::uint32_t* counts, std::size_t size) {
  // A model that never ran is no witness that a bit can be low.
  if (std::all_of(counts, counts + size, [](std::uint32_t hits) { return hits == 0; })) return;

  struct Range {
    std::uint32_t fewest = std::numeric_limits<std::uint32_t>::max();
    std::uint32_t most = 0;
  };
  const auto require = [path](bool done) {
    if (done) return;
    std::perror(path);
    std::abort();
  };
  std::vector<Range> ranges(size);
  const std::size_t bytes = size * sizeof(Range);
  const int file = open(path, O_RDWR | O_CREAT | O_CLOEXEC, 0666);
  require(file >= 0 && flock(file, LOCK_EX) == 0 && pread(file, ranges.data(), bytes, 0) >= 0);
  for (std::size_t i = 0; i < size; ++i) {
    ranges[i] = {std::min(ranges[i].fewest, counts[i]), std::max(ranges[i].most, counts[i])};
  }
  require(pwrite(file, ranges.data(), bytes, 0) == static_cast<ssize_t>(bytes));
  close(file);
}

}  // namespace blockterm
