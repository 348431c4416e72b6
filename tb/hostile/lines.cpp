#include "hostile/lines.hpp"

#include "kit/family_kit.hpp"
#include "support/errors.hpp"

namespace blockterm::hostile {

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

std::vector<Enquiry> bid() { return {{"<ENQ>", {"<ACK>", "<NAK>"}}, {"<EOT>", {""}}}; }

std::vector<std::string> both_lines(const std::string& procedure, const std::string& more) {
  const std::string settings = "baud=64000 procedure=" + procedure;
  return {settings, settings + " line=sync " + more};
}

const Line& line_named(std::string_view name) {
  static const std::vector<Line> lines = [] {
    std::vector<Line> all;
    for (const FamilyKit& kit : family_kits()) {
      for (const Line& line : kit.hostile_lines()) all.push_back(line);
    }
    return all;
  }();
  std::string names;
  for (const Line& line : lines) {
    if (line.name == name) return line;
    names += " " + line.name;
  }
  throw InputError("unknown line '" + std::string(name) + "'; the lines are" + names);
}

}  // namespace blockterm::hostile
