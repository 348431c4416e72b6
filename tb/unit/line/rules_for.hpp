// Line rules from a model's name and its options.
#pragma once

#include <sstream>
#include <string>
#include <vector>

#include "line/line_rules.hpp"

namespace blockterm {

// `setup` is the model and then NAME=VALUE words, between blanks.
inline LineRules rules_for(const std::string& setup) {
  std::istringstream words(setup);
  std::string word;
  words >> word;
  const Model& model = model_named(word);
  std::vector<Setting> settings;
  while (words >> word) settings.push_back(parse_setting(word, model));
  return LineRules::of(Configuration(model, settings));
}

}  // namespace blockterm
