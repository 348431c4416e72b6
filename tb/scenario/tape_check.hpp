// Checks of what a terminal's tapes hold. Both throw CheckFailure.
#pragma once

#include "scenario/statement.hpp"
#include "terminal/tape.hpp"

namespace blockterm {

void check_record(const statement::Record& expected, const TapeDrives& drives);

// Their records and their positions.
void compare_tapes(const TapeDrives& golden, const TapeDrives& rtl);

}  // namespace blockterm
