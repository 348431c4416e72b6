#include "scenario/lock_step.hpp"

#include <fmt/core.h>

#include <algorithm>
#include <utility>

#include "line/wording.hpp"
#include "scenario/cell_picture.hpp"
#include "scenario/tape_check.hpp"
#include "terminal/family_spec.hpp"

namespace blockterm {
namespace {

constexpr int kFastestLosslessRate = 9600;
constexpr Duration kBlinkTolerance = std::chrono::milliseconds(2);

[[noreturn]] void differ(const Symptom& symptom, std::string_view what, std::string_view golden,
                         std::string_view rtl) {
  throw Mismatch(
      symptom, fmt::format("RTL and golden model differ in {}\n  golden   {}\n  RTL      {}", what,
                           golden, rtl));
}

[[noreturn]] void differ_in_text(Subject subject, std::string_view what, std::string_view golden,
                                 std::string_view rtl, bool ebcdic) {
  throw Mismatch({subject}, fmt::format("RTL and golden model differ in {}{}", what,
                                        side_by_side(golden, rtl, ebcdic, "golden", "RTL")));
}

std::string cursor_of(const Screen& screen) {
  return fmt::format("column {}, row {}", screen.cursor_column + 1, screen.cursor_row + 1);
}

// Both start at the first register.
template <typename Bytes>
void compare_bytes(std::string_view what, const Bytes& golden, const Bytes& rtl) {
  if (golden.size() != rtl.size()) {
    differ({Subject::Registers}, fmt::format("the size of {}", what), std::to_string(golden.size()),
           std::to_string(rtl.size()));
  }
  const auto [expected, actual] = std::mismatch(golden.begin(), golden.end(), rtl.begin());
  if (expected == golden.end()) return;
  differ({Subject::Registers},
         fmt::format("{}, first at {:04X}", what,
                     Configuration::kFirstRegister + (expected - golden.begin())),
         fmt::format("{:02X}", *expected), fmt::format("{:02X}", *actual));
}

void compare_text(Subject subject, std::string_view what, std::string_view golden,
                  std::string_view rtl) {
  if (golden == rtl) return;
  differ_in_text(subject,
                 fmt::format("{}, from character {}", what, first_difference(golden, rtl) + 1),
                 golden, rtl, false);
}

void compare_screens(const Screen& golden, const Screen& rtl) {
  compare_bytes("the registers", golden.registers, rtl.registers);
  if (golden.rows.size() != rtl.rows.size()) {
    differ({Subject::Page}, "the number of rows", std::to_string(golden.rows.size()),
           std::to_string(rtl.rows.size()));
  }
  for (size_t row = 0; row < golden.rows.size(); ++row) {
    if (golden.rows[row] == rtl.rows.at(row)) continue;
    differ_in_text(Subject::Page,
                   fmt::format("row {}, from column {}", row + 1,
                               first_difference(golden.rows[row], rtl.rows[row]) + 1),
                   golden.rows[row], rtl.rows[row], false);
  }
  if (golden.cursor_column != rtl.cursor_column || golden.cursor_row != rtl.cursor_row) {
    differ({Subject::Page}, "the cursor", cursor_of(golden), cursor_of(rtl));
  }
  for (size_t lamp = 0; lamp < kLampNames.size(); ++lamp) {
    if (golden.lamps[lamp] == rtl.lamps[lamp]) continue;
    differ({Subject::Modes}, fmt::format("lamp {}", kLampNames.at(lamp)),
           golden.lamps[lamp] ? "on" : "off", rtl.lamps[lamp] ? "on" : "off");
  }
  if (golden.alarms != rtl.alarms) {
    differ({Subject::Modes}, "the number of alarms", std::to_string(golden.alarms),
           std::to_string(rtl.alarms));
  }
  compare_text(Subject::Registers, "the status line", golden.status, rtl.status);
  compare_text(Subject::Page, "the display memory", golden.memory, rtl.memory);
  compare_bytes("the EAROM", golden.earom, rtl.earom);
}

const char* name_of(Level level) {
  constexpr std::array kNames = {"black", "dim", "normal", "bright"};
  return kNames.at(static_cast<size_t>(level));
}

}  // namespace

LockStep::LockStep(const Configuration& configuration, Terminal& rtl, Terminal& golden,
                   FrameAt golden_frame_at)
    : configuration_(configuration),
      rtl_(rtl),
      golden_(golden),
      golden_frame_at_(std::move(golden_frame_at)) {
  compare();
}

void LockStep::receive(Burst& burst) {
  rtl_.receive(burst);
  const auto lost =
      std::find_if(burst.begin(), burst.end(), [](const LineChar& each) { return each.lost; });
  const bool buffered = capabilities(configuration_).message_buffer;
  if (lost != burst.end() && (buffered || configuration_.baud() <= kFastestLosslessRate)) {
    throw Mismatch({Subject::Page},
                   fmt::format("the RTL lost character {} at {} bit/s, where none may be lost",
                               lost - burst.begin() + 1, configuration_.baud()));
  }
  golden_.assume_print_progress(rtl_.print_progress());
  golden_.receive(burst);
  compare();
}

std::string LockStep::take_sent() { return std::exchange(sent_, {}); }
std::string LockStep::take_printed() { return std::exchange(printed_, {}); }

void LockStep::strike(Key key, Duration held) {
  rtl_.strike(key, held);
  golden_.strike(key, held);
  compare();
}

void LockStep::swipe(const Stripe& stripe) {
  rtl_.swipe(stripe);
  golden_.swipe(stripe);
  compare();
}

void LockStep::move_key(Key key, bool down) {
  rtl_.move_key(key, down);
  golden_.move_key(key, down);
  compare();
}

void LockStep::move_switch(const Setting& setting) {
  configuration_.move_switch(setting);
  rtl_.move_switch(setting);
  golden_.move_switch(setting);
  compare();
}

void LockStep::wait(Duration duration) {
  rtl_.wait(duration);
  golden_.wait(duration);
  compare();
}

Frame LockStep::frame() {
  Frame actual = rtl_.frame();
  const Duration time = rtl_.now();
  const Frame expected = golden_frame_at_(time);
  if (actual.dots == expected.dots) return actual;
  for (const Duration near : {std::max(time - kBlinkTolerance, {}), time + kBlinkTolerance}) {
    if (actual.dots == golden_frame_at_(near).dots) return actual;
  }
  const auto at = static_cast<int>(
      std::mismatch(actual.dots.begin(), actual.dots.end(), expected.dots.begin()).first -
      actual.dots.begin());
  const int x = at % Frame::kWidth;
  const int y = at / Frame::kWidth;
  const DisplayFormat format = display_format(configuration_);
  differ({Subject::Picture, cells_that_differ(format, expected, actual), Dot{x, y}},
         fmt::format("the frame, first at dot x={} y={} ({})", x, y, place_of_dot(format, x, y)),
         name_of(expected.at(x, y)), name_of(actual.at(x, y)));
}

// The lamps are found by drawing them, since each family has them elsewhere.
std::vector<Area> LockStep::differing_cells() {
  const DisplayFormat format = display_format(configuration_);
  const Screen golden = golden_.screen();
  const Screen rtl = rtl_.screen();
  std::vector<Area> cells = cells_that_differ(format, kStatusRow - 1, golden.status, rtl.status);
  const auto add = [&cells](const std::vector<Area>& more) {
    cells.insert(cells.end(), more.begin(), more.end());
  };
  for (size_t row = 0; row < std::min(golden.rows.size(), rtl.rows.size()); ++row) {
    add(cells_that_differ(format, static_cast<int>(row), golden.rows[row], rtl.rows[row]));
  }
  if (golden.cursor_column != rtl.cursor_column || golden.cursor_row != rtl.cursor_row) {
    add({cell_area(format, golden.cursor_row, golden.cursor_column),
         cell_area(format, rtl.cursor_row, rtl.cursor_column)});
  }
  if (golden.lamps != rtl.lamps) {
    add(cells_that_differ(format, golden_frame_at_(rtl_.now()), rtl_.frame()));
  }
  return cells;
}

void LockStep::compare() {
  try {
    compare_outputs();
  } catch (Mismatch& mismatch) {
    mismatch.symptom.cells = differing_cells();
    throw;
  }
}

void LockStep::compare_outputs() {
  const std::string rtl = rtl_.take_sent();
  const std::string golden = golden_.take_sent();
  if (rtl != golden) {
    differ_in_text(
        Subject::Line,
        fmt::format("what they sent, from character {}", first_difference(golden, rtl) + 1), golden,
        rtl, configuration_.is("code", "ebcdic"));
  }
  sent_ += rtl;
  const std::string printed = rtl_.take_printed();
  compare_text(Subject::Devices, "what they printed", golden_.take_printed(), printed);
  printed_ += printed;
  if (rtl_.tape_drives() != nullptr) compare_tapes(*golden_.tape_drives(), *rtl_.tape_drives());
  const Screen screen = rtl_.screen();
  compare_screens(golden_.screen(), screen);
  configuration_.load_registers(screen.registers);
}

}  // namespace blockterm
