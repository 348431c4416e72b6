// The Verilated terminals that a program is linked with: every model, or for `scripts/run --only`
// just one. Options, golden models and the rest of the families are there either way.
#pragma once

#include <memory>
#include <string>
#include <string_view>
#include <vector>

#include "terminal/configuration.hpp"

namespace blockterm {

class Simulation;
struct RtlOptions;
namespace network {
class TerminalCore;
}

// For the models that share their Verilated code.
struct RtlKit {
  std::unique_ptr<Simulation> (*simulation)(const Configuration&, const RtlOptions&) = nullptr;
  // Stays null if they cannot join a network.
  std::unique_ptr<network::TerminalCore> (*network_core)(const Configuration&) = nullptr;
  bool direct_edges = false;  // else the build has fallen back to eval()
};

struct BuiltModel {
  std::string_view name;
  RtlKit rtl;
};

// The build writes this function, from the calls of add_rtl_kit.
const std::vector<BuiltModel>& built_models();

// Null unless the program has just one model.
const Model* only_model();
// The one that a command takes when none is named.
const Model& default_model();

bool is_built(const Model& model);
// For a model that is not: the cause, and what to do about it.
std::string why_not_built(const Model& model);
// These throw InputError for a model that the program lacks.
void require_built(const Model& model);
const RtlKit& rtl_of(const Model& model);

}  // namespace blockterm
