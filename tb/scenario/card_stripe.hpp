// The bits on the card of a `swipe` statement.
#pragma once

#include "line/scenario_text.hpp"
#include "terminal/terminal.hpp"

namespace blockterm {

// ABA track 2 between leading and trailing zeros. <BCC> is the LRC of all that came before it.
// Throws InputError for what a card cannot hold.
Stripe stripe_of(const Text& text);

}  // namespace blockterm
