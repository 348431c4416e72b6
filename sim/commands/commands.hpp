// Each command is one file in this folder, and one line in main.cpp's list.
#pragma once

#include <memory>

#include "command.hpp"

namespace blockterm {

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
