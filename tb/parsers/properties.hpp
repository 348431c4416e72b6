// What must hold for any bytes that are given to the readers of the four kinds of file. The seeded
// tests and the libFuzzer targets both call these.
#pragma once

#include <stdexcept>
#include <string>
#include <string_view>

namespace blockterm::parsers {

struct BrokenProperty : std::logic_error {
  using std::logic_error::logic_error;
};

struct Outcome {
  bool accepted;
  std::string text;  // what was read, in one fixed spelling, or else the complaint
};

// Each reads the bytes as a file. What is accepted must be the same after it is written and read
// again, and a complaint must give place and cause. Any exception from them is a fault.
Outcome check_scenario(std::string_view bytes);
Outcome check_config(std::string_view bytes);
Outcome check_earom(std::string_view bytes);
Outcome check_tape(std::string_view bytes);

}  // namespace blockterm::parsers
