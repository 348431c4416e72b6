// The terminals that can be built.
#pragma once

#include <map>
#include <string>
#include <string_view>
#include <vector>

namespace blockterm {

struct Series;

struct Model {
  std::string name;
  std::string description;
  int columns;  // of the display, with the default options
  int rows;
  std::map<std::string, std::string> defaults = {};  // where they differ from the series'

  // Filled in by models()
  const Series* series = nullptr;
  size_t family = 0;  // its place in the list of families
};

constexpr std::string_view kDefaultModel = "td822";

// Those of every family, in the order of the list of families.
const std::vector<Model>& models();

// Throws InputError, which lists the valid names.
const Model& model_named(std::string_view name);

}  // namespace blockterm
