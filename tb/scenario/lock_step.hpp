// Holds the RTL to the golden model: both get every stimulus, and after each one they must have
// sent and printed the same characters and show the same page, cursor, lamps, alarms and tapes, and
// hold the same status line, memory, registers and EAROM, if any. Any difference throws
// Mismatch. What this terminal shows, and its time, are the RTL's.
#pragma once

#include <functional>

#include "support/symptom.hpp"
#include "terminal/configuration.hpp"
#include "terminal/terminal.hpp"

namespace blockterm {

class LockStep : public Terminal {
 public:
  // The golden model's picture at a time since power-on.
  using FrameAt = std::function<Frame(Duration)>;

  LockStep(const Configuration& configuration, Terminal& rtl, Terminal& golden,
           FrameAt golden_frame_at);

  void receive(Burst& burst) override;
  std::string take_sent() override;
  std::string take_printed() override;
  TapeDrives* tape_drives() override { return rtl_.tape_drives(); }
  void swipe(const Stripe& stripe) override;
  void strike(Key key, Duration held) override;
  void move_key(Key key, bool down) override;
  void move_switch(const Setting& setting) override;
  void wait(Duration duration) override;
  Duration now() const override { return rtl_.now(); }
  Screen screen() override { return rtl_.screen(); }

  // Also compares every dot.
  Frame frame() override;

 private:
  void compare();
  void compare_outputs();
  std::vector<Area> differing_cells();

  Configuration configuration_;
  Terminal& rtl_;
  Terminal& golden_;
  FrameAt golden_frame_at_;
  std::string sent_;
  std::string printed_;
};

}  // namespace blockterm
