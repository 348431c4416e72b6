// Characters as people write them: `<ETX>`, `<x3C>`, and names with spelling help.
#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

namespace blockterm {

std::string to_lower(std::string_view text);
std::string to_upper(std::string_view text);

// Without blanks and tabs at either side.
std::string_view trimmed(std::string_view text);
// Without one pair of double or single quotes around it all.
std::string_view unquoted(std::string_view text);
// `on` for true and `off` for false, in any letter case; any other word as it is.
std::string_view as_on_or_off(std::string_view word);

// The byte that `ETX`, `SP`, `DEL` or `x3C` stands for, in any letter case.
std::optional<char> character_named(std::string_view name);
const std::vector<std::string>& character_names();

// Replaces each `<name>` by its byte. Throws InputError for an unknown or unclosed name.
std::string decode_characters(std::string_view text);

// The inverse: control characters, `<` and bytes above 7F become `<name>`.
std::string printable(std::string_view bytes);

// " (did you mean X?)" for the nearest of `valid`, or nothing if none is near.
std::string did_you_mean(std::string_view wrong, const std::vector<std::string>& valid);

}  // namespace blockterm
