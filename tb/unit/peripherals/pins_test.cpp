// The timing of printers and tape, and what happens in the middle of a job.
#include <gtest/gtest.h>

#include "bench/peripherals.hpp"
#include "unit/rtl/terminal_pins.hpp"

namespace blockterm {
namespace {

using namespace std::chrono_literals;

double in_ms(Duration time) { return static_cast<double>(time.count()) / 1000; }

class Desk {
 public:
  explicit Desk(std::initializer_list<Setting> settings, std::string_view model = "td822")
      : pins(settings, model, watching_paper()) {}

  // Returns without waiting for what the key starts.
  void press(Key key) {
    pins->inputs.key_code = key;
    for (const bool level : {true, false}) {
      pins->inputs.key_strobe = level;
      pins->run(32);
    }
  }
  void start(const std::string& sequence) {
    press(Key::Ctrl);
    for (const char c : sequence) press(character_key(c));
  }
  double ms_for(const std::string& sequence) {
    const Duration begin = pins->now();
    start(sequence);
    pins.settle();
    return in_ms(pins->now() - begin);
  }
  void run_until_printed(size_t count) {
    pins.run_until([&] { return paper.size() >= count; });
  }
  double ms_before(size_t character) const {
    return in_ms(times.at(character) - times.at(character - 1));
  }
  bool lamp(Lamp which) { return pins->screen().lamp(which); }
  Tape& tape() { return pins->peripherals()->tape_drives().front(); }
  // For a cursor on a blank cell of the first row.
  bool shows_cursor() {
    return pins->capture_frame().at(8 * pins->screen().cursor_column, 0) != Level::Black;
  }

  std::string paper;
  std::vector<Duration> times;
  TerminalPins pins;

 private:
  RtlOptions watching_paper() {
    RtlOptions options;
    options.on_printed = [this](char code) {
      paper += code;
      times.push_back(pins->now());
    };
    return options;
  }
};

TEST(Printer, EachRateHasCharactersOfTenBitsOrElevenAt110) {
  for (const int baud : {110, 150, 200, 300, 600, 1200, 2400, 4800, 9600}) {
    Desk desk({{"printer", "b9354"}, {"printer-baud", std::to_string(baud)}});
    desk.pins.type("UU");
    desk.start(";");
    desk.run_until_printed(2);
    EXPECT_EQ(desk.paper, "UU");
    EXPECT_NEAR(desk.ms_before(1) * baud / 1000, baud == 110 ? 11 : 10, 0.1) << baud;
  }
}

TEST(Printer, ItsLineRestsMarkingWhetherOrNotOneIsFitted) {
  for (const char* const printer : {"none", "b9354"}) {
    EXPECT_TRUE(TerminalPins({Setting{"printer", printer}})->outputs().printer_txd) << printer;
  }
}

TEST(Printer, TheTc4001RunsAt300WhateverTheRateOption) {
  Desk desk({{"printer", "tc4001"}, {"printer-baud", "9600"}});
  desk.pins.type("UU");
  desk.ms_for(";");
  EXPECT_NEAR(desk.ms_before(1), 1000.0 / 30, 0.3);
}

TEST(Printer, TheCrDelayFollowsEachLineEnd) {
  Desk desk({{"printer", "b9354"}, {"printer-baud", "9600"}, {"printer-cr-delay", "on"}});
  desk.pins.strike(Key::Return);
  desk.pins.type("b");
  desk.start(";");
  desk.run_until_printed(84);
  EXPECT_EQ(desk.paper.substr(80), "\r\r\nb");
  EXPECT_LT(desk.ms_before(82), 1.1);
  EXPECT_NEAR(desk.ms_before(83), 257, 1.5);
}

TEST(Printer, StartsAfterTheAckAndShowsLocalUntilItHasFinished) {
  Desk desk({{"printer", "b9354"}, {"printer-baud", "9600"}, {"baud", "1200"}});
  desk.pins.strike(Key::Rcv);
  desk.pins.put_on_line(TerminalPins::fast_select("abc<DC1><ESC>;"));
  desk.run_until_printed(1);
  EXPECT_EQ(printable(desk.pins->sent), "<ACK>");
  EXPECT_TRUE(desk.lamp(Lamp::Local));
  desk.pins.settle();
  EXPECT_EQ(desk.paper, "abc\r\r\n");
  EXPECT_TRUE(desk.lamp(Lamp::Rcv));
}

TEST(Printer, AnswersPollsAndIgnoresKeysUntilLocalStopsIt) {
  Desk desk({{"printer", "b9354"}, {"printer-baud", "9600"}});
  desk.start(";");
  desk.press(character_key('x'));
  desk.pins.put_on_line("<EOT>1Ap<ENQ>");
  desk.run_until_printed(20);
  EXPECT_EQ(printable(desk.pins->sent), "<EOT>");
  desk.pins.wait(500us);
  desk.pins.strike(Key::Local);
  desk.pins.wait(5ms);
  EXPECT_EQ(desk.paper, std::string(21, ' '));
  EXPECT_EQ(desk.pins->screen().cursor_column, 0);
  EXPECT_FALSE(desk.lamp(Lamp::Error));
}

TEST(Printer, AJammedA9249IsGivenUpAfterASecond) {
  Desk desk({{"printer", "a9249"}, {"printer-state", "jammed"}});
  EXPECT_NEAR(desk.ms_for(";"), 1000, 30);
  EXPECT_TRUE(desk.lamp(Lamp::Error));
}

TEST(Printer, TheTd830PrintsContinuouslyUntilLocal) {
  Desk desk({{"printer", "a9249"}}, "td830");
  const std::string page = "\x13******\r\n\f\x14";
  desk.start("@");
  desk.run_until_printed(3 * page.size());
  EXPECT_EQ(desk.paper, page + page + page);
  desk.pins.strike(Key::Local);
  const size_t printed = desk.paper.size();
  desk.pins.wait(5ms);
  EXPECT_EQ(desk.paper.size(), printed);
}

TEST(Cassette, WorksAtTenInchesASecondSearchesAtThirtyAndRewindsAtSixty) {
  Desk desk({{"tape", "cassette"}});
  desk.pins.type("a");
  EXPECT_NEAR(desk.ms_for("G0"), 256, 1);
  EXPECT_NEAR(desk.ms_for("B0"), 256, 1);
  EXPECT_NEAR(desk.ms_for("H0"), 256, 1);
  EXPECT_NEAR(desk.ms_for("I0"), 256.0 / 6, 1);
  EXPECT_NEAR(desk.ms_for("V001"), 256.0 / 3, 1);
}

TEST(Cassette, TheMiniDiskHasNoTapeToMove) {
  Desk desk({{"tape", "mini-disk"}});
  desk.pins.type("a");
  for (const char* job : {"G0", "B0", "H0", "I0", "V001"}) EXPECT_LT(desk.ms_for(job), 3) << job;
  EXPECT_EQ(desk.tape().position(), 1U);
}

TEST(Cassette, AJobThatHasBegunHidesTheCursorAndOutlastsLocalButDoesNotTransmit) {
  Desk desk({{"tape", "cassette"}, {"cursor-blink", "off"}});
  desk.tape().write({TapeRecord::Kind::Data, "abcdefgh"});
  desk.tape().write({TapeRecord::Kind::Mark});
  desk.tape().rewind();
  desk.start(")0");
  desk.pins.wait(3ms);
  EXPECT_FALSE(desk.shows_cursor());
  desk.pins.strike(Key::Local);
  EXPECT_EQ(desk.pins->screen().rows.at(0).substr(0, 9), "abcdefgh ");
  EXPECT_TRUE(desk.shows_cursor());
  EXPECT_TRUE(desk.lamp(Lamp::Local));
  EXPECT_EQ(desk.pins->screen().alarms, 0);
}

TEST(Cassette, AResetInMidWriteLeavesTheEarlierRecord) {
  Desk desk({{"tape", "cassette"}});
  desk.tape().write({TapeRecord::Kind::Data, "first"});
  desk.start("G0");
  desk.pins.wait(20ms);
  for (const bool level : {true, false}) {
    desk.pins->inputs.reset = level;
    desk.pins.wait(1ms);
  }
  desk.pins.settle();
  desk.ms_for("A0");
  ASSERT_EQ(desk.tape().records().size(), 2U);
  EXPECT_EQ(desk.tape().records().front().data, "first");
  EXPECT_EQ(desk.tape().records().back().kind, TapeRecord::Kind::Mark);
}

}  // namespace
}  // namespace blockterm
