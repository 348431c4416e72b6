// The lines that are attacked: for each, the terminal, what its host might say, and how that host
// recovers. All text is scenario text, in which ~ stands for random message text.
#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "terminal/keys.hpp"

namespace blockterm::hostile {

// The host's side of a valid exchange, one transmission each.
using Dialogue = std::vector<std::string>;

// A transmission, and the ways in which the answer may start.
struct Enquiry {
  std::string text;
  std::vector<std::string> answers;
};

// What a family of terminals understands, whatever the procedure.
struct Vocabulary {
  std::vector<std::string> commands;  // for message text
  std::vector<Key> keys;              // that the operator strikes during the noise
  std::string fresh_page;             // empties the page, whatever its modes
};

struct Line {
  std::string name;
  std::string model;
  std::vector<std::string> variants;  // settings; the seed chooses one
  Vocabulary vocabulary;
  std::vector<Dialogue> dialogues;
  std::vector<Enquiry> enquiries{};  // in place of HostStation's poll, if there are any
  std::string abort = "<EOT>";       // what the host sends when it has timed out
  // Without a line procedure: what follows a text and its ETX to have both sent back.
  std::string read_back{};
};

// For the procedures that several families have.
constexpr const char* kMultipointWithGroups = "multipoint group-select=g group-poll=1G";
std::vector<Dialogue> multipoint();
std::vector<Dialogue> point_to_point();
std::vector<Enquiry> bid();

// Variants: the procedure at the highest rate, on a start-stop line and, with `more`, a clocked
// one.
std::vector<std::string> both_lines(const std::string& procedure, const std::string& more = "");

// Among the lines of every family. Throws InputError with the valid names.
const Line& line_named(std::string_view name);

}  // namespace blockterm::hostile
