#include "families/td/traffic/situations.hpp"

#include <fmt/core.h>

#include <algorithm>

#include "families/td/golden/page.hpp"
#include "golden/key_encoder.hpp"
#include "support/ascii.hpp"

namespace blockterm::fuzz {
namespace {

using namespace ascii;
using namespace statement;

constexpr size_t kManyFields = 16;

bool has_empty_field(const golden::Page& page) {
  for (int cell = 0; cell + 1 < page.size(); ++cell) {
    if ((page[cell] == US || page[cell] == GS) && page.holds_delimiter(cell + 1)) return true;
  }
  return false;
}

void count_line(const TdTrial& trial, const Text& burst, const Outcome& outcome,
                Coverage& coverage) {
  const auto count_message = [&](const char* verb, const char* option) {
    const std::string value = trial.configuration().value(option);  // registers may hold no value
    if (!value.empty()) coverage.count(fmt::format("messages {}, {}={}", verb, option, value));
  };
  const bool taken = outcome.before.lamp(Lamp::Rcv) && outcome.after.lamp(Lamp::Local);
  const size_t stx = outcome.answer.find(STX);
  for (const char* option : {"procedure", "line", "code"}) {
    if (taken) count_message("taken", option);
    if (stx != std::string::npos) count_message("sent", option);
  }
  if (stx != std::string::npos && outcome.answer.find(ESC) == std::string::npos) {
    count_message("sent", outcome.before.lamp(Lamp::Forms) ? "forms-xmt-range" : "xmt-range");
  }
  if (taken && outcome.after.lamp(Lamp::Error)) coverage.count("messages that overflow the page");
  if (trial.behaviour().switches.monitor && outcome.before.rows != outcome.after.rows) {
    coverage.count("messages under the monitor");
  }
  const auto damaged = [](const Piece& piece) { return piece.bad_parity || piece.bad_stop; };
  if (outcome.answer == std::string{NAK} && std::any_of(burst.begin(), burst.end(), damaged)) {
    coverage.count("damaged characters answered by NAK");
  }
}

void count_edit(const golden::Editor& editor, Coverage& coverage) {
  const golden::Page& page = editor.page();
  const int cursor = editor.cursor();
  if (cursor == 0) coverage.count("edits at the top left");
  if (cursor == page.columns() - 1) coverage.count("edits at the top right");
  if (cursor == page.size() - page.columns()) coverage.count("edits at the bottom left");
  if (cursor == page.size() - 1) coverage.count("edits at the bottom right");

  const std::optional<golden::Field> field = page.field_at(cursor);
  if (!editor.forms() || !field) return;
  if (field->end == page.size()) coverage.count("edits in a field that ends the page");
  if (field->end > page.row_of(field->begin).end) coverage.count("edits in a field that wraps");
  if (field->right_justified) coverage.count("edits in a right-justified field");
  if (page.fields().size() >= kManyFields) coverage.count("edits in a form of 16 fields or more");
  if (has_empty_field(page)) coverage.count("edits in a form with an empty field");
}

}  // namespace

std::vector<std::string> td_situations() {
  std::vector<std::string> names = {"broadcasts and group selects",
                                    "contention bids",
                                    "damaged characters answered by NAK",
                                    "edits at the bottom left",
                                    "edits at the bottom right",
                                    "edits at the top left",
                                    "edits at the top right",
                                    "edits in a field that ends the page",
                                    "edits in a field that wraps",
                                    "edits in a form of 16 fields or more",
                                    "edits in a form with an empty field",
                                    "edits in a right-justified field",
                                    "frames",
                                    "frames of a form",
                                    "frames with highlights",
                                    "held keys that repeat",
                                    "keys through the encoder",
                                    "messages that overflow the page",
                                    "messages to a group poll",
                                    "messages under the monitor",
                                    "polls answered after garbage",
                                    "switches moved",
                                    "two-key rollover"};
  for (const char* option : {"procedure", "line", "code"}) {
    for (const Choice& choice : option_named(option).choices) {
      names.push_back(fmt::format("messages taken, {}={}", option, choice.name));
      names.push_back(fmt::format("messages sent, {}={}", option, choice.name));
    }
  }
  for (const char* option : {"xmt-range", "forms-xmt-range"}) {
    for (const Choice& choice : option_named(option).choices) {
      names.push_back(fmt::format("messages sent, {}={}", option, choice.name));
    }
  }
  return names;
}

void count_situations(const TdTrial& trial, const Outcome& outcome, Coverage& coverage) {
  const Statement& statement = outcome.statement;
  if (outcome.answer == trial.behaviour().line.address + trial.behaviour().line.poll + ENQ)
    coverage.count("contention bids");
  if (const auto* host = std::get_if<Host>(&statement)) {
    count_line(trial, host->text, outcome, coverage);
  } else if (outcome.before.rows != outcome.after.rows) {
    count_edit(outcome.editor_before, coverage);
  }
  if (trial.behaviour().td830()) {
    for (const auto& [name, arose] : td830_situations(trial.display(), outcome)) {
      coverage.count_if(arose, name);
    }
  }
  for (const auto& [name, arose] : job_situations(trial, outcome)) coverage.count_if(arose, name);
  if (const auto* hold = std::get_if<Hold>(&statement)) {
    if (golden::repeats_within(hold->key, hold->duration) > 0)
      coverage.count("held keys that repeat");
  }
  if (std::holds_alternative<Switch>(statement)) coverage.count("switches moved");
  if (std::holds_alternative<Cursor>(statement)) {
    coverage.count("frames");
    if (outcome.after.lamp(Lamp::Forms)) coverage.count("frames of a form");
    if (trial.display().editor().page().find(std::string{SO, CAN, EM})) {
      coverage.count("frames with highlights");
    }
  }
}

}  // namespace blockterm::fuzz
