// The lines on which the B9351 and the Sanders 620 are attacked.
#include "families/stream/kit.hpp"
#include "hostile/lines.hpp"

namespace blockterm::hostile {
namespace {

Vocabulary stream() {
  return {{"<FF>", "<DC1>", "<US>AB<RS>", "<HT>", "<VT>", "<CR>", "<ESC>W", "<ESC>C", "<ESC>:",
           "<ESC>!", "<ESC>%", "<ESC>L", "<ESC>M", "<ESC>?", "<ESC>(", "<ESC>)", "<ESC>;"},
          {Key::Xmt, Key::Xmt, Key::Rcv, Key::Local, Key::Break, Key::Error, Key::Reset},
          "<ESC>X<FF>"};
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

std::vector<std::string> b9351_lines(const std::string& procedure, const std::string& more = "") {
  std::vector<std::string> variants = both_lines(procedure, more);
  variants.push_back(variants.front() + " block-check=off");
  return variants;
}

}  // namespace

std::vector<Line> stream_lines() {
  // Any monitor may answer the poll. A message to all of them then takes them out of Send.
  const std::vector<Enquiry> poll_monitors = {
      {"<SOH>1pA<STX><ETX><BCC>", {"<EOT>", "<SOH>1pA<STX>"}},
      {"<SOH>1qA<STX>0<FF><ETX><BCC>", {"<ACK>"}}};
  return {
      {"b9351-multipoint", "b9351", b9351_lines(kMultipointWithGroups, "xmno=01"), stream(),
       multipoint()},
      {"b9351-point-to-point", "b9351", b9351_lines("point-to-point"), stream(), point_to_point(),
       bid()},
      {"b9351-switched", "b9351", b9351_lines("switched"), stream(), point_to_point(), bid()},
      {"b9351-multiplexor", "b9351", both_lines("multiplexor", "monitors=4"), stream(),
       multiplexor(), poll_monitors},
      {"sanders620-response", "sanders620", both_lines("response"), stream(), sanders("<BCC>")},
      {"sanders620-non-response", "sanders620", both_lines("non-response"), stream(), sanders("")},
  };
}

}  // namespace blockterm::hostile
