// Options of the line that several families have, in the same register bits.
#pragma once

#include "terminal/option_table.hpp"

namespace blockterm::options {

Option line_clocking();  // `line`
Option line_rate();      // `baud`
Option line_address();   // `address`
Option group_select();
Option group_poll();
Option transmission_numbers();  // `xmno`

}  // namespace blockterm::options
