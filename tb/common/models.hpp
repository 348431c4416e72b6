// The terminals that can be built.
#pragma once

#include <string>
#include <string_view>
#include <vector>

namespace blockterm {

struct Model {
  std::string name;
  std::string description;
  int columns;
  int rows;
};

constexpr std::string_view kDefaultModel = "td822";

const std::vector<Model>& models();

// Throws InputError, which lists the valid names.
const Model& model_named(std::string_view name);

}  // namespace blockterm
