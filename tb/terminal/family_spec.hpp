// What sets a family of terminals apart, as far as options and scenarios go. docs/families.md lists
// the other places that know of a family.
#pragma once

#include <string>
#include <vector>

#include "terminal/configuration.hpp"
#include "terminal/terminal.hpp"

namespace blockterm {

struct FamilyTraits {
  std::string name;  // straps_pkg::Family
  std::vector<Option> (*options)();
  void (*check)(const Configuration&);  // throws InputError for options that exclude each other
  std::vector<Lamp> lamps;              // from bit 0 of lamps_o up
  std::vector<Key> keys;                // those with a name
  std::string typed_controls;           // the control characters that `type` takes
};

const FamilyTraits& traits_of(const Model& model);

std::string all_control_characters();

// The part of a family's `check` for the options `video` and `refresh`.
void check_video(const Configuration& options);

FamilyTraits b9351_traits();
FamilyTraits sanders620_traits();
FamilyTraits td820_traits();
FamilyTraits td830_traits();
FamilyTraits m46_traits();

}  // namespace blockterm
