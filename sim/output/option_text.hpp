// Options in words, for the console and for docs/options.md.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "terminal/family_spec.hpp"

namespace blockterm {

std::string meaning(const Option& option);

// Each as NAME=VALUE, between quotes.
std::string settings_text(const std::vector<Setting>& settings, std::string_view quote);

// Where a terminal with an EAROM keeps the option, such as 0092/3.
std::string registers_of(const Option& option);

// A Markdown section for each series, under the name of its first model.
void print_table_for_each_series(const FamilySpec& family);

}  // namespace blockterm
