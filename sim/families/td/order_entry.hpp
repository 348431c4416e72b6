// The demo's order form, which the host checks field by field.
#pragma once

#include <string>

#include "families/td/form.hpp"

namespace blockterm {

Fields order_fields();

// The form, after acting on `fields` unless they are blank. A good order is booked and its fields
// are emptied; otherwise the first wrong field is emptied, and gets the cursor.
std::string order_screen(const Configuration& configuration, Inventory& inventory, Fields& fields);

}  // namespace blockterm
