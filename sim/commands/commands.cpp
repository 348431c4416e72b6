#include "commands/commands.hpp"

namespace blockterm {

Commands all_commands() {
  Commands commands;
  commands.push_back(demo_command());
  commands.push_back(run_command());
  commands.push_back(live_command());
  commands.push_back(host_command());
  commands.push_back(fuzz_command());
  commands.push_back(network_command());
  commands.push_back(bench_command());
  commands.push_back(models_command());
  commands.push_back(options_command());
  return commands;
}

}  // namespace blockterm
