// The flags of every command that starts a terminal, and the files and listings that they ask for.
#pragma once

#include <string>
#include <vector>

#include "bench/rtl_terminal.hpp"
#include "bench/simulation.hpp"
#include "command.hpp"
#include "scenario/scenario.hpp"

namespace blockterm {

struct TerminalFlags {
  const Model* model = nullptr;
  std::vector<Setting> settings;
  std::string config;
  std::string png;
  bool screen = false;
  bool trace = false;
  RtlOptions rtl{};

  std::vector<Argument> arguments();
  // Only --model, --set and --config.
  std::vector<Argument> setup_arguments();

  // --model and --set over the --config file. Throws InputError.
  Setup setup() const;

  // Throws InputError unless --png, --wave and `other_outputs` can be written, and are neither one
  // another, nor --config, nor one of `inputs`.
  void check_outputs(std::vector<std::string> inputs = {},
                     std::vector<std::string> other_outputs = {}) const;

  // Does what --screen and --png ask.
  void show(Terminal& terminal) const;
  void show(Simulation& simulation) const;

  // The flags that start the same terminal again, each after a blank, for a shell.
  std::string repeated() const;
};

}  // namespace blockterm
