// The lines on which the TD820 and TD830 are attacked.
#include "families/td/kit.hpp"
#include "hostile/lines.hpp"

namespace blockterm::hostile {
namespace {

Vocabulary td820() {
  return {
      {"<FF>", "<DC1>", "<US>AB<RS>", "<GS>  <RS>", "<ESC>W", "<ESC>E", "<ESC>S", "<ESC>T",
       "<ESC>L", "<ESC>M", "<ESC>@", "<ESC>P", "<ESC>J", "<ESC>\"", "<ESC>;", "<ESC>A", "<ESC>U"},
      {Key::Xmt, Key::Xmt, Key::Rcv, Key::Rcv, Key::Rcv, Key::Local, Key::Spcfy, Key::Etx},
      "<FF>"};
}

// Nothing here writes a register: a terminal that was given another address is right to be silent.
Vocabulary td830() {
  Vocabulary words = td820();
  words.commands.insert(words.commands.end(),
                        {"<ESC>$!", "<ESC>&", "<ESC>(", "<ESC>D", "<ESC>>", "<ESC> C", "<ESC> D",
                         "<ESC>RC", "<ESC>RP", "<ESC>RS05", "<ESC>RT008004"});
  words.fresh_page = "<ESC>&<FF><ESC>D";
  return words;
}

std::vector<Dialogue> ibm2260() {
  const std::string message = "<STX>~<ETX><BCC>";
  return {{"<EOT>1A ", "<ACK>"},
          {"<SOH>1A ", "<NAK>", "<STX><EOT>"},
          {"<EOT>1<DEL> ", "<ACK>"},
          {"<EOT>1A@", message, message},
          {"<SOH>1<DEL>@", message}};
}

std::vector<Dialogue> ibm3270() {
  const std::string message = "<STX>~<ETX><BCC>";
  const std::string poll = "    <ENQ>";
  const std::string select = "--  <ENQ>";
  return {{"<EOT>", poll, "<NAK>", "<DLE>1"},
          {"<EOT>", poll, "<DLE>;", "<STX><ENQ>", "<DLE><x3C>"},
          {"<EOT>", poll, "<DLE><x6B>", "<DLE><x70>", "<DLE><x61>"},  // as EBCDIC has them
          {"<EOT>", "  \"\"<ENQ>", message},
          {"<EOT>", select, "<STX>~<ETB><BCC>", "<ENQ>", "<STX>~<US><BCC>~<ETX><BCC>", "<EOT>"},
          {"<EOT>", select, "<STX>~<ENQ>", message, "<DLE><STX>~<DLE><ETX><BCC>"},
          {"<EOT>", "--\"\"<ENQ>", message}};
}

}  // namespace

std::vector<Line> td_lines() {
  return {
      {"multipoint", "td822", both_lines(kMultipointWithGroups, "xmno=01"), td820(), multipoint()},
      {"point-to-point", "td822", both_lines("point-to-point", "xmno=01"), td820(),
       point_to_point(), bid()},
      {"switched", "td822", both_lines("switched"), td820(), point_to_point(), bid()},
      {"ibm2260", "td822", both_lines("ibm2260"), td820(), ibm2260()},
      {"ibm3270", "td822", both_lines("ibm3270", "code=ebcdic aid=on"), td820(), ibm3270()},
      {"td830", "td830", both_lines(kMultipointWithGroups, "buffer=1200"), td830(), multipoint()},
  };
}

}  // namespace blockterm::hostile
