// What a family gives the bench's engines, beside its Verilated terminals (rtl_kit.hpp). Each
// part's type belongs to the engine that uses it.
#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "terminal/configuration.hpp"

namespace blockterm {

class ReferenceTerminal;
namespace fuzz {
struct Traffic;
}
namespace hostile {
struct Line;
}

// How `blockterm bench` keeps a terminal busy.
struct Workload {
  std::string opening;            // of a statement that writes from home, up to its text
  std::optional<int> characters;  // that fill the memory, if not a page less one cell
  bool sends_back = false;        // XMT returns what was written
};

struct FamilyKit {
  std::unique_ptr<ReferenceTerminal> (*reference)(const Configuration&) = nullptr;
  fuzz::Traffic (*traffic)() = nullptr;
  std::vector<hostile::Line> (*hostile_lines)() = nullptr;
  Workload workload;
};

// NAME_kit() of each family in BLOCKTERM_FAMILIES. The build writes this function.
const std::vector<FamilyKit>& family_kits();

inline const FamilyKit& kit_of(const Model& model) { return family_kits().at(model.family); }

}  // namespace blockterm
