// Files that must never be seen half written. The functions follow symbolic links, and throw
// InputError with the path and the cause. The caller holds the file's FileLock.
#pragma once

#include <string>
#include <string_view>

namespace blockterm {

// Finds out now whether replace_file could work later. Returns whether the file exists.
bool require_replaceable(const std::string& path);

// Clears away the temporary file of a replace_file that was killed.
void remove_unfinished_replacement(const std::string& path);

// After a crash or a failure the file has either its old bytes or the new ones. It keeps its mode.
void replace_file(const std::string& path, std::string_view bytes);

}  // namespace blockterm
