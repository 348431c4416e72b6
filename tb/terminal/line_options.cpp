#include "terminal/line_options.hpp"

#include "terminal/option_builders.hpp"

namespace blockterm::options {
namespace {

constexpr Option::Scope kNotIbm3270 = Option::Scope::NotIbm3270;

// The rate is crystal / ((257 - register 0081) x d), d being the ACIA's divider. Rates that
// 921,600 Hz cannot make within 0.5 % use 1,344,000 Hz.
Choice rate(int baud, int count, int divider_bits, int fast_crystal = 0) {
  return {std::to_string(baud),
          {byte(0x81, 257 - count), field(0x8C, 0, 2, divider_bits), bit(0xA3, 4, fast_crystal)}};
}

}  // namespace

Option line_clocking() {
  return numbered("line", "Start-stop characters with even parity, or clocked ones with odd", 0x80,
                  7, 1, {"async", "sync"});
}

Option line_rate() {
  return choice(
      "baud", "Bits a second; on a synchronous line, the data set's clock",
      {rate(9600, 96, 0), rate(75, 192, 2), rate(110, 131, 2), rate(150, 96, 2), rate(200, 72, 2),
       rate(300, 48, 2), rate(600, 96, 1), rate(1200, 48, 1), rate(1800, 32, 1),
       rate(2000, 42, 1, 1), rate(2400, 24, 1), rate(4800, 12, 1), rate(19200, 48, 0),
       rate(38400, 24, 0), rate(48000, 28, 0, 1), rate(56000, 24, 0, 1), rate(64000, 21, 0, 1)});
}

Option line_address() {
  return characters("address", "AD1 and AD2", "1A", {0x89, 0x8A}, kNotIbm3270);
}

Option group_select() {
  return characters("group-select", "The group's select character", "off", {0x8B}, kNotIbm3270);
}

Option group_poll() {
  return characters("group-poll", "The group's poll address", "off", {0x8E, 0x8F}, kNotIbm3270);
}

Option transmission_numbers() {
  return choice("xmno", "The two transmission numbers",
                {{"off", {bit(0x88, 6, 0)}},
                 {"01", {bit(0x88, 6, 1), bit(0x88, 1, 0)}},
                 {"@A", {bit(0x88, 6, 1), bit(0x88, 1, 1)}}});
}

}  // namespace blockterm::options
