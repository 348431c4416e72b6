#include "random/plain_trial.hpp"

#include <map>
#include <utility>

#include "families/m46/traffic.hpp"

namespace blockterm::fuzz {

PlainTrial::PlainTrial(const Setup& setup, const MakeTerminal& make_terminal,
                       std::vector<Statement>& played)
    : configuration_(*setup.model, setup.settings),
      terminal_(make_terminal(configuration_)),
      golden_(make_reference(configuration_)),
      both_(configuration_, *terminal_, *golden_,
            [this](Duration time) { return golden_->frame_at(time); }),
      runner_(configuration_, both_, true),
      played_(played),
      screen_(golden_->screen()) {}

std::string PlainTrial::play(Statement statement) {
  if (auto* look = std::get_if<statement::Cursor>(&statement)) {
    *look = {screen_.cursor_column + 1, screen_.cursor_row + 1};
  } else if (const auto* change = std::get_if<statement::Switch>(&statement)) {
    for (const Setting& setting : change->settings) configuration_.move_switch(setting);
  }
  played_.push_back(statement);
  runner_.run(statement);
  screen_ = golden_->screen();
  return std::exchange(both_.copy, {});
}

const Traffic& traffic_of(const Model& model) {
  static const std::map<Family, Traffic> families = {
      {Family::M46, m46_traffic()},
      {Family::B9351, stream_traffic()},
      {Family::Sanders620, stream_traffic()},
  };
  return families.at(model.family);
}

}  // namespace blockterm::fuzz
