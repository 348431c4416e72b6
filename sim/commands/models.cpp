// blockterm models: lists the terminals.
#include "terminal/models.hpp"

#include <fmt/core.h>

#include "commands/commands.hpp"
#include "kit/rtl_kit.hpp"

namespace blockterm {
namespace {

class Models : public Command {
 public:
  std::string name() const override { return "models"; }
  std::string summary() const override { return "List the terminals"; }

  int run(const std::string& /*program*/) override {
    for (const Model& model : models()) {
      if (!is_built(model)) continue;
      fmt::print("{:10} {}x{}  {}{}\n", model.name, model.columns, model.rows, model.description,
                 &model == &default_model() ? " (default)" : "");
    }
    return kSuccess;
  }
};

}  // namespace

std::unique_ptr<Command> models_command() { return std::make_unique<Models>(); }

}  // namespace blockterm
