// A host that we did not write: SIMH's 16-bit Interdata runs the five sample routines of the
// M46-102's manual on a PASLA line, against the RTL terminal.
#include <fmt/core.h>

#include <map>
#include <vector>

#include "interop/outside.hpp"
#include "output/output_file.hpp"

namespace blockterm {
namespace {

struct Instruction {
  std::string label;
  std::string mnemonic;
  std::string operands;  // in hex; a label may follow @
};

// Registers: 0 and 1 the receive and transmit devices, 2 and F returns, 8 TAB, 9 STAT, B CHAR.
// The link carries no parity, so the manual's calls of PARCHK are left out.
const std::vector<Instruction> kProgram = {
    {"MAIN", "LHI", "0,10"},
    {"", "LHI", "1,11"},
    {"", "LHI", "B,7F"},  // a rub-out, to wait for the terminal
    {"", "BAL", "2,@OUTCHR"},
    {"KEYS", "BAL", "F,@INPUT"},  // until the XMIT key
    {"", "CLHI", "B,6A"},
    {"", "BTC", "3,@KEYS"},
    {"", "LHI", "8,70C"},  // column 7 of line 12
    {"", "BAL", "F,@SETCSR"},
    {"", "LHI", "B,2A"},
    {"", "BAL", "2,@OUTCHR"},

    // Appendix 4
    {"", "LHI", "B,6D"},
    {"", "BAL", "2,@OUTCHR"},
    {"WAIT4", "SSR", "1,9"},
    {"", "BTBS", "8,@WAIT4"},
    {"", "OC", "0,@NEREAD"},
    {"", "BAL", "F,@READ"},
    {"", "LHR", "8,B"},
    {"", "BAL", "F,@READ"},
    {"", "EXBR", "8,8"},
    {"", "OHR", "8,B"},
    {"", "NHI", "8,7F7F"},
    {"", "XHI", "8,7F7F"},

    {"", "STH", "8,400"},
    {"", "BAL", "F,@RESCRN"},
    {"", "LHI", "B,7F"},  // a rub-out, to see the release leave
    {"", "BAL", "2,@OUTCHR"},
    {"END", "BFC", "0,@END"},
    {"STATER", "BFC", "0,@STATER"},

    // Appendix 1
    {"INPUT", "OC", "0,@TREAD"},
    {"READ", "OC", "0,@SECOND"},
    {"SENS", "SSR", "0,9"},
    {"", "BTC", "4,@STATER"},
    {"", "BTBS", "8,@SENS"},
    {"", "RDR", "0,B"},
    {"", "NHI", "B,7F"},
    {"", "BFCR", "0,F"},

    // Appendix 2
    {"OUTCHR", "OC", "1,@SECOND"},
    {"", "OC", "1,@TWRT"},
    {"SENSE", "SSR", "1,9"},
    {"", "BTBS", "8,@SENSE"},
    {"", "WDR", "1,B"},
    {"", "BFCR", "0,2"},

    // Appendix 3
    {"SETCSR", "LHI", "B,6C"},
    {"", "BAL", "2,@OUTCHR"},
    {"", "EXBR", "B,8"},
    {"", "XHI", "B,7F7F"},
    {"", "BAL", "2,@OUTCHR"},
    {"", "EXBR", "B,B"},
    {"", "BAL", "2,@OUTCHR"},
    {"", "BFCR", "0,F"},

    // Appendix 5, with its buffer at 402
    {"RESCRN", "XHR", "8,8"},
    {"", "LHI", "B,69"},
    {"", "BAL", "2,@OUTCHR"},
    {"", "LHI", "B,7D"},
    {"", "BAL", "2,@OUTCHR"},
    {"", "LHI", "B,6A"},
    {"", "BAL", "2,@OUTCHR"},
    {"WAIT5", "SSR", "1,9"},
    {"", "BTBS", "8,@WAIT5"},
    {"", "OC", "0,@NEREAD"},
    {"LOOP", "SSR", "0,9"},
    {"", "BTC", "4,@STATER"},
    {"", "BTBS", "8,@LOOP"},
    {"", "RDR", "0,B"},
    {"", "NHI", "B,7F"},
    {"", "STB", "B,402(8)"},
    {"", "AIS", "8,1"},
    {"", "CLHI", "B,3"},
    {"", "BTC", "3,@LOOP"},
    {"", "LHI", "B,70"},
    {"", "BAL", "2,@OUTCHR"},
    {"", "BFCR", "0,F"},

    {"SECOND", "DC", "7878"},
    {"TREAD", "DC", "B9B9"},
    {"TWRT", "DC", "ABAB"},
    {"NEREAD", "DC", "A9A9"},
};

int size_of(const Instruction& instruction) {
  const std::string& name = instruction.mnemonic;
  return name.back() == 'R' || name == "BTBS" || name == "AIS" || name == "DC" ? 2 : 4;
}

std::string simh_commands() {
  constexpr int kOrigin = 0x100;
  std::map<std::string, int> labels;
  int address = kOrigin;
  for (const Instruction& each : kProgram) {
    labels[each.label] = address;
    address += size_of(each);
  }
  std::string commands = "set pasl0 8b\natt pas 2346\n";
  address = kOrigin;
  for (const Instruction& each : kProgram) {
    std::string operands = each.operands;
    if (const size_t at = operands.find('@'); at != std::string::npos) {
      operands = fmt::format("{}{:X}", operands.substr(0, at), labels.at(operands.substr(at + 1)));
    }
    commands += each.mnemonic == "DC"
                    ? fmt::format("d -w {:X} {}\n", address, operands)
                    : fmt::format("d -m {:X} {} {}\n", address, each.mnemonic, operands);
    address += size_of(each);
  }
  return commands + fmt::format("break {:X}\nbreak {:X}\nrun {:X}\nex -w 400-406\nquit\n",
                                labels.at("END"), labels.at("STATER"), kOrigin);
}

using Simh = InScratchDirectory;

TEST_F(Simh, RunsTheManualsSampleRoutines) {
  write_file("id16.ini", simh_commands());
  Process simh(on_loopback("timeout 100 stdbuf -oL id16 id16.ini"));
  const std::string address = simh.line_after("Bound to ");
  simh.expect("Listening on port");

  // A key that is struck before the host has chosen echoplex would not be shown.
  write_file("keys", "wait 1s\ntype \"HELLO<ETX>\"\nkey XMT\n");
  Process terminal(blockterm("live --model m46 --headless --connect " + address +
                             " --framing telnet --keys keys --once --screen"));
  EXPECT_TRUE(has(simh.finish(), "400:\t080C\n402:\t4845\n404:\t4C4C\n406:\t4F03\n"));
  const std::string output = terminal.finish();
  EXPECT_TRUE(has(output, "HELLO┘" + std::string(12, '\n') + "       *\n"));
  EXPECT_TRUE(has(output, "status 0"));
}

}  // namespace
}  // namespace blockterm
