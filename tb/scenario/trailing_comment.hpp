// Where a line's statement ends and its comment starts. `#` is also a key and a character of text,
// and a quote inside text needs no escape, so only the statement's parser can tell.
#pragma once

#include <functional>
#include <string_view>

namespace blockterm {

// Throws InputError unless its argument is a statement.
using StatementCheck = std::function<void(std::string_view)>;

// All of `line` if that is a statement, and else what comes before its comment. If that is none
// either, the part whose fault is best reported.
std::string_view without_comment(std::string_view line, const StatementCheck& check);

// The end of `statement` that a reader would take for a comment; empty if there is none.
std::string_view false_comment(std::string_view statement, const StatementCheck& check);
// The same for a case's name, which runs to the end of its line.
std::string_view false_comment_in_name(std::string_view name);

}  // namespace blockterm
