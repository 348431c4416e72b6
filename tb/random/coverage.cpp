#include "random/coverage.hpp"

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
constexpr size_t kMostNamedChoices = 20;

bool has_empty_field(const golden::Page& page) {
  for (int cell = 0; cell + 1 < page.size(); ++cell) {
    if ((page[cell] == US || page[cell] == GS) && page.holds_delimiter(cell + 1)) return true;
  }
  return false;
}

}  // namespace

Coverage::Coverage() {
  for (const char* name : {"broadcasts and group selects",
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
                           "two-key rollover"}) {
    counters_[name] = 0;
  }
  for (const char* option : {"procedure", "line", "code"}) {
    for (const Choice& choice : option_named(option).choices) {
      counters_[fmt::format("messages taken, {}={}", option, choice.name)] = 0;
      counters_[fmt::format("messages sent, {}={}", option, choice.name)] = 0;
    }
  }
  for (const char* option : {"xmt-range", "forms-xmt-range"}) {
    for (const Choice& choice : option_named(option).choices) {
      counters_[fmt::format("messages sent, {}={}", option, choice.name)] = 0;
    }
  }
  expect_choices_of(model_named("td830"));
}

Coverage::Coverage(const Model& model, const std::vector<std::string>& situations) {
  for (const std::string& name : situations) counters_[name] = 0;
  expect_choices_of(model);
}

void Coverage::expect_choices_of(const Model& model) {
  for (const Option& option : option_table(model)) {
    if (option.name == "compat") continue;                    // a preset is only other options
    if (option.choices.size() > kMostNamedChoices) continue;  // a range of numbers
    for (const Choice& choice : option.choices) {
      unused_choices_.insert(option.name + '=' + choice.name);
    }
  }
}

void Coverage::observe(const Configuration& configuration) {
  for (const Option& option : option_table(configuration.model())) {
    unused_choices_.erase(option.name + '=' + configuration.value(option.name));
  }
}

void Coverage::observe(const Trial& trial, const Outcome& outcome) {
  const Statement& statement = outcome.statement;
  if (outcome.answer == trial.behaviour().line.address + trial.behaviour().line.poll + ENQ)
    count("contention bids");
  if (const auto* host = std::get_if<Host>(&statement)) {
    observe_line(trial, host->text, outcome);
  } else if (outcome.before.rows != outcome.after.rows) {
    observe_edit(outcome.editor_before);
  }
  if (trial.behaviour().td830()) {
    for (const auto& [name, arose] : td830_situations(trial.display(), outcome)) {
      counters_[name] += arose ? 1 : 0;
    }
  }
  for (const auto& [name, arose] : job_situations(trial, outcome)) counters_[name] += arose ? 1 : 0;
  if (const auto* hold = std::get_if<Hold>(&statement)) {
    if (golden::repeats_within(hold->key, hold->duration) > 0) count("held keys that repeat");
  }
  if (std::holds_alternative<Switch>(statement)) count("switches moved");
  if (std::holds_alternative<Cursor>(statement)) {
    count("frames");
    if (outcome.after.lamp(Lamp::Forms)) count("frames of a form");
    if (trial.display().editor().page().find(std::string{SO, CAN, EM})) {
      count("frames with highlights");
    }
  }
}

void Coverage::observe_line(const Trial& trial, const Text& burst, const Outcome& outcome) {
  const auto count_message = [&](const char* verb, const char* option) {
    const std::string value = trial.configuration().value(option);  // registers may hold no value
    if (!value.empty()) count(fmt::format("messages {}, {}={}", verb, option, value));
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
  if (taken && outcome.after.lamp(Lamp::Error)) count("messages that overflow the page");
  if (trial.behaviour().switches.monitor && outcome.before.rows != outcome.after.rows) {
    count("messages under the monitor");
  }
  const auto damaged = [](const Piece& piece) { return piece.bad_parity || piece.bad_stop; };
  if (outcome.answer == std::string{NAK} && std::any_of(burst.begin(), burst.end(), damaged)) {
    count("damaged characters answered by NAK");
  }
}

void Coverage::observe_edit(const golden::Editor& editor) {
  const golden::Page& page = editor.page();
  const int cursor = editor.cursor();
  if (cursor == 0) count("edits at the top left");
  if (cursor == page.columns() - 1) count("edits at the top right");
  if (cursor == page.size() - page.columns()) count("edits at the bottom left");
  if (cursor == page.size() - 1) count("edits at the bottom right");

  const std::optional<golden::Field> field = page.field_at(cursor);
  if (!editor.forms() || !field) return;
  if (field->end == page.size()) count("edits in a field that ends the page");
  if (field->end > page.row_of(field->begin).end) count("edits in a field that wraps");
  if (field->right_justified) count("edits in a right-justified field");
  if (page.fields().size() >= kManyFields) count("edits in a form of 16 fields or more");
  if (has_empty_field(page)) count("edits in a form with an empty field");
}

std::string Coverage::report() const {
  std::string text;
  for (const auto& [name, count] : counters_) text += fmt::format("{:>8}  {}\n", count, name);
  return text + fmt::format("{:>8}  option values never drawn\n", unused_choices_.size());
}

}  // namespace blockterm::fuzz
