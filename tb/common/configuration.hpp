// A model with its options settled: the register image that the RTL is strapped with, and the same
// options by name for the golden model and the bench.
#pragma once

#include <array>
#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

#include "common/models.hpp"
#include "common/option_table.hpp"

namespace blockterm {

// Splits NAME=VALUE and checks both against the table. Throws InputError with the valid ones.
Setting parse_setting(std::string_view text);

// Throws InputError with the valid names.
const Option& option_named(std::string_view name);

class Configuration {
 public:
  static constexpr int kFirstRegister = 0x80;
  using Registers = std::array<std::uint8_t, 64>;

  // Of two settings of one option the later wins, and any setting wins over a preset's.
  // Throws InputError for a wrong name or value, or for options that exclude each other.
  explicit Configuration(const Model& model = model_named(kDefaultModel),
                         const std::vector<Setting>& settings = {});

  const Model& model() const { return *model_; }
  const Registers& registers() const { return registers_; }

  // The name of the choice in force, or the characters themselves.
  std::string value(std::string_view option) const;
  bool is(std::string_view option, std::string_view choice) const;
  bool on(std::string_view option) const { return is(option, "on"); }

  // The line's rate: the speed dial's if that is in use, else the option's.
  int baud() const;

  // Throws InputError unless the option is a switch.
  void move_switch(const Setting& setting);

 private:
  void apply(const Option& option, const std::string& value);
  void check_combination() const;

  const Model* model_;
  Registers registers_{};
};

}  // namespace blockterm
