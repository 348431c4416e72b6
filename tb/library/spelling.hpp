// What a terminal shows and sends, as scenario text that reads back as the same codes.
#pragma once

#include <string>
#include <string_view>

#include "terminal/configuration.hpp"

namespace blockterm {

std::string spell_row(std::string_view codes, const Configuration& configuration);

// For the text of a message, as HostStation::fetch returns it.
std::string spell_message(std::string_view codes, const Configuration& configuration);

// For what the terminal sent, in the line's code. Each right block check becomes <BCC>.
std::string spell_reply(std::string_view sent, const Configuration& configuration);

}  // namespace blockterm
