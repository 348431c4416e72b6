#include "terminal/family_spec.hpp"

#include <map>

#include "support/errors.hpp"

namespace blockterm {

const FamilyTraits& traits_of(const Model& model) {
  static const std::map<Family, FamilyTraits> all = {
      {Family::B9351, b9351_traits()}, {Family::Sanders620, sanders620_traits()},
      {Family::Td820, td820_traits()}, {Family::Td830, td830_traits()},
      {Family::M46, m46_traits()},
  };
  return all.at(model.family);
}

std::string all_control_characters() {
  std::string controls;
  for (char c = 0; c < ' '; ++c) controls += c;
  return controls;
}

void check_video(const Configuration& options) {
  if (options.is("refresh", "50") && options.is("video", "vga")) {
    throw InputError("refresh=50 needs video=rs170");
  }
}

}  // namespace blockterm
