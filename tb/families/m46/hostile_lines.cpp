// The line on which the M46-102 is attacked.
#include "families/m46/kit.hpp"
#include "hostile/lines.hpp"

namespace blockterm::hostile {
namespace {

// Its codes from 60 hex up are written as the letters that they are on the line.
Vocabulary vocabulary() {
  return {{"}", "p", "yAB", "z", "{", "v", "f", "e", "u", "d", "t", "s", "<LF>", "<HT>", "<ETX>"},
          {Key::Xmt, Key::Print, Key::HereIs, Key::Clear, Key::Tab, Key::Remote},
          "pv"};
}

std::vector<Dialogue> dialogues() {
  return {{"~", "<ENQ>"}, {"l~", "m"}, {"n~o"}, {"}~<ETX>ij", "p"}, {"}~<ETX>i`", "<x7E>p"}};
}

}  // namespace

std::vector<Line> m46_lines() {
  Line line{
      "m46",
      "m46",
      {"answer-back=HERE printer=adapter", "answer-back=HERE receive-parity=even duplex=half"},
      vocabulary(),
      dialogues()};
  line.enquiries = {{"<ENQ>", {"HERE"}}};
  line.abort = "<NUL><NUL>";  // ends a cursor address that the noise has left open
  line.read_back = "i}jp";
  return {line};
}

}  // namespace blockterm::hostile
