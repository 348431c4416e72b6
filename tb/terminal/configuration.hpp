// A model with its options settled: the register image that the RTL is strapped with, and the same
// options by name for the golden model and the bench.
#pragma once

#include <array>
#include <cstdint>
#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "terminal/earom.hpp"
#include "terminal/models.hpp"
#include "terminal/option_table.hpp"

namespace blockterm {

// Splits NAME=VALUE and checks that some model has both. Throws InputError with the valid ones,
// which for an unknown name are those of `likely`.
Setting parse_exact_setting(std::string_view text, const Model& likely);

// The same, but what is no setting as it stands may have blanks around its name and value, quotes
// around its value, and true or false for on or off.
Setting parse_setting(std::string_view text, const Model& likely = model_named(kDefaultModel));

// Throws InputError with the valid names.
const Option& option_named(std::string_view name, const Model& model = model_named(kDefaultModel));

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
  bool has(std::string_view option) const;
  // False too for an option or a choice that only other models have.
  bool is(std::string_view option, std::string_view choice) const;
  bool on(std::string_view option) const { return is(option, "on"); }

  // The line's rate: the speed dial's if that is in use, else that of the rate registers.
  int baud() const;

  // The multipoint procedure's POL and SEL.
  std::string_view poll_and_select() const;
  // What a 3270 message carries between its addresses and its text.
  std::string aid_bytes() const;

  // Throws InputError unless the option is a switch.
  void move_switch(const Setting& setting);

  // Registers from 0080 on, as a terminal with an EAROM has them in force.
  void load_registers(const std::vector<std::uint8_t>& values);
  std::uint8_t register_at(int address) const { return registers_.at(address - kFirstRegister); }

  // The EAROM at power-on: the factory contents for these options, unless one was fitted.
  Earom earom() const { return earom_ ? *earom_ : factory_earom(*this); }
  void fit_earom(const Earom& earom) { earom_ = earom; }

 private:
  void apply(const Option& option, const std::string& value);

  const Model* model_;
  Registers registers_{};
  std::optional<Earom> earom_;
};

}  // namespace blockterm
