#include "terminal/family_spec.hpp"

#include <algorithm>

#include "support/errors.hpp"

namespace blockterm {

bool has_line_procedure(const Model& model) {
  const std::vector<Option>& table = option_table(model);
  return std::any_of(table.begin(), table.end(),
                     [](const Option& option) { return option.name == "procedure"; });
}

std::string all_control_characters() {
  std::string controls;
  for (char c = 0; c < ' '; ++c) controls += c;
  return controls;
}

void check_video(const Configuration& options) {
  if (options.is("refresh", "50") && options.is("video", "vga")) {
    throw InputError("refresh=50 needs video=rs170");
  }
}

}  // namespace blockterm
