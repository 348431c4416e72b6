// What each stroke does: mode keys, CTRL sequences, editing keys, characters and key programming.
#pragma once

#include <optional>
#include <string>
#include <utility>
#include <vector>

#include "families/td/golden/station.hpp"
#include "golden/procedure.hpp"
#include "terminal/keys.hpp"

namespace blockterm::golden {

class Keyboard {
 public:
  // The strokes that a key stands for now.
  std::vector<Key> strokes_of(Key key, const Station& station) const;

  // The result is what the line procedure must be told.
  std::optional<Operation> stroke(Key key, Station& station);

  bool in_control() const { return sequence_ || control_lock_; }
  void drop_sequence() { sequence_.reset(); }
  Request take_request() { return std::exchange(request_, {}); }
  std::optional<Job> take_job() { return std::exchange(job_, std::nullopt); }
  bool shows_status() const { return shows_status_; }

 private:
  enum class Programming { No, AwaitsKey, AwaitsStrokes, DropsStrokes };

  void program(Key key, Scratchpad& scratchpad);
  void character(char c, Station& station);
  void control_key(const std::optional<std::string>& sequence, Station& station);

  std::optional<std::string> sequence_;  // what has followed CTRL
  bool control_lock_ = false;
  bool registers_open_ = false;
  bool shows_status_ = false;
  Programming programming_ = Programming::No;
  Request request_;
  std::optional<Job> job_;
};

}  // namespace blockterm::golden
