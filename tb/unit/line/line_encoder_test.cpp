#include "line/line_encoder.hpp"

#include <gtest/gtest.h>

#include "support/text.hpp"
#include "unit/line/rules_for.hpp"

namespace blockterm {
namespace {

LineEncoder encoder(const std::string& settings, Sender sender = Sender::Host) {
  return {rules_for("td822 " + settings), sender};
}

TEST(LineEncoder, KnowsTheCheckOfTheBlockItEnds) {
  struct Row {
    std::string settings;
    std::vector<std::string> bursts;
    std::string check;
  };
  const std::string multipoint = "procedure=multipoint";
  const std::string ebcdic = "procedure=ibm3270 code=ebcdic";
  for (const Row& row : std::vector<Row>{
           {multipoint, {"<EOT>1As<SOH>1A<STX>HELLO<ETX>"}, "3"},
           {multipoint, {"<SOH>9<SOH>1", "A<STX>HEL", "LO<ETX>"}, "3"},
           {multipoint, {"<SOH>1A<ENQ><STX>A<ETX>"}, "B"},
           {multipoint, {"<STX>lost<EOT><STX>A<ETX>"}, "B"},
           {multipoint, {"<STX>HI<ETX><STX>", "<STX>A<ETX>"}, "B"},  // a check that equals STX
           {multipoint, {"<STX>A<SYN><ETX>"}, "T"},
           {multipoint, {"<STX>A<ENQ><ETX>"}, "G"},
           {"line=sync", {"<STX>A<SYN><ETX>"}, "B"},
           {"procedure=switched", {"<STX>lost<ENQ>", "<STX>A<ETX>"}, "B"},
           {"procedure=ibm2260", {"<STX>lost<SOH>1A@", "<STX>A<ETX>"}, "B"},
           {"procedure=ibm3270", {"<SOH>A<SOH><ETB>"}, "W"},
           {"procedure=ibm3270", {"<STX>first<US><BCC>", "A<ETX>"}, "B"},
           {"procedure=ibm3270", {"<STX>first<US>", "<EOT>  <ENQ><STX>A<ETX>"}, "B"},
           {ebcdic, {"<x02>HE<SYN><xD3>LO<ETX>"}, "<VT>E"},
           {ebcdic, {"<STX>first<US><STX><EOT>HELLO<ETX>"}, "<VT>E"},
       }) {
    LineEncoder line = encoder(row.settings);
    for (const std::string& burst : row.bursts) line.encode(parse_text(burst));
    EXPECT_EQ(printable(codes_of(line.encode(parse_text("<BCC>")))), row.check) << row.bursts[0];
  }
}

TEST(LineEncoder, ABadCheckIsWrongAndNeverEot) {
  for (char c = ' '; c < 0x7F; ++c) {
    for (const char other : {'@', ' '}) {
      Text text = plain_text(std::string{'\x02', c, other, '\x03'});
      text.push_back({Piece::Kind::BadBcc});
      const char check = encoder("line=async").encode(text).back().code;
      EXPECT_TRUE(check != (c ^ other ^ 0x03) && check != 0x04) << c;
    }
  }
}

TEST(LineEncoder, TheTerminalSendsNoIntermediateBlocks) {
  const Burst burst =
      encoder("procedure=ibm3270", Sender::Terminal).encode(parse_text("<STX><US>A<ETX><BCC>"));
  EXPECT_EQ(burst.back().code, 0x1F ^ 'A' ^ 0x03);
}

TEST(LineEncoder, SpoilsOnlyTheNextCharacter) {
  std::string faults;
  for (const LineChar& each : encoder("line=async").encode(parse_text("A<PE><2*B><FE><BCC>"))) {
    faults += each.bad_parity ? 'p' : each.bad_stop ? 'f' : '.';
  }
  EXPECT_EQ(faults, ".p.f");
}

}  // namespace
}  // namespace blockterm
