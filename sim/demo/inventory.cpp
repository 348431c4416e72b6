#include "demo/inventory.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <numeric>

namespace blockterm {

int Part::total_on_hand() const { return std::accumulate(on_hand.begin(), on_hand.end(), 0); }

ByWarehouse Part::shipments(int wanted) const {
  ByWarehouse shipped{};
  for (size_t i = 0; i < shipped.size(); ++i) {
    shipped[i] = std::min(wanted, on_hand[i]);
    wanted -= shipped[i];
  }
  return shipped;
}

Inventory::Inventory()
    : parts_{{"C1080", "Punched cards, box of 2,000", 425, {640, 212, 380}},
             {"D2215", "Disk pack, 11 high", 49500, {6, 0, 2}},
             {"K0820", "Keytop set, US legends", 3150, {18, 44, 9}},
             {"P1411", "Fanfold paper, 132 columns", 1875, {95, 130, 61}},
             {"R9249", "Printer ribbon, black", 690, {0, 0, 0}},
             {"T2400", "Magnetic tape, 2,400 feet", 1450, {120, 36, 18}}} {}

Part* Inventory::find(std::string_view number) {
  const auto found = std::find_if(parts_.begin(), parts_.end(),
                                  [number](const Part& each) { return each.number == number; });
  return found == parts_.end() ? nullptr : &*found;
}

int Inventory::book_order(Part& part, int quantity) {
  const ByWarehouse shipped = part.shipments(quantity);
  for (size_t i = 0; i < shipped.size(); ++i) part.on_hand[i] -= shipped[i];
  return next_order_++;
}

std::string dollars(int cents) { return fmt::format("${}.{:02}", cents / 100, cents % 100); }

}  // namespace blockterm
