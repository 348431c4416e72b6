// The example of docs/reuse.md, against the bench's line driver and monitor.
#include <Vacia_echo.h>
#include <gtest/gtest.h>

#include <string>

#include "bench/line_driver.hpp"
#include "bench/line_monitor.hpp"
#include "unit/rtl/clocked.hpp"

namespace blockterm {
namespace {

// To the example, the parity of a 7E1 character is an eighth data bit.
TEST(AciaEcho, EchoesEveryCharacterThatHasItsStopBit) {
  constexpr double kClockHz = 12e6;
  LineDriver host(LineFormat{}, kClockHz);
  LineMonitor monitor(LineFormat{}, kClockHz);
  std::string echoed;
  monitor.on_character = [&](char code) { echoed += code; };
  host.send({{'e'}, {'c'}, {'?', false, true}, {'h'}, {'o'}});
  host.send_bits(~0U, 24);

  Clocked<Vacia_echo> echo;
  echo->rxd_i = 1;
  echo.reset();
  echo.tick(4);
  while (!host.idle()) {
    host.tick();
    echo->rxd_i = host.level();
    echo.tick();
    monitor.tick(echo->txd_o, false);
  }
  EXPECT_EQ(echoed, "echo");
}

}  // namespace
}  // namespace blockterm
