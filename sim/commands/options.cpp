// blockterm options: lists the option table, for the console or as docs/options.md.
#include <fmt/core.h>

#include "commands/commands.hpp"
#include "family_ui.hpp"
#include "kit/rtl_kit.hpp"
#include "output/option_text.hpp"
#include "terminal/configuration.hpp"

namespace blockterm {
namespace {

constexpr const char* kPageHeading = R"(# Options

Set an option with `--set NAME=VALUE`, in a [`--config` file](commands.md#configuration-files), or
with `set` in a [scenario](scenarios.md). A character may be written as in scenario text, such as
`<SP>` or `<x3C>`. A *switch* can also be moved while the terminal runs.

{}`blockterm options --markdown` writes this page.
)";

void print_listing(const Model& model) {
  for (const Option& option : option_table(model)) {
    fmt::print("{}={}\n    {}\n    values: {}\n", option.name, option.default_value,
               meaning(option), describe_values(option));
    if (model.series->has.earom && !registers_of(option).empty()) {
      fmt::print("    kept in: {}\n", registers_of(option));
    }
    for (const Choice& choice : option.choices) {
      if (choice.implies.empty()) continue;
      fmt::print("    {} implies {}\n", choice.name, settings_text(choice.implies, ""));
    }
  }
}

void print_markdown() {
  std::string notes;
  for (const FamilyUi& ui : family_uis()) notes += ui.options_note;
  fmt::print(kPageHeading, notes);
  for (size_t family = 0; family < family_uis().size(); ++family) {
    family_uis()[family].print_options(family_specs()[family]);
  }
}

class Options : public Command {
 public:
  std::string name() const override { return "options"; }
  std::string summary() const override { return "List the options, their defaults and values"; }

  std::vector<Argument> arguments() override {
    return {
        {"--model", "MODEL", fmt::format("The terminal (default {})", default_model().name),
         [this](const std::string& name) { model_ = &model_named(name); }},
        flag("--markdown", "Write the reference page docs/options.md, for all models", markdown_)};
  }

  int run(const std::string& /*program*/) override {
    markdown_ ? print_markdown() : print_listing(*model_);
    return kSuccess;
  }

 private:
  const Model* model_ = &default_model();
  bool markdown_ = false;
};

}  // namespace

std::unique_ptr<Command> options_command() { return std::make_unique<Options>(); }

}  // namespace blockterm
