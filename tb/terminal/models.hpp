// The terminals that can be built.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace blockterm {

// The models of a family share their RTL and their option names.
enum class Family { Td820, Td830, M46, B9351, Sanders620 };

struct Model {
  std::string name;
  std::string description;
  int columns;  // of the display, with the default options
  int rows;
  Family family = Family::Td820;
  std::map<std::string, std::string> defaults = {};  // where they differ from the family's
};

// The TD820 and TD830 families share one register layout, golden model and top module.
inline bool is_td(const Model& model) {
  return model.family == Family::Td820 || model.family == Family::Td830;
}

constexpr std::string_view kDefaultModel = "td822";

const std::vector<Model>& models();

// Throws InputError, which lists the valid names.
const Model& model_named(std::string_view name);

}  // namespace blockterm
