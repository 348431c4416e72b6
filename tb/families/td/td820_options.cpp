// The TD820's field-engineering adjustments and switches.
#include <utility>

#include "families/td/options.hpp"
#include "terminal/character_set.hpp"
#include "terminal/line_options.hpp"
#include "terminal/option_builders.hpp"

namespace blockterm::options {
namespace {

using Scope = Option::Scope;

Choice procedure(std::string name, int point_to_point, int switched, int look_alike,
                 std::vector<Setting> implies = {}) {
  std::vector<Bits> bits = {bit(0x80, 6, point_to_point), field(0xA3, 0, 2, look_alike)};
  if (point_to_point != 0) bits.push_back(bit(0x88, 7, switched));  // otherwise it means nothing
  return {std::move(name), std::move(bits), std::move(implies)};
}

Option compat() {
  return choice("compat", "Preset for an older terminal's network; other options override it",
                {{"none", {}},
                 {"b9352",
                  {},
                  {{"xmt-range", "cursor-to-etx"},
                   {"forms-xmt-range", "whole-form"},
                   {"vt", "set-tab"},
                   {"dc1", "clear-line"},
                   {"dc2", "space-right"},
                   {"ff-clears-tabs", "on"},
                   {"print-code", "esc-4"},
                   {"upper-case-only", "on"}}},
                 {"b9353",
                  {},
                  {{"xmt-range", "cursor-to-gs"},
                   {"forms-xmt-range", "whole-form"},
                   {"lf", "new-line"},
                   {"upper-case-only", "on"}}},
                 {"td700-dl1",
                  {},
                  {{"xmt-range", "home-to-cursor"},
                   {"forms-xmt-range", "whole-form"},
                   {"stx-clears", "on"},
                   {"store-etx", "off"},
                   {"delimiters", "[]"},
                   {"dc2", "forms"},
                   {"store-cr", "off"},
                   {"upper-case-only", "on"}}},
                 {"td700",
                  {},
                  {{"xmt-range", "home-to-cursor"},
                   {"forms-xmt-range", "home-to-cursor"},
                   {"delimiters", "{}"},
                   {"dc2", "forms"},
                   {"tabs", "fixed"},
                   {"store-cr", "off"},
                   {"lf-after-cr", "obey"},
                   {"print-code", "dle-p"},
                   {"store-etx", "off"}}}});
}

Option charset() {
  std::vector<Choice> choices;
  for (const CharacterSet& set : character_sets()) {
    choices.push_back({set.name, {byte(kCharsetRegister, static_cast<int>(choices.size()))}});
    if (set.capitals_only) choices.back().implies = {{"upper-case-only", "on"}};
  }
  return choice("charset", "Character set; katakana is that of td823 and td824", choices);
}

std::vector<Option> line_options() {
  return {
      choice("procedure", "Line procedure",
             {procedure("multipoint", 0, 0, 0), procedure("point-to-point", 1, 0, 0),
              procedure("switched", 1, 1, 0), procedure("ibm2260", 0, 0, 1),
              procedure("ibm3270", 0, 0, 2, {{"line", "sync"}})}),
      line_clocking(),
      line_rate(),
      line_address(),
      group_select(),
      group_poll(),
      transmission_numbers(),
      characters("poll-address", "3270 control unit address for polls", "<SP>", {0x8A},
                 Scope::Ibm3270),
      characters("select-address", "3270 control unit address for selects", "-", {0x89},
                 Scope::Ibm3270),
      characters("device-address", "3270 device address", "<SP>", {0x8B}, Scope::Ibm3270),
      numbered("code", "3270 line code", 0xA3, 2, 1, {"ascii", "ebcdic"}),
      off_on("aid", "3270 messages carry the three AID bytes", 0xA3, 3),
      numbered("interface", "A data set, or a direct line on which the terminal hears itself", 0xA3,
               5, 2, {"rs232", "tdi", "bdi"}),
      choice("internal-cts", "Make clear-to-send inside, cts-delay after RTS or after CTS",
             {{"off", {bit(0x88, 4, 0)}},
              {"after-rts", {bit(0x88, 4, 1), bit(0xA2, 6, 0)}},
              {"after-cts", {bit(0x88, 4, 1), bit(0xA2, 6, 1)}}}),
      choice("cts-delay", "Milliseconds of the internal clear-to-send",
             {cts_delay(15), cts_delay(50), cts_delay(200), cts_delay(265)}),
      off_on("circuit-111", "Level of CCITT 111, rate select, and of 126, frequency select", 0x88,
             2),
      off_on("circuit-116", "Level of CCITT 116, select standby", 0x88, 3),
      as_switch(numbered("speed-dial", "Rate select switch; overrides baud and the circuits", 0xA4,
                         0, 3, {"off", "1", "2", "3", "4", "5", "6", "7"})),
  };
}

std::vector<Option> text_options() {
  return {
      choice("store-cr", "CR and RETURN leave their symbol in the page",
             {{"on", {bit(0xA0, 4, 1), bit(0xA0, 6, 1)}},
              {"off", {bit(0xA0, 4, 0), bit(0xA0, 6, 0)}}}),
      on_off("store-etx", "A received ETX leaves its symbol in the page", 0x96, 4),
      numbered("lf", "What LF does", 0x92, 0, 1, {"line-feed", "new-line"}),
      numbered("lf-after-cr", "LF straight after CR", 0xA1, 2, 1, {"ignore", "obey"}),
      choice("dc1", "What DC1 does",
             {{"hold-receive", {bit(0x80, 3, 1)}}, {"clear-line", {bit(0x80, 3, 0)}}}),
      choice("dc2", "What DC2 does",
             {{"none", {bit(0xA1, 0, 1)}},
              {"space-right", {bit(0xA1, 0, 0), bit(0x96, 0, 1)}},
              {"forms", {bit(0xA1, 0, 0), bit(0x96, 0, 0)}}}),
      choice("vt", "What VT does", {{"none", {bit(0xA1, 1, 1)}}, {"set-tab", {bit(0xA1, 1, 0)}}}),
      off_on("ff-clears-tabs", "FF also clears the variable tab stops", 0x96, 1),
      off_on("soh-clears", "A message with a heading clears the page first", 0x80, 5),
      off_on("stx-clears", "Every message clears the page first", 0xA1, 3),
      off_on("hold-receive", "Stay in Receive after every message", 0x9B, 3),
      numbered("print-code", "An older terminal's print command", 0xA2, 4, 2,
               {"none", "dle-p", "esc-4"}),
      off_on("upper-case-only", "Lower-case lockout from power-on", 0x92, 6),
      choice("tabs", "Tab stops", {{"variable", {bit(0x96, 5, 1)}}, {"fixed", {bit(0x96, 5, 0)}}}),
      off_on("tab-identifier", "TAB leaves its symbol, which shortens transmission", 0x96, 6),
      characters("delimiters", "Received characters that stand for US and RS", "<US><RS>",
                 {0x86, 0x87}, Scope::Always),
      off_on("field-overflow-inhibit", "Typing stays in a full field", 0x92, 4),
      numbered("xmt-range", "What XMT sends outside forms", 0xA2, 0, 2,
               {"standard", "cursor-to-etx", "home-to-cursor", "cursor-to-gs"}),
      numbered("forms-xmt-range", "What XMT sends of a form", 0xA2, 2, 2,
               {"standard", "whole-form", "home-to-cursor"}),
  };
}

std::vector<Option> console_options() {
  return {
      charset(),
      numbered("video", "A board's video signal; the simulator's window and PNG stay VGA", 0xA4, 3,
               1, {"vga", "rs170"}),
      numbered("refresh", "Fields a second of a board's RS-170 video", 0xA4, 4, 1, {"60", "50"}),
      on_off("cursor-blink", "The cursor blinks", 0x92, 1),
      numbered("keyboard", "A terminal with no keyboard only receives", 0xA1, 4, 1,
               {"fitted", "none"}),
      as_switch(off_on("security-lock", "The keyboard's lock", 0xA1, 5)),
      as_switch(off_on("saturation", "Maintenance: show $ in every cell", 0xA1, 6)),
      as_switch(off_on("parity-defeat", "Maintenance: accept any parity", 0x80, 0)),
      as_switch(off_on("monitor", "Maintenance: show every message and never transmit", 0xA1, 7)),
  };
}

Choice printer(std::string name, int fitted, int interface) {
  return {std::move(name), {bit(0xA6, 0, fitted), field(0x9B, 6, 2, interface)}};
}

// The TD830's register knows 110 and 300; a strap overrides it with the other rates.
Choice printer_rate(int baud, int strap) {
  return {std::to_string(baud), {bit(0x9B, 0, baud == 300 ? 1 : 0), field(0xA6, 1, 3, strap)}};
}

// The terminal does not read register 00BE; the bench's devices do.
std::vector<Option> peripheral_options() {
  return {
      choice("printer", "The printer that is fitted",
             {printer("none", 0, 0), printer("b9354", 1, 0), printer("a9249", 1, 1),
              printer("tc4001", 1, 2)}),
      choice("printer-baud", "Bits a second to the B9354",
             {printer_rate(110, 0), printer_rate(150, 1), printer_rate(200, 2),
              printer_rate(300, 0), printer_rate(600, 3), printer_rate(1200, 4),
              printer_rate(2400, 5), printer_rate(4800, 6), printer_rate(9600, 7)}),
      off_on("printer-cr-delay", "Wait 256 ms after each line on the B9354", 0x9B, 2),
      off_on("printer-extended-line", "Rows do not end the TC4001's lines", 0x9B, 5),
      numbered("tape", "The tape controller that is fitted", 0xA6, 4, 2,
               {"none", "cassette", "mini-disk"}),
      off_on("card-reader", "A magnetic card reader is fitted", 0xA6, 6),
      as_switch(numbered(
          "printer-state",
          "Bench: the printer is free, another terminal's, not ready, or never acknowledges", 0xBE,
          0, 2, {"ready", "in-use", "off-line", "jammed"})),
      as_switch(numbered(
          "tape-state",
          "Bench: the controller is free or another terminal's, or the tapes are out or read-only",
          0xBE, 2, 2, {"ready", "in-use", "missing", "read-only"})),
  };
}

}  // namespace

Choice cts_delay(int milliseconds) {
  return {std::to_string(milliseconds),
          {byte(0x82, milliseconds & 0xFF), bit(0xA3, 7, milliseconds >> 8)}};
}

std::vector<Option> td820_table() {
  std::vector<Option> all = {compat()};
  for (const auto& group :
       {line_options(), text_options(), console_options(), peripheral_options()}) {
    all.insert(all.end(), group.begin(), group.end());
  }
  return all;
}

}  // namespace blockterm::options
