// blockterm options: lists the option table, for the console or as docs/options.md.
#include <fmt/core.h>

#include "commands/commands.hpp"
#include "common/models.hpp"
#include "common/option_table.hpp"

namespace blockterm {
namespace {

constexpr const char* kMarkdownHeading = R"(# Options

Set an option with `--set NAME=VALUE`, in a [`--config` file](commands.md#configuration-files), or
with `set` in a [scenario](scenarios.md). A character may be written as in scenario text, such as
`<SP>` or `<x3C>`. A *switch* can also be moved while the terminal runs.

`blockterm options --markdown` writes this page.

| Name | Default | Values | Meaning |
|---|---|---|---|
)";

constexpr const char* kPresetsHeading = R"(
## Presets

These values change the defaults of other options. An option that is set explicitly wins.

| Value | Changes |
|---|---|
)";

std::string meaning(const Option& option) {
  return option.is_switch ? option.help + " (switch)" : option.help;
}

std::string implied_settings(const Choice& choice, std::string_view quote) {
  std::string list;
  for (const Setting& setting : choice.implies) {
    list += fmt::format("{0}{1}{2}={3}{1}", list.empty() ? "" : " ", quote, setting.name,
                        setting.value);
  }
  return list;
}

void print_listing() {
  for (const Option& option : option_table()) {
    fmt::print("{}={}\n    {}\n    values: {}\n", option.name, option.default_value,
               meaning(option), describe_values(option));
    for (const Choice& choice : option.choices) {
      if (choice.implies.empty()) continue;
      fmt::print("    {} implies {}\n", choice.name, implied_settings(choice, ""));
    }
  }
}

void print_markdown() {
  std::string presets;
  fmt::print("{}", kMarkdownHeading);
  for (const Option& option : option_table()) {
    fmt::print("| `{}` | `{}` | {} | {} |\n", option.name, option.default_value,
               describe_values(option), meaning(option));
    for (const Choice& choice : option.choices) {
      if (choice.implies.empty()) continue;
      presets += fmt::format("| `{}={}` | {} |\n", option.name, choice.name,
                             implied_settings(choice, "`"));
    }
  }
  fmt::print("{}{}", kPresetsHeading, presets);
}

class Options : public Command {
 public:
  std::string name() const override { return "options"; }
  std::string summary() const override { return "List the options, their defaults and values"; }

  std::vector<Argument> arguments() override {
    return {{"--model", "MODEL", "The terminal; every TD820 has the same options",
             [](const std::string& name) { model_named(name); }},
            flag("--markdown", "Write the reference page docs/options.md", markdown_)};
  }

  int run(const std::string& /*program*/) override {
    markdown_ ? print_markdown() : print_listing();
    return kSuccess;
  }

 private:
  bool markdown_ = false;
};

}  // namespace

std::unique_ptr<Command> options_command() { return std::make_unique<Options>(); }

}  // namespace blockterm
