// A family's part in the random comparison.
#pragma once

#include <memory>
#include <string>
#include <vector>

#include "kit/family_kit.hpp"
#include "random/random_setup.hpp"
#include "random/trial.hpp"

namespace blockterm::fuzz {

struct Traffic {
  std::unique_ptr<Trial> (*start)(const Setup&, const MakeTerminal&,
                                  std::vector<Statement>& played) = nullptr;
  std::vector<std::string> situations;  // the counters that its trials must reach

  void (*draw_options)(Setup&, Dice&) = draw_options_evenly;
  // The model whose option values a run should all draw, if not the one that it is fixed to.
  const Model* widest_model = nullptr;
  // If set, shrinking passes over statements for which this holds, since they prove nothing.
  bool (*is_undefined)(const std::vector<Statement>&) = nullptr;
};

// For Traffic::start.
template <class FamilyTrial>
std::unique_ptr<Trial> start_trial(const Setup& setup, const MakeTerminal& make_terminal,
                                   std::vector<Statement>& played) {
  return std::make_unique<FamilyTrial>(setup, make_terminal, played);
}

inline Traffic traffic_of(const Model& model) { return kit_of(model).traffic(); }

}  // namespace blockterm::fuzz
