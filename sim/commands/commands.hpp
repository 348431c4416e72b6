// Each command is one file in this folder, and one line in all_commands.
#pragma once

#include <memory>
#include <vector>

#include "command.hpp"

namespace blockterm {

// For --help and the manual page.
constexpr const char* kPurpose = "Block-mode terminals in Verilog, and the bench that drives them.";
constexpr const char* kExitStatuses =
    "0 success, 1 a check failed or the link was lost, 2 bad arguments or a bad file.";

using Commands = std::vector<std::unique_ptr<Command>>;
Commands all_commands();

std::unique_ptr<Command> demo_command();
std::unique_ptr<Command> run_command();
std::unique_ptr<Command> live_command();
std::unique_ptr<Command> host_command();
std::unique_ptr<Command> fuzz_command();
std::unique_ptr<Command> network_command();
std::unique_ptr<Command> bench_command();
std::unique_ptr<Command> models_command();
std::unique_ptr<Command> options_command();

}  // namespace blockterm
