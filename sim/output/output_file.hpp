// Files that the program writes. Both functions throw InputError with the path and the cause.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace blockterm {

// Finds out now, and without leaving a trace, what write_file would find out later. Also refuses
// to overwrite one of the files `in_use`.
void require_writable(const std::string& path, const std::vector<std::string>& in_use);

void write_file(const std::string& path, std::string_view bytes);

}  // namespace blockterm
