// Where a path leads, whether or not there is a file yet.
#pragma once

#include <filesystem>
#include <string>

namespace blockterm {

// Follows the symbolic links of the last name. The result always has a folder. In a loop of links
// it is one of them, which the system then refuses.
inline std::filesystem::path link_target(const std::string& path) {
  constexpr int kMostLinks = 40;
  std::filesystem::path target = std::filesystem::path(".") / path;
  for (int links = 0; links < kMostLinks; ++links) {
    std::error_code no_link;
    const std::filesystem::path next = std::filesystem::read_symlink(target, no_link);
    if (no_link) break;
    target = target.parent_path() / next;
  }
  return target;
}

}  // namespace blockterm
