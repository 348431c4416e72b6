// Shorthand for the option tables.
#pragma once

#include <string>
#include <vector>

#include "terminal/option_table.hpp"

namespace blockterm::options {

Bits field(int address, int low_bit, int width, int value);
Bits bit(int address, int number, int value);
Bits byte(int address, int value);

// The first choice is the default.
Option choice(std::string name, std::string help, std::vector<Choice> choices);
// The values number a bit field from 0.
Option numbered(std::string name, std::string help, int address, int low_bit, int width,
                const std::vector<std::string>& values);
Option off_on(std::string name, std::string help, int address, int number);
Option on_off(std::string name, std::string help, int address, int number);
// The register holds the number plus `offset`.
Option number_range(std::string name, std::string help, int default_value, int least, int most,
                    int address, int offset);
// A default of "off" is a choice, stored as EOT.
Option characters(std::string name, std::string help, std::string default_value,
                  std::vector<int> registers, Option::Scope scope);
Option as_switch(Option option);

}  // namespace blockterm::options
