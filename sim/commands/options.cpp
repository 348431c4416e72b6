// blockterm options: lists the option table, for the console or as docs/options.md.
#include <fmt/format.h>

#include <algorithm>
#include <map>
#include <set>

#include "commands/commands.hpp"
#include "terminal/configuration.hpp"

namespace blockterm {
namespace {

constexpr const char* kCommonHeading = R"(# Options

Set an option with `--set NAME=VALUE`, in a [`--config` file](commands.md#configuration-files), or
with `set` in a [scenario](scenarios.md). A character may be written as in scenario text, such as
`<SP>` or `<x3C>`. A *switch* can also be moved while the terminal runs.

*Register* is where a TD830 or TD730 [keeps the option](td830.md#registers): 0092/3 is bit 3 of
register 0092. A *strap* is out of the host's reach and not in the EAROM.

`blockterm options --markdown` writes this page.

## TD820 and TD830 series

)";

constexpr const char* kTableHeading = R"(| Name | Default | Values | Register | Meaning |
|---|---|---|---|---|
)";

constexpr const char* kDefaultsHeading = R"(
## Defaults that differ

| Model | Defaults |
|---|---|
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

std::string settings_text(const std::vector<Setting>& settings, std::string_view quote) {
  std::string list;
  for (const Setting& setting : settings) {
    list += fmt::format("{0}{1}{2}={3}{1}", list.empty() ? "" : " ", quote, setting.name,
                        setting.value);
  }
  return list;
}

std::string place_of(int address, unsigned mask) {
  if (address >= kEaromFirstAddress + kTd830Registers) return "strap";
  if (mask == 0xFF) return fmt::format("{:04X}", address);
  std::vector<int> bits;
  for (int bit = 0; bit < 8; ++bit) {
    if ((mask >> bit & 1) != 0) bits.push_back(bit);
  }
  return fmt::format("{:04X}/{}", address, fmt::join(bits, ","));
}

std::string registers_of(const Option& option) {
  std::map<int, unsigned> masks;
  for (const int address : option.character_registers) masks[address] = 0xFF;
  for (const Choice& choice : option.choices) {
    for (const Bits& bits : choice.bits) masks[bits.address] |= bits.mask;
  }
  std::vector<std::string> places;
  places.reserve(masks.size());
  for (const auto& [address, mask] : masks) places.push_back(place_of(address, mask));
  places.erase(std::unique(places.begin(), places.end()), places.end());
  return fmt::format("{}", fmt::join(places, ", "));
}

void print_listing(const Model& model) {
  for (const Option& option : option_table(model)) {
    fmt::print("{}={}\n    {}\n    values: {}\n", option.name, option.default_value,
               meaning(option), describe_values(option));
    if (model.family == Family::Td830 && !registers_of(option).empty()) {
      fmt::print("    kept in: {}\n", registers_of(option));
    }
    for (const Choice& choice : option.choices) {
      if (choice.implies.empty()) continue;
      fmt::print("    {} implies {}\n", choice.name, settings_text(choice.implies, ""));
    }
  }
}

// The page describes an option as the first model that has it does.
const Option& first_described(const Option& option) {
  for (const Model& model : models()) {
    for (const Option& each : option_table(model)) {
      if (each.name == option.name) return each;
    }
  }
  return option;
}

void print_options(const Model& td830, bool own) {
  fmt::print("{}", kTableHeading);
  for (const Option& option : option_table(td830)) {
    const Option& first = first_described(option);
    if ((&first == &option) != own) continue;
    fmt::print("| `{}` | `{}` | {} | {} | {} |\n", first.name, first.default_value,
               describe_values(first), registers_of(option), meaning(first));
  }
}

void print_differing_defaults() {
  fmt::print("{}", kDefaultsHeading);
  for (const Model& model : models()) {
    std::vector<Setting> differing;
    for (const Option& option : option_table(model)) {
      if (option.default_value == first_described(option).default_value) continue;
      differing.push_back({option.name, option.default_value});
    }
    if (is_td(model) && !differing.empty())
      fmt::print("| `{}` | {} |\n", model.name, settings_text(differing, "`"));
  }
}

void print_other_families() {
  std::set<Family> printed;
  for (const Model& model : models()) {
    if (is_td(model) || !printed.insert(model.family).second) continue;
    fmt::print("\n## `{}`\n\n| Name | Default | Values | Meaning |\n|---|---|---|---|\n",
               model.name);
    for (const Option& option : option_table(model)) {
      fmt::print("| `{}` | `{}` | {} | {} |\n", option.name, option.default_value,
                 describe_values(option), meaning(option));
    }
  }
}

void print_markdown() {
  const Model& td830 = model_named("td830");
  fmt::print("{}", kCommonHeading);
  print_options(td830, false);
  fmt::print("\n## TD830 and TD730 only\n\nHere `store-cr` is for the host's CR alone.\n\n");
  print_options(td830, true);
  print_differing_defaults();
  fmt::print("{}", kPresetsHeading);
  for (const Option& option : option_table(td830)) {
    for (const Choice& choice : option.choices) {
      if (choice.implies.empty()) continue;
      fmt::print("| `{}={}` | {} |\n", option.name, choice.name,
                 settings_text(choice.implies, "`"));
    }
  }
  print_other_families();
}

class Options : public Command {
 public:
  std::string name() const override { return "options"; }
  std::string summary() const override { return "List the options, their defaults and values"; }

  std::vector<Argument> arguments() override {
    return {
        {"--model", "MODEL", fmt::format("The terminal (default {})", kDefaultModel),
         [this](const std::string& name) { model_ = &model_named(name); }},
        flag("--markdown", "Write the reference page docs/options.md, for all models", markdown_)};
  }

  int run(const std::string& /*program*/) override {
    markdown_ ? print_markdown() : print_listing(*model_);
    return kSuccess;
  }

 private:
  const Model* model_ = &model_named(kDefaultModel);
  bool markdown_ = false;
};

}  // namespace

std::unique_ptr<Command> options_command() { return std::make_unique<Options>(); }

}  // namespace blockterm
