// Parses the command line, runs one command, and turns its outcome into the exit status.
#include <fmt/core.h>

#include <CLI/App.hpp>
#include <CLI/Config.hpp>
#include <CLI/Formatter.hpp>
#include <algorithm>
#include <csignal>
#include <cstdio>
#include <iostream>
#include <optional>
#include <sstream>

#include "bench/clocking.hpp"
#include "commands/commands.hpp"
#include "output/standard_streams.hpp"
#include "signals.hpp"
#include "support/errors.hpp"
#include "support/stop_request.hpp"
#include "support/text.hpp"
#include "support/text_file.hpp"

namespace blockterm {
namespace {

bool is_flag(const std::string& word) { return word.size() > 1 && word.front() == '-'; }

void declare(CLI::App& parser, const Argument& argument) {
  if (argument.name == kTrailingWords) {
    parser.footer("After the options:\n  -- " + argument.value_name + "  " + argument.help);
    return;
  }
  if (argument.value_name.empty()) {
    parser.add_flag_callback(
        argument.name, [argument] { argument.take(""); }, argument.help);
    return;
  }
  const auto take_all = [argument](const CLI::results_t& values) {
    try {
      for (const std::string& value : values) argument.take(value);
    } catch (const InputError& error) {
      throw InputError(argument.name + ": " + error.what());
    }
    return true;
  };
  CLI::Option* option = parser.add_option(argument.name, take_all, argument.help);
  option->type_name(argument.value_name)->take_all();
  if (!is_flag(argument.name)) option->expected(1, -1)->allow_extra_args()->required();
}

[[noreturn]] void refuse_word(const std::string& word, const std::vector<std::string>& valid,
                              const std::string& what, const std::string& help) {
  throw InputError(what + " '" + word + "'" + did_you_mean(word, valid) + "; see " + help);
}

// Gives `command` the words after `--`, if it wants them. Returns how many are left to be parsed.
int take_trailing_words(Command& command, int argc, char** argv) {
  char** const end = argv + argc;
  char** const dashes = std::find(argv, end, std::string(kTrailingWords));
  for (const Argument& argument : command.arguments()) {
    if (dashes == end || argument.name != kTrailingWords) continue;
    if (dashes + 1 == end) throw InputError("a command must follow --");
    std::for_each(dashes + 1, end, argument.take);
    return static_cast<int>(dashes - argv);
  }
  return argc;
}

int run_to_end(Command& command, const std::string& program) {
  try {
    const int status = command.run(program);
    command.check_written();
    return status;
  } catch (const Interrupted&) {
    command.check_written();
    throw;
  }
}

int dispatch(int argc, char** argv) {
  CLI::App app(kPurpose, "blockterm");
  app.set_version_flag("--version",
                       fmt::format("blockterm {}\nVerilator {}, {} clocking", BLOCKTERM_VERSION,
                                   verilator_version(), name_of(clocking_in_force())));
  app.footer(std::string("Exit status: ") + kExitStatuses);
  app.require_subcommand(0, 1)->allow_extras();  // extras are refused below, with spelling help
  const Commands commands = all_commands();
  std::vector<std::string> names = {"--help", "--version"};
  for (const auto& command : commands) {
    CLI::App* parser = app.add_subcommand(command->name(), command->summary());
    for (const Argument& argument : command->arguments()) declare(*parser, argument);
    names.push_back(command->name());
    if (argc > 1 && command->name() == argv[1]) argc = take_trailing_words(*command, argc, argv);
  }
  try {
    app.parse(argc, argv);
  } catch (const CLI::Success& request) {
    std::ostringstream answer;
    const int status = app.exit(request, answer);
    std::fputs(answer.str().c_str(), stdout);
    return status;
  } catch (const CLI::ParseError& error) {
    throw InputError(std::string(error.what()) + "; see blockterm --help");
  }

  for (const std::string& word : app.remaining()) {
    refuse_word(word, names, is_flag(word) ? "unknown flag" : "unknown command",
                "blockterm --help");
  }
  for (const auto& command : commands) {
    if (!app.got_subcommand(command->name())) continue;
    std::vector<std::string> flags;
    for (const Argument& argument : command->arguments()) flags.push_back(argument.name);
    for (const std::string& word : app.get_subcommand(command->name())->remaining()) {
      if (word == "--") continue;
      refuse_word(word, flags, is_flag(word) ? "unknown flag" : "unexpected argument",
                  "blockterm " + command->name() + " --help");
    }
    return run_to_end(*command, argv[0]);
  }
  std::cerr << app.help();
  return kBadInput;
}

int report(const char* prefix, const std::exception& error, int status) {
  std::fflush(stdout);
  std::fprintf(stderr, "%s%s\n", prefix, error.what());
  return status;
}

// An interruption has no status of its own: it comes from a signal, or from lost output.
std::optional<int> status_of(int argc, char** argv) {
  try {
    return dispatch(argc, argv);
  } catch (const Interrupted&) {
    return std::nullopt;
  } catch (const FileError& error) {
    return report("", error, kBadInput);
  } catch (const InputError& error) {
    return report("blockterm: ", error, kBadInput);
  } catch (const std::exception& error) {
    return report("blockterm: ", error, kCheckFailed);
  }
}

}  // namespace
}  // namespace blockterm

int main(int argc, char** argv) {
  using namespace blockterm;
  watch_standard_streams();
  std::signal(SIGXFSZ, SIG_IGN);  // a limit on a file's size is then a write error like any other
  const std::optional<int> status = status_of(argc, argv);
  try {
    require_whole_output();
    if (status) return *status;
  } catch (const InputError& error) {
    report("blockterm: ", error, kBadInput);
  }
  if (!status) end_by_stop_signal();
  return kBadInput;
}
