// Which devices a terminal of any family has beside it.
#pragma once

#include <string_view>

#include "terminal/configuration.hpp"

namespace blockterm {

// A device's option is named after it, and its first choice leaves the device out. Null if the
// model cannot have one.
inline const Option* device_option(std::string_view device, const Model& model) {
  for (const Option& option : option_table(model)) {
    if (option.name == device) return &option;
  }
  return nullptr;
}

inline bool is_fitted(std::string_view device, const Configuration& configuration) {
  const Option* option = device_option(device, configuration.model());
  return option != nullptr && configuration.value(device) != option->choices.at(0).name;
}

}  // namespace blockterm
