// Recognises the files that hold a user's work.
#pragma once

#include <string>
#include <string_view>

namespace blockterm {

enum class FileKind { Other, Scenario, Finding, Configuration, Tape, Earom };

// The first line of a Finding: a scenario that `fuzz` saved, and may replace.
constexpr std::string_view kFindingHeading =
    "# Saved by blockterm fuzz, which may replace this file as long as this line is here.\n";

// By what a regular file holds, even with some mistakes. Failing that, and for a file that does not
// exist, by the ending of its name.
FileKind kind_of_file(const std::string& path);

// Such as "a scenario".
std::string_view described(FileKind kind);

}  // namespace blockterm
