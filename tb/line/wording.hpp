// How messages show text, times and differences, at a readable length whatever the input.
#pragma once

#include <string>
#include <string_view>

#include "terminal/terminal.hpp"

namespace blockterm {

// The start of `text`, with "..." if there is more.
std::string abridged(std::string_view text);

// As in "12.345 ms".
std::string milliseconds(Duration time);

// Characters as scenario text: EBCDIC is translated, or written <xNN> where it has no translation.
std::string spelled(std::string_view characters, bool ebcdic);

size_t first_difference(std::string_view a, std::string_view b);

// Two indented lines that show both texts around their first difference, each behind its label.
std::string side_by_side(std::string_view expected, std::string_view actual, bool ebcdic = false,
                         std::string_view expected_label = "expected",
                         std::string_view actual_label = "actual");

}  // namespace blockterm
