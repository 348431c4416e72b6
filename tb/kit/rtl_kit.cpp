#include "kit/rtl_kit.hpp"

#include <fmt/core.h>

#include "support/errors.hpp"

namespace blockterm {
namespace {

const RtlKit* find_rtl(const Model& model) {
  for (const BuiltModel& built : built_models()) {
    if (built.name == model.name) return &built.rtl;
  }
  return nullptr;
}

}  // namespace

const Model* only_model() {
  return built_models().size() == 1 ? &model_named(built_models().front().name) : nullptr;
}

const Model& default_model() {
  const Model* only = only_model();
  return only != nullptr ? *only : model_named(kDefaultModel);
}

bool is_built(const Model& model) { return find_rtl(model) != nullptr; }

std::string why_not_built(const Model& model) {
  const Model* only = only_model();
  if (only == nullptr) return "no add_rtl_kit of the build lists " + model.name;
  return fmt::format(
      "{0} is not in this program, which was built with --only {1}; use --only {0}, or no --only",
      model.name, only->name);
}

void require_built(const Model& model) {
  if (!is_built(model)) throw InputError(why_not_built(model));
}

const RtlKit& rtl_of(const Model& model) {
  require_built(model);
  return *find_rtl(model);
}

}  // namespace blockterm
