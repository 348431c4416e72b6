// Reads one statement, and refuses whatever could not run on the terminal it is meant for.
#pragma once

#include <string_view>

#include "scenario/statement.hpp"
#include "terminal/configuration.hpp"

namespace blockterm {

// `line` is any statement but `model`, `set` and `case`, without a comment. Throws InputError with
// the cause.
Statement parse_statement(std::string_view line, const Configuration& configuration);

// In any letter case. Throws InputError, which lists the model's lamps.
Lamp lamp_named(std::string_view name, const Model& model);

// A number and `us`, `ms` or `s`, of `longest` at most. Throws InputError.
Duration parse_duration(std::string_view text, Duration longest = std::chrono::hours(1));

// A whole number from `least` to `most`. Throws InputError, which calls the number `what`.
std::int64_t parse_number(std::string_view word, std::string_view what, std::int64_t least,
                          std::int64_t most);

// Removes the first word from `line`, with the blanks around it. A word also ends before a quote.
std::string_view take_keyword(std::string_view& line);

}  // namespace blockterm
