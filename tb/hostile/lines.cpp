#include "hostile/lines.hpp"

#include "support/errors.hpp"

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

Vocabulary stream() {
  return {{"<FF>", "<DC1>", "<US>AB<RS>", "<HT>", "<VT>", "<CR>", "<ESC>W", "<ESC>C", "<ESC>:",
           "<ESC>!", "<ESC>%", "<ESC>L", "<ESC>M", "<ESC>?", "<ESC>(", "<ESC>)", "<ESC>;"},
          {Key::Xmt, Key::Xmt, Key::Rcv, Key::Local, Key::Break, Key::Error, Key::Reset},
          "<ESC>X<FF>"};
}

// Its codes from 60 hex up are written as the letters that they are on the line.
Vocabulary m46() {
  return {{"}", "p", "yAB", "z", "{", "v", "f", "e", "u", "d", "t", "s", "<LF>", "<HT>", "<ETX>"},
          {Key::Xmt, Key::Print, Key::HereIs, Key::Clear, Key::Tab, Key::Remote},
          "pv"};
}

std::vector<Dialogue> multipoint() {
  const std::string message = "<SOH>1A<STX>~<ETX><BCC>";
  const std::string to_others = "<SOH>2B0<STX>~<ETX><BCC>";
  return {{"<EOT>1Ap<ENQ>", "<ACK>"},        {"<EOT>1Ap<ENQ>", "<NAK>", "<ACK>"},
          {"<EOT>1Gp<ENQ>", "<ACK>"},        {"<EOT>1Aq<ENQ>", message, message, "<EOT>"},
          {"<EOT>1As" + message, to_others}, {"<EOT>1At" + message},
          {"<EOT>2Bt" + to_others},          {"<EOT>1Ag" + message},
          {"<EOT><NUL><NUL><BEL>"}};
}

std::vector<Dialogue> point_to_point() {
  const std::string message = "<STX>~<ETX><BCC>";
  return {{"<ENQ>", message, "<ENQ>", "<SOH>0" + message, "<EOT>"},
          {"<EOT>", "<ENQ>", message, message},
          {"<ENQ>", "<STX>~<ENQ>", message},
          {"<ACK>", "<ACK>"},
          {"<ACK>", "<NAK>", "<ACK>"},
          {"<NAK>", "<DLE><EOT>"}};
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

std::vector<Dialogue> multiplexor() {
  return {{"<SOH>1pA<STX><ETX><BCC>", "<NAK>", "<ACK>"},
          {"<SOH>1qA<STX>1~<ETX><BCC>", "<SOH>1sA<STX>2~<ETX><BCC>"},
          {"<SOH>1qA<STX>0~<ETX><BCC>"},
          {"<SOH>1tB<STX>4~<ETX><BCC>"}};
}

std::vector<Dialogue> sanders(const std::string& check) {
  const std::string message = "<STX>~<ETX>" + check;
  return {{"<EOT><SOH>1<HT> ", "<ACK>"},
          {"<EOT><SOH>1<HT> ", "<NAK>", "<ACK>"},
          {"<EOT><SOH>1<HT>@", message, message}};
}

std::vector<Dialogue> m46_dialogues() {
  return {{"~", "<ENQ>"}, {"l~", "m"}, {"n~o"}, {"}~<ETX>ij", "p"}, {"}~<ETX>i`", "<x7E>p"}};
}

// Each procedure at the highest rate, on a start-stop line and on a clocked one.
std::vector<std::string> both_lines(const std::string& procedure, const std::string& more = "") {
  const std::string settings = "baud=64000 procedure=" + procedure;
  return {settings, settings + " line=sync " + more};
}

std::vector<std::string> b9351_lines(const std::string& procedure, const std::string& more = "") {
  std::vector<std::string> variants = both_lines(procedure, more);
  variants.push_back(variants.front() + " block-check=off");
  return variants;
}

std::vector<Line> make_lines() {
  const std::string groups = "multipoint group-select=g group-poll=1G";
  const std::vector<Enquiry> bid = {{"<ENQ>", {"<ACK>", "<NAK>"}}, {"<EOT>", {""}}};
  // Any monitor may answer the poll. A message to all of them then takes them out of Send.
  const std::vector<Enquiry> poll_monitors = {
      {"<SOH>1pA<STX><ETX><BCC>", {"<EOT>", "<SOH>1pA<STX>"}},
      {"<SOH>1qA<STX>0<FF><ETX><BCC>", {"<ACK>"}}};
  const std::vector<Enquiry> answer_back = {{"<ENQ>", {"HERE"}}};
  const std::vector<std::string> m46_variants = {
      "answer-back=HERE printer=adapter", "answer-back=HERE receive-parity=even duplex=half"};
  return {
      {"multipoint", "td822", both_lines(groups, "xmno=01"), td820(), multipoint()},
      {"point-to-point", "td822", both_lines("point-to-point", "xmno=01"), td820(),
       point_to_point(), bid},
      {"switched", "td822", both_lines("switched"), td820(), point_to_point(), bid},
      {"ibm2260", "td822", both_lines("ibm2260"), td820(), ibm2260()},
      {"ibm3270", "td822", both_lines("ibm3270", "code=ebcdic aid=on"), td820(), ibm3270()},
      {"td830", "td830", both_lines(groups, "buffer=1200"), td830(), multipoint()},
      {"b9351-multipoint", "b9351", b9351_lines(groups, "xmno=01"), stream(), multipoint()},
      {"b9351-point-to-point", "b9351", b9351_lines("point-to-point"), stream(), point_to_point(),
       bid},
      {"b9351-switched", "b9351", b9351_lines("switched"), stream(), point_to_point(), bid},
      {"b9351-multiplexor", "b9351", both_lines("multiplexor", "monitors=4"), stream(),
       multiplexor(), poll_monitors},
      {"sanders620-response", "sanders620", both_lines("response"), stream(), sanders("<BCC>")},
      {"sanders620-non-response", "sanders620", both_lines("non-response"), stream(), sanders("")},
      // Two characters of fill end a cursor address that the noise has left open.
      {"m46", "m46", m46_variants, m46(), m46_dialogues(), answer_back, "<NUL><NUL>"},
  };
}

}  // namespace

const Line& line_named(std::string_view name) {
  static const std::vector<Line> lines = make_lines();
  std::string names;
  for (const Line& line : lines) {
    if (line.name == name) return line;
    names += " " + line.name;
  }
  throw InputError("unknown line '" + std::string(name) + "'; the lines are" + names);
}

}  // namespace blockterm::hostile
