// What each stroke does: mode keys, CTRL sequences, editing keys and characters.
#pragma once

#include <optional>
#include <string>

#include "common/keys.hpp"
#include "golden/procedure.hpp"
#include "golden/station.hpp"

namespace blockterm::golden {

class Keyboard {
 public:
  // The result is what the line procedure must be told.
  std::optional<Operation> stroke(Key key, Station& station);

  bool in_control() const { return sequence_ || control_lock_; }
  void drop_sequence() { sequence_.reset(); }

 private:
  void character(char c, Editor& editor);

  std::optional<std::string> sequence_;  // what has followed CTRL
  bool control_lock_ = false;
};

}  // namespace blockterm::golden
