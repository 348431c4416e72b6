// Every option's name, values, default and register bits, which the family's RTL reads.
#pragma once

#include <cstdint>
#include <string>
#include <vector>

#include "terminal/models.hpp"

namespace blockterm {

// The bits of register `address` under `mask` hold `value`.
struct Bits {
  int address;
  std::uint8_t mask;
  std::uint8_t value;
};

struct Setting {
  std::string name;
  std::string value;
};

struct Choice {
  std::string name;
  std::vector<Bits> bits;
  std::vector<Setting> implies = {};  // defaults that this choice changes
};

struct Option {
  // The Burroughs and 3270 procedures give the address registers different meanings.
  enum class Scope { Always, NotIbm3270, Ibm3270 };

  std::string name;
  std::string help;
  std::string default_value;
  std::vector<Choice> choices;
  std::vector<int> character_registers = {};  // if any, the value may be that many characters
  Scope scope = Scope::Always;
  bool is_switch = false;       // may be moved while the terminal runs
  bool may_be_shorter = false;  // than its character registers, which are then filled with NUL
  bool takes_framing = false;   // its characters may be any but EOT
};

const std::vector<Option>& option_table(const Model& model = model_named(kDefaultModel));

// The valid values in words, for errors and the reference page.
std::string describe_values(const Option& option);

}  // namespace blockterm
