// From key switches to strokes: shift, the numeric keypad, two-key rollover and repeat.
#pragma once

#include <optional>
#include <vector>

#include "terminal/terminal.hpp"

namespace blockterm::golden {

// How often a key has acted again after being held for this long.
int repeats_within(Key key, Duration held);

// Both functions return the strokes that result.
class KeyEncoder {
 public:
  std::vector<Key> move(Key key, bool down);
  std::vector<Key> wait(Duration duration);

 private:
  struct Held {
    Key key;
    Key code;
  };

  Key code_of(Key key) const;
  std::vector<Key> strike_first();

  bool shift_ = false;
  bool shift_lock_down_ = false;
  bool shift_locked_ = false;
  std::vector<Held> held_;           // at most two, in the order they went down
  std::optional<Duration> strobed_;  // for how long the first has, if it still does
};

}  // namespace blockterm::golden
