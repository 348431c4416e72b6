#include "terminal/models.hpp"

#include <fmt/format.h>

#include "support/errors.hpp"
#include "support/text.hpp"
#include "terminal/family_spec.hpp"

namespace blockterm {

const std::vector<Model>& models() {
  static const std::vector<Model> all = [] {
    std::vector<Model> found;
    for (size_t family = 0; family < family_specs().size(); ++family) {
      for (const Series& series : family_specs()[family].series) {
        for (Model model : series.models) {
          model.series = &series;
          model.family = family;
          found.push_back(model);
        }
      }
    }
    return found;
  }();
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
