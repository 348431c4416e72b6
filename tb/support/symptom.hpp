// What a failed check saw go wrong, and where on the screen, for the tools that show a failure.
#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "support/errors.hpp"

namespace blockterm {

enum class Subject {
  Line,       // what the terminal sent
  Page,       // cells and the cursor
  Modes,      // lamps and the alarm
  Picture,    // the video pins
  Devices,    // printer, tapes and card reader
  Registers,  // with the EAROM and the status line
};

// In a frame, from its top left corner.
struct Dot {
  int x;
  int y;
};

struct Area {
  Dot corner;
  int width;
  int height;
};

struct Symptom {
  Subject subject;
  std::vector<Area> cells{};  // all that differ
  std::optional<Dot> dot{};   // the first that differs in a picture
  std::string instance{};     // the path of the block whose assertion failed
};

// A CheckFailure that knows its symptom. Any other is judged by the statement that was running.
struct Mismatch : CheckFailure {
  Mismatch(Symptom seen, const std::string& message)
      : CheckFailure(message), symptom(std::move(seen)) {}

  Symptom symptom;
};

}  // namespace blockterm
