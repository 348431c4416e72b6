// Carries out statements on a terminal, one at a time, from its power-on.
#pragma once

#include <optional>
#include <string>

#include "line/host_station.hpp"
#include "scenario/statement.hpp"
#include "terminal/configuration.hpp"
#include "terminal/display_format.hpp"
#include "terminal/terminal.hpp"

namespace blockterm {

class Runner {
 public:
  // With `look_at_frames`, `row` and `cursor` also take a frame, which a LockStep compares.
  Runner(const Configuration& configuration, Terminal& terminal, bool look_at_frames);
  Runner(const Runner&) = delete;
  Runner& operator=(const Runner&) = delete;

  // Throws CheckFailure with what was expected and what came, or Interrupted.
  void run(const Statement& statement);

  // What `reply`, `collect` and `row` compare with their text, for a caller that judges it.
  std::string take_reply();
  std::optional<std::string> collect();  // nothing if no message waits
  std::string row_text(int row);

  // The terminal's options as they are now.
  const Configuration& in_force() { return host_.in_force(); }

 private:
  void perform(const statement::Host& host);
  void perform(const statement::Reply& reply);
  void perform(const statement::Send& send);
  void perform(const statement::Collect& message);
  void perform(const statement::Type& type);
  void perform(const statement::Strike& strike);
  void perform(const statement::Hold& hold);
  void perform(const statement::Move& move);
  void perform(const statement::Switch& change);
  void perform(const statement::Wait& wait);
  void perform(const statement::Row& row);
  void perform(const statement::Video& video);
  void perform(const statement::Cursor& cursor);
  void perform(const statement::LampIs& lamp);
  void perform(const statement::Alarms& alarms);
  void perform(const statement::Printed& printed);
  void perform(const statement::Swipe& swipe);
  void perform(const statement::Record& record);

  void take_output();
  void may_have_restarted();
  DisplayFormat format_showing(int row);  // throws CheckFailure if the one in force does not
  const Frame& frame();

  Terminal& terminal_;
  bool look_at_frames_;
  HostStation host_;
  std::string unchecked_;       // sent by the terminal since the last check of that
  std::string paper_;           // the same for the printer
  std::optional<Frame> frame_;  // good until a statement acts
};

}  // namespace blockterm
