// The demo's stock inquiry: where a part is, and whether so many can ship.
#pragma once

#include <string>

#include "families/td/form.hpp"

namespace blockterm {

Fields inquiry_fields();

// The form, with the answer to `fields` unless they are blank.
std::string inquiry_screen(const Configuration& configuration, Inventory& inventory,
                           const Fields& fields);

}  // namespace blockterm
