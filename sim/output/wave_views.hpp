// The saved GTKWave views, which lie beside the program in a build tree and in share/ when
// installed.
#pragma once

#include <filesystem>
#include <string>

#include "support/symptom.hpp"
#include "terminal/configuration.hpp"

namespace blockterm {

// Sets the marker and the zoom. It lies in waves_folder(), as do the views' filters.
constexpr const char* kViewScript = "show_end.tcl";

// Empty if the program was moved away from it.
std::filesystem::path waves_folder();

// The model's view of the symptom's subject, or for an assertion the one that looks closest at its
// instance. Empty if there is no waves_folder().
std::filesystem::path view_for(const Model& model, const Symptom& symptom);

// For a shell: shows the trace in the view, with the signals of the symptom's instance added.
std::string view_command(const std::string& trace, const std::string& view,
                         const std::string& script, const Symptom& symptom);

// The same with the saved view and script.
std::string view_command(const std::string& trace, const Model& model, const Symptom& symptom);

}  // namespace blockterm
