// Turns the operands of `run`, which are files and directories, into a list of files.
#pragma once

#include <string>
#include <vector>

namespace blockterm {

// A directory stands for the files below it whose names end in `.scn`, in any letter case. Each
// level is in the byte order of its names; hidden names are passed over, and links are followed. A
// file that is found is left out if it is an operand itself or was found before, under any name.
// Any other operand stays as it is. Throws InputError for a directory that cannot be read, or for
// an operand with no scenario below it.
std::vector<std::string> scenario_files(const std::vector<std::string>& operands);

}  // namespace blockterm
