// The option tables of the two series.
#pragma once

#include <vector>

#include "terminal/option_table.hpp"

namespace blockterm::options {

Choice cts_delay(int milliseconds);
std::vector<Option> td820_table();
std::vector<Option> td830_table();

}  // namespace blockterm::options
