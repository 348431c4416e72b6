#include "config_file.hpp"

#include <toml++/toml.h>

#include <algorithm>
#include <set>

#include "support/text.hpp"
#include "support/text_file.hpp"

namespace blockterm {
namespace {

struct Entry {
  size_t line;
  std::string name;
  const toml::node* value;
};

// Catches what toml++ would explain badly or not survive: it recurses once for each dot of a key.
void check_lines(std::string_view text, const std::string& file) {
  constexpr std::ptrdiff_t kMostDots = 1000;
  std::ptrdiff_t dots = 0;
  size_t number = 0;
  for (const std::string_view line : trimmed_lines(text)) {
    ++number;
    try {
      require_ascii(line.substr(0, line.find('#')));
    } catch (const InputError& error) {
      throw FileError(file, number, error.what());
    }
    if (line.substr(0, 1) != "#") dots += std::count(line.begin(), line.end(), '.');
    if (dots > kMostDots) throw FileError(file, number, "keys are nested too deeply");
  }
}

toml::table parse_toml(std::string_view text, const std::string& file) {
  check_lines(text, file);
  try {
    return toml::parse(text);
  } catch (const toml::parse_error& error) {
    throw FileError(file, error.source().begin.line,
                    std::string(error.description()) +
                        "; a line is like baud = 9600, store-cr = false or address = \"1A\"");
  }
}

std::vector<Entry> entries_in_file_order(const toml::table& top) {
  std::vector<Entry> entries;
  const auto add = [&entries](const toml::key& key, const toml::node& value) {
    entries.push_back({key.source().begin.line, to_lower(key.str()), &value});
  };
  for (const auto& [key, value] : top) {
    if (value.is_table() && to_lower(key.str()) == "options") {
      for (const auto& [inner_key, inner_value] : *value.as_table()) add(inner_key, inner_value);
    } else {
      add(key, value);
    }
  }
  std::sort(entries.begin(), entries.end(),
            [](const Entry& a, const Entry& b) { return a.line < b.line; });
  return entries;
}

std::string value_text(const Entry& entry) {
  if (const auto* text = entry.value->as_string()) return text->get();
  if (const auto* number = entry.value->as_integer()) return std::to_string(number->get());
  if (const auto* truth = entry.value->as_boolean()) return truth->get() ? "on" : "off";
  throw InputError("the value of " + entry.name +
                   " must be a string, a whole number, true or false");
}

bool is_option_of_any_model(const std::string& name) {
  for (const Model& model : models()) {
    for (const Option& option : option_table(model)) {
      if (option.name == name) return true;
    }
  }
  return false;
}

// A file without a model may serve any.
void apply(const Entry& entry, Setup& setup, bool names_model) {
  if (entry.value->is_table()) {
    throw InputError("unknown table [" + entry.name + "]; the only one is [options]");
  }
  if (entry.name == "model") {
    setup.model = &model_named(value_text(entry));
    return;
  }
  std::vector<std::string> keys = {"model"};
  for (const Option& option : option_table(*setup.model)) keys.push_back(option.name);
  if (!is_option_of_any_model(entry.name)) {
    std::string message = "unknown key '" + entry.name + "'" + did_you_mean(entry.name, keys);
    for (const std::string& key : keys)
      message += (key == "model" ? "; the keys are " : ", ") + key;
    throw InputError(message);
  }
  if (names_model) option_named(entry.name, *setup.model);
  setup.set(parse_setting(entry.name + "=" + value_text(entry), *setup.model));
}

}  // namespace

Setup parse_config(std::string_view text, const std::string& file, const Model& unnamed) {
  const toml::table top = parse_toml(text, file);
  Setup setup{&unnamed, {}};
  std::set<std::string> seen;
  std::vector<Entry> entries = entries_in_file_order(top);
  const auto is_model = [](const Entry& entry) { return entry.name == "model"; };
  const bool names_model =
      std::stable_partition(entries.begin(), entries.end(), is_model) != entries.begin();
  for (const Entry& entry : entries) {
    try {
      if (!seen.insert(entry.name).second) throw InputError(entry.name + " is set twice");
      apply(entry, setup, names_model);
    } catch (const InputError& error) {
      throw FileError(file, entry.line, error.what());
    }
  }
  return setup;
}

Setup read_config_file(const std::string& path, const Model& unnamed) {
  return parse_config(read_text_file(path), path, unnamed);
}

}  // namespace blockterm
