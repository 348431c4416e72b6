// What the options in force mean to a golden model's line.
#pragma once

#include <optional>
#include <string>

namespace blockterm::golden {

enum class Discipline { Multipoint, PointToPoint, Switched, Ibm2260, Ibm3270 };

struct LineBehaviour {
  Discipline discipline = Discipline::Multipoint;
  bool synchronous = false;
  bool ebcdic = false;
  bool has_check = true;  // else a block ends at ETX, and is always good
  char poll = 'p';
  char select = 'q';
  std::string address;
  std::optional<char> group_select;
  std::optional<std::string> group_poll;
  std::string numbers;  // the two transmission numbers, or none
  char poll_address = 0;
  char select_address = 0;
  char device_address = 0;
  std::string aid;  // what a 3270 message carries before its text
};

}  // namespace blockterm::golden
