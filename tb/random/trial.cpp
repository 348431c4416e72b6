#include "random/trial.hpp"

#include <utility>

namespace blockterm::fuzz {

std::string Trial::Tapped::take_sent() {
  std::string sent = LockStep::take_sent();
  copy.sent += sent;
  return sent;
}

std::string Trial::Tapped::take_printed() {
  std::string printed = LockStep::take_printed();
  copy.printed += printed;
  return printed;
}

Trial::Trial(const Setup& setup, const MakeTerminal& make_terminal, std::vector<Statement>& played)
    : configuration_(*setup.model, setup.settings),
      terminal_(make_terminal(configuration_)),
      reference_(make_reference(configuration_)),
      both_(configuration_, *terminal_, *reference_,
            [this](Duration time) { return reference_->frame_at(time); }),
      runner_(configuration_, both_, true),
      played_(played),
      screen_(reference_->screen()) {}

std::string Trial::play(Statement statement) {
  if (const auto* change = std::get_if<statement::Switch>(&statement)) {
    for (const Setting& setting : change->settings) configuration_.move_switch(setting);
  }
  return run(statement).sent;
}

Trial::Output Trial::run(Statement& statement) {
  if (auto* look = std::get_if<statement::Cursor>(&statement)) {
    *look = {screen_.cursor_column + 1, screen_.cursor_row + 1};
  }
  played_.push_back(statement);
  runner_.run(statement);
  screen_ = reference_->screen();
  return std::exchange(both_.copy, {});
}

}  // namespace blockterm::fuzz
