// The statements of a scenario's case, as docs/scenarios.md describes them, to and from their text.
#pragma once

#include <string>
#include <string_view>
#include <variant>
#include <vector>

#include "line/scenario_text.hpp"
#include "terminal/terminal.hpp"

namespace blockterm {
namespace statement {

struct Host {
  Text text;
};
struct Reply {  // `silent` is a reply of nothing
  Text text;
};
struct Send {
  Text text;
};
struct Collect {
  Text text;
};
struct Printed {
  Text text;
};
struct Swipe {
  Text text;
};
struct Record {  // drives and records count from 1
  enum class Holds { Data, Mark, End };

  int drive;
  int number;
  Holds holds;
  Text text;
};
struct Type {
  Text text;
};
struct Strike {  // `key`
  std::vector<Key> keys;
};
struct Hold {
  Key key;
  Duration duration;
};
struct Move {  // `press` and `release`
  std::vector<Key> keys;
  bool down;
};
struct Switch {
  std::vector<Setting> settings;
};
struct Wait {
  Duration duration;
};
struct Row {  // rows and columns count from 1
  int row;
  Text text;
};
struct Video {
  int row;
  Text pattern;
};
struct Cursor {
  int column;
  int row;
};
struct LampIs {
  Lamp lamp;
  bool on;
};
struct Alarms {
  int count;
};

}  // namespace statement

using Statement =
    std::variant<statement::Host, statement::Reply, statement::Send, statement::Collect,
                 statement::Type, statement::Strike, statement::Hold, statement::Move,
                 statement::Switch, statement::Wait, statement::Row, statement::Video,
                 statement::Cursor, statement::LampIs, statement::Alarms, statement::Printed,
                 statement::Swipe, statement::Record>;

template <typename... Kinds>
bool is_one_of(const Statement& statement) {
  return (std::holds_alternative<Kinds>(statement) || ...);
}

// One line of a scenario, which parse_statement reads back.
std::string to_string(const Statement& statement, const CharacterSet& set = usascii());

// As `wait` takes it, in the largest unit that is exact.
std::string to_string(Duration duration);

// The strokes for one character of `type`. A control character may take CTRL H.
std::vector<Key> keys_that_type(char c, const Model& model);

// True for a statement that only looks at the terminal.
bool is_check(const Statement& statement);

}  // namespace blockterm
