// What a family gives the program: its demo, its PC keys and their help, and how it is described.
#pragma once

#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "demo/demonstration.hpp"
#include "demo/inventory.hpp"
#include "line/application.hpp"
#include "output/option_text.hpp"
#include "window/help_overlay.hpp"
#include "window/key_map.hpp"

namespace blockterm {

// What `blockterm host` needs to serve a family.
struct Hosting {
  std::unique_ptr<Application> (*demo_application)(const Configuration&, Inventory&);
  const Model* widest_model;  // may have any address that another may
};

struct FamilyUi {
  MakeDemonstration* demonstration = nullptr;
  const HelpPage& (*help)(const Model&) = nullptr;
  std::vector<KeyBinding> keys;         // where they differ from the common ones
  std::map<char, std::string> symbols;  // likewise, for cells in a screen as text
  std::optional<Hosting> hosting;
  std::string view_folder;  // of its GTKWave views, below sim/waves

  // For docs/options.md: paragraphs for its head, and the family's sections.
  std::string options_note;
  void (*print_options)(const FamilySpec&) = print_table_for_each_series;
};

// NAME_ui() of each family in BLOCKTERM_FAMILIES. The build writes this function.
const std::vector<FamilyUi>& family_uis();

inline const FamilyUi& ui_of(const Model& model) { return family_uis().at(model.family); }

}  // namespace blockterm
