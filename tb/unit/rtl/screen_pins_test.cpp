// The editor, page reader, decoder and refresh, through the pins of the whole terminal.
#include <gtest/gtest.h>

#include <algorithm>

#include "unit/rtl/terminal_pins.hpp"

namespace blockterm {
namespace {

// Text needs no time fill if no command takes longer than its characters do to arrive.
constexpr int kCharacterCycles = Simulation::kCoreHz * 8 / 9600;  // synchronous, at 9,600 bit/s
constexpr int kCells = 80 * 24;

std::string row(TerminalPins& pins, int index) {
  std::string text = pins->screen().rows.at(index);
  return printable(text.erase(text.find_last_not_of(' ') + 1));
}

// Returns the cycles that the sequence's last character takes.
int control(TerminalPins& pins, char command) {
  pins.strike(Key::Ctrl);
  return pins.strike(character_key(command));
}

// How many dots of a cell are lit.
int lit_dots(const Frame& frame, int column, int row) {
  int count = 0;
  for (int y = 18 * row; y < 18 * (row + 1); ++y) {
    for (int x = 8 * column; x < 8 * (column + 1); ++x) count += frame.at(x, y) != Level::Black;
  }
  return count;
}

TEST(Editor, InsertsDeletesAndRollsAcrossRows) {
  TerminalPins pins;
  pins.type(std::string(79, '-') + "AB");
  pins.strike(Key::Home);
  control(pins, '@');
  EXPECT_EQ(row(pins, 1), "AB");
  control(pins, 'P');
  EXPECT_EQ(row(pins, 1), "B");
  control(pins, 'S');
  EXPECT_EQ(row(pins, 0), "B");
  EXPECT_EQ(row(pins, 23), std::string(79, '-') + "A");
}

TEST(Editor, EveryPageSizedSequenceFitsInItsTwoCharacterTimes) {
  for (const char command : std::string("@PLMSTJW")) {
    TerminalPins pins;
    const int cycles = control(pins, command);
    EXPECT_GT(cycles, kCells - 80) << command;
    EXPECT_LE(cycles, 2 * kCharacterCycles) << command;
    RecordProperty(std::string("cycles_") + (command == '@' ? 'I' : command), cycles);
  }
}

TEST(Editor, ClearingAndTabbingRoundAFormFitInOneCharacterTime) {
  TerminalPins pins;
  const int plain_clear = pins.strike(Key::Clear);
  pins.type("<US>A<RS>");
  control(pins, 'W');
  const int tab = pins.strike(Key::Tab);
  const int form_clear = pins.strike(Key::Clear);
  EXPECT_EQ(row(pins, 0), "<US> <RS>");
  EXPECT_GT(std::min({plain_clear, tab, form_clear}), kCells - 80);
  EXPECT_LE(std::max({plain_clear, tab, form_clear}), kCharacterCycles);
  RecordProperty("cycles", std::max({plain_clear, tab, form_clear}));
}

TEST(PageReader, CrossesAProtectedPageWithoutAGapOnTheLine) {
  TerminalPins pins({{"line", "sync"}, {"forms-xmt-range", "whole-form"}});
  pins.type("<US>A<RS>");
  pins.strike(Key::Home);
  pins.strike(Key::Up);
  pins.type("<US>B<RS>");
  control(pins, 'W');
  pins.strike(Key::Xmt);
  EXPECT_EQ(pins.answer_to("<EOT>1Ap<ENQ>"), "<SOH>1A<STX>AB<ETX>r");
  EXPECT_EQ(pins->monitor().inserted_syns(), 0);
}

TEST(Decoder, HostSequencesAndCtrlSequencesGiveTheSamePage) {
  TerminalPins from_host({Setting{"store-etx", "off"}});
  from_host.strike(Key::Rcv);
  EXPECT_EQ(from_host.answer_to(TerminalPins::fast_select("<ESC>\"#!a<ESC>Yb<ESC>Cc")), "<ACK>");

  TerminalPins typed;
  control(typed, '"');
  typed.type("#!a");
  control(typed, 'Y');
  typed.type("b");
  control(typed, 'C');
  typed.type("c");
  EXPECT_EQ(row(from_host, 1), "   aB C");
  EXPECT_EQ(row(typed, 1), "   aB C");
}

TEST(Decoder, AKeyCodeThatNoKeyHasDoesNothing) {
  TerminalPins pins;
  pins.type("A");
  for (const int code : {0x01, 0x08, 0x0C, 0x1B}) pins.strike(static_cast<Key>(code));
  pins.type("B");
  EXPECT_EQ(row(pins, 0), "AB");
}

TEST(Refresh, DrawsCornerCellsInPlaceAndInvertsTheCursor) {
  TerminalPins pins;
  pins.strike(Key::Left);
  pins.type("HH");
  const Frame& frame = pins->capture_frame();
  EXPECT_GT(lit_dots(frame, 0, 0), 0);
  EXPECT_EQ(lit_dots(frame, 79, 23), lit_dots(frame, 0, 0));
  EXPECT_EQ(lit_dots(frame, 1, 0), 8 * 18);
  EXPECT_EQ(lit_dots(frame, 2, 0) + lit_dots(frame, 0, 1) + lit_dots(frame, 78, 23), 0);
}

TEST(Refresh, LowerCaseLockoutDrawsThePagesLettersAsCapitalsOnATd820Only) {
  const auto page_after = [](const char* model, const char* text, const char* commands) {
    TerminalPins pins({}, model);
    pins.type(text);
    for (const char command : std::string(commands)) control(pins, command);
    const Frame& frame = pins->capture_frame();
    std::vector<Level> dots;
    for (int y = 0; y < 18; ++y) {
      for (int x = 0; x < Frame::kWidth; ++x) dots.push_back(frame.at(x, y));
    }
    return dots;
  };
  EXPECT_EQ(page_after("td822", "`amz{", "Y"), page_after("td822", "`AMZ{", ""));
  EXPECT_EQ(page_after("td822", "`amz{", "YZ"), page_after("td822", "`amz{", ""));
  EXPECT_NE(page_after("td822", "`amz{", ""), page_after("td822", "`AMZ{", ""));
  EXPECT_EQ(page_after("td830", "amz", "Y"), page_after("td830", "amz", ""));
}

TEST(Refresh, NegativeVideoInvertsEveryDotOfThePage) {
  TerminalPins pins;
  pins.type("Negative");
  const Frame before = pins->capture_frame();
  control(pins, 'N');
  const Frame& after = pins->capture_frame();
  int unchanged = 0;
  for (int y = 0; y < 24 * 18; ++y) {
    for (int x = 0; x < Frame::kWidth; ++x) unchanged += before.at(x, y) == after.at(x, y);
  }
  EXPECT_EQ(unchanged, 0);
}

}  // namespace
}  // namespace blockterm
