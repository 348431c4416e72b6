// The demo company's parts and stock, which all its terminals share.
#pragma once

#include <array>
#include <string>
#include <string_view>
#include <vector>

namespace blockterm {

constexpr std::array<std::string_view, 3> kWarehouses = {"Detroit", "Pasadena", "Cumbernauld"};
using ByWarehouse = std::array<int, kWarehouses.size()>;

struct Part {
  std::string_view number;
  std::string_view description;
  int cents;
  ByWarehouse on_hand;

  int total_on_hand() const;
  // What each warehouse would give, in turn, of `wanted`.
  ByWarehouse shipments(int wanted) const;
};

class Inventory {
 public:
  Inventory();

  const std::vector<Part>& parts() const { return parts_; }
  // Null for an unknown number.
  Part* find(std::string_view number);
  // Takes the goods out of stock, and returns the order's number.
  int book_order(Part& part, int quantity);

 private:
  std::vector<Part> parts_;
  int next_order_ = 1001;
};

std::string dollars(int cents);

}  // namespace blockterm
