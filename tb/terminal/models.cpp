#include "terminal/models.hpp"

#include <fmt/format.h>

#include "support/errors.hpp"
#include "support/text.hpp"

namespace blockterm {

const std::vector<Model>& models() {
  static const std::map<std::string, std::string> katakana = {{"charset", "katakana"},
                                                              {"delimiters", "<x3C><x3E>"}};
  static const std::vector<Model> all = {
      {"td821", "Burroughs TD821, 960 characters", 80, 12},
      {"td822", "Burroughs TD822, 1,920 characters", 80, 24},
      {"td823", "Burroughs TD823, 640 characters with Katakana", 64, 10, Family::Td820, katakana},
      {"td824", "Burroughs TD824, 1,280 characters with Katakana", 64, 20, Family::Td820, katakana},
      {"td830", "Burroughs TD830, with pages and a status line", 80, 24, Family::Td830},
      {"td730",
       "Burroughs TD730, with a gas-discharge panel",
       40,
       12,
       Family::Td830,
       {{"display", "panel"},
        {"columns", "40"},
        {"page-lines", "12"},
        {"display-lines", "12"},
        {"total-lines", "96"},
        {"alarm-column", "33"},
        {"alarm-row", "12"}}},
      {"m46", "Interdata M46-102 editing CRT", 80, 24, Family::M46},
      {"b9351", "Burroughs B9351, with a non-spatial memory", 80, 25, Family::B9351},
      {"sanders620", "Sanders 620, a reconstruction", 64, 25, Family::Sanders620},
  };
  return all;
}

const Model& model_named(std::string_view name) {
  std::vector<std::string> names;
  for (const Model& model : models()) {
    if (model.name == to_lower(name)) return model;
    names.push_back(model.name);
  }
  throw InputError(fmt::format("unknown model '{}'{}; the models are {}", name,
                               did_you_mean(name, names), fmt::join(names, ", ")));
}

}  // namespace blockterm
