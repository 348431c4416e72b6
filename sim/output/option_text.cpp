#include "output/option_text.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <map>

namespace blockterm {
namespace {

std::string place_of(int address, unsigned mask) {
  if (address >= kEaromFirstAddress + kEaromRegisters) return "strap";
  if (mask == 0xFF) return fmt::format("{:04X}", address);
  std::vector<int> bits;
  for (int bit = 0; bit < 8; ++bit) {
    if ((mask >> bit & 1) != 0) bits.push_back(bit);
  }
  return fmt::format("{:04X}/{}", address, fmt::join(bits, ","));
}

}  // namespace

std::string meaning(const Option& option) {
  return option.is_switch ? option.help + " (switch)" : option.help;
}

std::string settings_text(const std::vector<Setting>& settings, std::string_view quote) {
  std::string list;
  for (const Setting& setting : settings) {
    list += fmt::format("{0}{1}{2}={3}{1}", list.empty() ? "" : " ", quote, setting.name,
                        setting.value);
  }
  return list;
}

std::string registers_of(const Option& option) {
  std::map<int, unsigned> masks;
  for (const int address : option.character_registers) masks[address] = 0xFF;
  for (const Choice& choice : option.choices) {
    for (const Bits& bits : choice.bits) masks[bits.address] |= bits.mask;
  }
  std::vector<std::string> places;
  places.reserve(masks.size());
  for (const auto& [address, mask] : masks) places.push_back(place_of(address, mask));
  places.erase(std::unique(places.begin(), places.end()), places.end());
  return fmt::format("{}", fmt::join(places, ", "));
}

void print_table_for_each_series(const FamilySpec& family) {
  for (const Series& series : family.series) {
    const Model& model = series.models.front();
    fmt::print("\n## `{}`\n\n| Name | Default | Values | Meaning |\n|---|---|---|---|\n",
               model.name);
    for (const Option& option : option_table(model)) {
      fmt::print("| `{}` | `{}` | {} | {} |\n", option.name, option.default_value,
                 describe_values(option), meaning(option));
    }
  }
}

}  // namespace blockterm
