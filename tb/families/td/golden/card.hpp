// ABA track 2, as the card reader's interface checks it.
#pragma once

#include <optional>
#include <string>

#include "terminal/terminal.hpp"

namespace blockterm::golden {

// The characters to transmit, with both sentinels; nothing if the card is bad.
std::optional<std::string> read_card(const Stripe& stripe, bool translated);

}  // namespace blockterm::golden
