// The parts of the TD family's FamilyUi that have files of their own.
#pragma once

#include "family_ui.hpp"

namespace blockterm {

MakeDemonstration td_demonstration;
void print_td_options(const FamilySpec& family);

}  // namespace blockterm
