#include "random/coverage.hpp"

#include <fmt/core.h>

namespace blockterm::fuzz {
namespace {

constexpr size_t kMostNamedChoices = 20;

}  // namespace

Coverage::Coverage(const Model& model, const std::vector<std::string>& situations) {
  for (const std::string& name : situations) counters_[name] = 0;
  for (const Option& option : option_table(model)) {
    if (option.name == "compat") continue;                    // a preset is only other options
    if (option.choices.size() > kMostNamedChoices) continue;  // a range of numbers
    for (const Choice& choice : option.choices) {
      unused_choices_.insert(option.name + '=' + choice.name);
    }
  }
}

void Coverage::observe(const Configuration& configuration) {
  for (const Option& option : option_table(configuration.model())) {
    unused_choices_.erase(option.name + '=' + configuration.value(option.name));
  }
}

void Coverage::add(const Coverage& other) {
  for (const auto& [name, count] : other.counters_) counters_[name] += count;
  for (auto choice = unused_choices_.begin(); choice != unused_choices_.end();) {
    const bool used = other.unused_choices_.count(*choice) == 0;
    choice = used ? unused_choices_.erase(choice) : std::next(choice);
  }
}

std::string Coverage::report() const {
  std::string text;
  for (const auto& [name, count] : counters_) text += fmt::format("{:>8}  {}\n", count, name);
  return text + fmt::format("{:>8}  option values never drawn\n", unused_choices_.size());
}

}  // namespace blockterm::fuzz
