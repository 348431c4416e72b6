#include "scenario/runner.hpp"

#include <fmt/core.h>

#include <utility>

#include "line/wording.hpp"
#include "scenario/card_stripe.hpp"
#include "scenario/cell_picture.hpp"
#include "scenario/tape_check.hpp"
#include "support/ascii.hpp"
#include "support/stop_request.hpp"
#include "support/symptom.hpp"
#include "terminal/family_spec.hpp"

namespace blockterm {
namespace {

std::string without_trailing_blanks(std::string text) {
  text.erase(text.find_last_not_of(' ') + 1);
  return text;
}

void require_same(const Symptom& otherwise, std::string_view what, std::string_view expected,
                  std::string_view actual) {
  if (expected == actual) return;
  throw Mismatch(otherwise,
                 fmt::format("{}\n  expected {}\n  actual   {}", what, expected, actual));
}

}  // namespace

Runner::Runner(const Configuration& configuration, Terminal& terminal, bool look_at_frames)
    : terminal_(terminal), look_at_frames_(look_at_frames), host_(configuration, terminal) {}

void Runner::run(const Statement& statement) {
  throw_if_stop_requested();
  if (!is_check(statement)) frame_.reset();
  std::visit([this](const auto& each) { perform(each); }, statement);
  take_output();
}

std::string Runner::take_reply() { return std::exchange(unchecked_, {}); }

std::optional<std::string> Runner::collect() {
  frame_.reset();
  unchecked_.clear();
  std::optional<std::string> message = host_.fetch();
  take_output();
  return message;
}

void Runner::take_output() {
  unchecked_ += terminal_.take_sent();
  paper_ += terminal_.take_printed();
}

void Runner::perform(const statement::Host& host) { unchecked_ += host_.transmit(host.text); }

void Runner::perform(const statement::Reply& reply) {
  const Configuration& configuration = host_.in_force();
  const std::string expected =
      codes_of(LineEncoder(configuration, Sender::Terminal).encode(reply.text));
  const std::string actual = take_reply();
  if (actual == expected) return;
  throw CheckFailure(fmt::format(
      "the terminal's reply differs from character {}{}", first_difference(expected, actual) + 1,
      side_by_side(expected, actual, configuration.is("code", "ebcdic"))));
}

void Runner::perform(const statement::Send& send) {
  if (terminal_.screen().lamp(Lamp::Local)) terminal_.strike(Key::Rcv, kShortStroke);
  unchecked_ = host_.deliver(send.text);
  const std::string confidence_test = {ascii::ESC, ' ', 'D'};
  if (host_.meaning(send.text).find(confidence_test) != std::string::npos) may_have_restarted();
}

void Runner::perform(const statement::Collect& message) {
  const std::string expected = host_.meaning(message.text);
  const std::optional<std::string> actual = collect();
  if (!actual)
    throw CheckFailure("the terminal has no message waiting" + side_by_side(expected, ""));
  if (*actual == expected) return;
  throw Mismatch({Subject::Page}, fmt::format("the message's text differs from character {}{}",
                                              first_difference(expected, *actual) + 1,
                                              side_by_side(expected, *actual)));
}

void Runner::perform(const statement::Type& type) {
  const Model& model = host_.in_force().model();
  for (const char c : characters_of(type.text)) {
    throw_if_stop_requested();
    for (const Key key : keys_that_type(c, model)) terminal_.strike(key, kShortStroke);
  }
}

void Runner::perform(const statement::Strike& strike) {
  for (const Key key : strike.keys) {
    if (is_encoder_switch(key)) {
      terminal_.move_key(key, true);
      terminal_.move_key(key, false);
    } else {
      terminal_.strike(key, kShortStroke);
    }
    if (key == Key::Ctrl) may_have_restarted();
  }
}

void Runner::perform(const statement::Hold& hold) { terminal_.strike(hold.key, hold.duration); }

void Runner::perform(const statement::Move& move) {
  for (const Key key : move.keys) terminal_.move_key(key, move.down);
}

void Runner::perform(const statement::Switch& change) {
  for (const Setting& setting : change.settings) terminal_.move_switch(setting);
}

void Runner::perform(const statement::Wait& wait) { terminal_.wait(wait.duration); }

void Runner::perform(const statement::Row& row) {
  const std::string expected = without_trailing_blanks(characters_of(row.text));
  const std::string actual = row_text(row.row);
  if (actual != expected) {
    const std::string blanks(expected.size() + actual.size(), ' ');
    throw Mismatch(
        {Subject::Page, cells_that_differ(format_showing(row.row), row.row - 1, expected, actual)},
        fmt::format("row {} differs from column {}{}", row.row,
                    first_difference(expected + blanks, actual + blanks) + 1,
                    side_by_side(expected, actual)));
  }
  if (look_at_frames_) frame();
}

void Runner::perform(const statement::Video& video) {
  const std::string pattern = characters_of(video.pattern);
  const DisplayFormat format = format_showing(video.row);
  const std::string picture = video.row > format.rows ? status_picture(frame(), format)
                                                      : row_picture(frame(), format, video.row - 1);
  if (pattern.size() > picture.size()) {
    throw CheckFailure(fmt::format("column {} is not displayed: the format in force has {} columns",
                                   pattern.size(), picture.size()));
  }
  const std::string shown = picture.substr(0, pattern.size());
  std::string expected = pattern;
  for (size_t column = 0; column < pattern.size(); ++column) {
    if (pattern[column] == '?') expected[column] = shown[column];
  }
  if (expected == shown) return;
  const std::vector<Area> cells = cells_that_differ(format, video.row - 1, expected, shown);
  const Area first = cells.front();
  const Dot middle = {first.corner.x + first.width / 2, first.corner.y + first.height / 2};
  throw Mismatch({Subject::Picture, cells, middle},
                 fmt::format("the picture of row {} differs from column {}{}", video.row,
                             first_difference(expected, shown) + 1, side_by_side(pattern, shown)));
}

void Runner::perform(const statement::Cursor& cursor) {
  const Screen screen = terminal_.screen();
  const DisplayFormat format = display_format(host_.in_force());
  const std::vector<Area> both = {cell_area(format, cursor.row - 1, cursor.column - 1),
                                  cell_area(format, screen.cursor_row, screen.cursor_column)};
  require_same({Subject::Page, both}, "the cursor is elsewhere",
               fmt::format("column {}, row {}", cursor.column, cursor.row),
               fmt::format("column {}, row {}", screen.cursor_column + 1, screen.cursor_row + 1));
  if (look_at_frames_) frame();
}

void Runner::perform(const statement::LampIs& lamp) {
  require_same({Subject::Modes},
               fmt::format("lamp {} differs", kLampNames.at(static_cast<size_t>(lamp.lamp))),
               lamp.on ? "on" : "off", terminal_.screen().lamp(lamp.lamp) ? "on" : "off");
}

void Runner::perform(const statement::Alarms& alarms) {
  require_same({Subject::Modes}, "the number of alarms differs", std::to_string(alarms.count),
               std::to_string(terminal_.screen().alarms));
}

void Runner::perform(const statement::Printed& printed) {
  const std::string expected = characters_of(printed.text);
  const std::string actual = std::exchange(paper_, {});
  if (actual == expected) return;
  throw CheckFailure(fmt::format("what was printed differs from character {}{}",
                                 first_difference(expected, actual) + 1,
                                 side_by_side(expected, actual)));
}

void Runner::perform(const statement::Swipe& swipe) { terminal_.swipe(stripe_of(swipe.text)); }

void Runner::perform(const statement::Record& record) {
  check_record(record, *terminal_.tape_drives());
}

// The confidence test starts the transmission numbers again.
void Runner::may_have_restarted() {
  if (capabilities(host_.in_force()).confidence_test) host_.forget_number();
}

DisplayFormat Runner::format_showing(int row) {
  const DisplayFormat format = display_format(host_.in_force());
  if (row > format.rows && row != kStatusRow) {
    throw CheckFailure(
        fmt::format("row {} is not displayed: the format in force has {} rows", row, format.rows));
  }
  return format;
}

std::string Runner::row_text(int row) {
  const bool is_status = row > format_showing(row).rows;
  const Screen screen = terminal_.screen();
  return without_trailing_blanks(is_status ? screen.status : screen.rows.at(row - 1));
}

const Frame& Runner::frame() {
  if (!frame_) frame_ = terminal_.frame();
  return *frame_;
}

}  // namespace blockterm
