// The TOML file of --config: `model` and options, at the top or in an [options] table.
#pragma once

#include <string>
#include <string_view>

#include "scenario/scenario.hpp"

namespace blockterm {

// Both throw FileError for the first fault. A file that names no model gets `unnamed`.
Setup parse_config(std::string_view text, const std::string& file,
                   const Model& unnamed = model_named(kDefaultModel));
Setup read_config_file(const std::string& path, const Model& unnamed);

}  // namespace blockterm
