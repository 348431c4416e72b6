#include "terminal/option_table.hpp"

#include <fmt/format.h>

#include <map>

#include "terminal/family_spec.hpp"

namespace blockterm {

const std::vector<Option>& option_table(const Model& model) {
  static const auto tables = [] {
    std::map<std::string, std::vector<Option>> all;
    for (const Model& each : models()) {
      std::vector<Option>& table = all[each.name];
      table = each.series->options();
      for (Option& option : table) {
        const auto found = each.defaults.find(option.name);
        if (found != each.defaults.end()) option.default_value = found->second;
      }
    }
    return all;
  }();
  return tables.at(model.name);
}

std::string describe_values(const Option& option) {
  constexpr size_t kLongestList = 20;  // only runs of numbers are longer
  if (option.choices.size() > kLongestList) {
    return fmt::format("{} to {}", option.choices.front().name, option.choices.back().name);
  }
  std::vector<std::string> values;
  values.reserve(option.choices.size() + 1);
  for (const Choice& each : option.choices) values.push_back(each.name);
  if (option.character_registers.size() == 1) values.emplace_back("one character");
  if (option.character_registers.size() == 2) values.emplace_back("two characters");
  if (option.may_be_shorter) {
    values.push_back(fmt::format("up to {} characters", option.character_registers.size()));
  }
  return fmt::format("{}", fmt::join(values, ", "));
}

}  // namespace blockterm
