// What follows `set` and `switch`: one or more NAME=VALUE between blanks.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "terminal/configuration.hpp"

namespace blockterm {

// If each word is a setting as it stands, that is what it means. Otherwise the settings may be
// spelt as parse_setting takes them, with blanks inside quotes too. Throws InputError.
std::vector<Setting> parse_settings(std::string_view words,
                                    const Model& model = model_named(kDefaultModel));

// A warning if `setting`, one of `words`, took its quotes, or true or false, as its characters.
// Otherwise empty.
std::string doubt_about(const Setting& setting, std::string_view words);

}  // namespace blockterm
