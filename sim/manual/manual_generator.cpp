// manual_generator FRAME PAGE: writes blockterm(1). Each {name} of FRAME is filled in from the
// definitions that --help and `blockterm models` print.
#include <fmt/core.h>

#include <cstdio>
#include <string>
#include <string_view>

#include "commands/commands.hpp"
#include "output/output_file.hpp"
#include "support/text_file.hpp"
#include "terminal/models.hpp"

namespace blockterm {
namespace {

// Plain text for roff, with `quoted words` in bold.
std::string roff(std::string_view text) {
  std::string out = "\\&";  // a leading dot would start a request
  bool bold = false;
  for (const char c : text) {
    if (c == '`') {
      bold = !bold;
      out += bold ? "\\fB" : "\\fR";
    } else {
      out += c == '-' ? "\\-" : c == '\\' ? "\\e" : std::string(1, c);
    }
  }
  return out;
}

std::string bold(std::string_view text) { return "\\fB" + roff(text) + "\\fR"; }
std::string italic(std::string_view text) { return "\\fI" + roff(text) + "\\fR"; }

std::string entry(const std::string& tag, std::string_view meaning) {
  return fmt::format(".TP\n{}\n{}\n", tag, roff(meaning));
}

bool is_operand(const Argument& argument) { return argument.name.front() != '-'; }

std::string form_of(const Argument& argument) {
  if (is_operand(argument)) return italic(argument.value_name) + "...";
  if (argument.value_name.empty()) return bold(argument.name);
  return bold(argument.name) + " " + italic(argument.value_name);
}

std::string synopsis_of(Command& command) {
  std::string flags;
  std::string words;
  for (const Argument& argument : command.arguments()) {
    if (is_operand(argument)) {
      words += " " + form_of(argument);
    } else if (argument.name == kTrailingWords) {
      words += " [" + form_of(argument) + "]";
    } else {
      flags = " [" + italic("FLAG") + "...]";
    }
  }
  return bold("blockterm " + command.name()) + flags + words + "\n.br\n";
}

std::string section_of(Command& command) {
  std::string section = fmt::format(".SS {}\n{}.\n", command.name(), roff(command.summary()));
  for (const Argument& argument : command.arguments()) {
    section += entry(form_of(argument), argument.help);
  }
  return section;
}

std::string page_from(const std::string& frame) {
  std::string synopses;
  std::string sections;
  for (const auto& command : all_commands()) {
    synopses += synopsis_of(*command);
    sections += section_of(*command);
  }
  std::string terminals;
  for (const Model& model : models()) terminals += entry(bold(model.name), model.description);
  return fmt::format(fmt::runtime(frame), fmt::arg("synopses", synopses),
                     fmt::arg("commands", sections), fmt::arg("models", terminals),
                     fmt::arg("statuses", roff(kExitStatuses)));
}

}  // namespace
}  // namespace blockterm

int main(int argc, char** argv) try {
  using namespace blockterm;
  if (argc != 3) throw InputError("usage: manual_generator FRAME PAGE");
  write_file(argv[2], page_from(read_text_file(argv[1])));
  return 0;
} catch (const std::exception& error) {
  std::fprintf(stderr, "%s\n", error.what());
  return 2;
}
