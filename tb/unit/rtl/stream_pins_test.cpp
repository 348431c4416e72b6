// The B9351 and the Sanders 620 where a scenario cannot reach: keys during a print, and DSR.
#include <gtest/gtest.h>

#include "unit/rtl/terminal_pins.hpp"

namespace blockterm {
namespace {

using namespace std::chrono_literals;

struct AfterPrint {
  std::string paper;
  std::string row;
};

// Strikes the key while the Teletype is at the B of ABCD.
AfterPrint strike_during_print(std::string_view model, Key key) {
  std::string paper;
  RtlOptions options;
  options.on_printed = [&paper](char code) { paper += code; };
  TerminalPins pins({Setting{"printer", "teletype"}}, model, options);
  pins.type("ABCD");
  pins.tap(Key::Print);
  pins.wait(150ms);
  EXPECT_TRUE(pins->screen().lamp(Lamp::Xmt));
  pins.strike(key);
  EXPECT_TRUE(pins->screen().lamp(Lamp::Local));
  return {paper, pins->screen().rows[0].substr(0, 5)};
}

TEST(StreamPrint, LocalStopsItAndResetAlsoEmptiesTheMemory) {
  for (const char* model : {"b9351", "sanders620"}) {
    for (const Key key : {Key::Local, Key::Reset}) {
      const AfterPrint after = strike_during_print(model, key);
      EXPECT_EQ(after.paper, "AB\r\n") << model;
      EXPECT_EQ(after.row, key == Key::Local ? "ABCD " : "     ") << model;
    }
  }
}

TEST(StreamPrint, OtherKeysAreIgnoredMeanwhile) {
  for (const Key key : {character_key('X'), Key::Clear, Key::Print, Key::Xmt}) {
    const AfterPrint after = strike_during_print("b9351", key);
    EXPECT_EQ(after.paper, "ABCD\r\n");
    EXPECT_EQ(after.row, "ABCD ");
  }
}

TEST(StreamLine, AfterDisconnectTheLampLightsWhenDsrReturns) {
  TerminalPins pins({Setting{"procedure", "switched"}}, "b9351");
  pins.strike(Key::Disconnect);
  EXPECT_FALSE(pins->screen().lamp(Lamp::Online));
  for (const bool dsr : {false, true}) {
    pins->inputs.dsr = dsr;
    pins.wait(1ms);
    EXPECT_EQ(pins->screen().lamp(Lamp::Online), dsr);
  }
}

}  // namespace
}  // namespace blockterm
