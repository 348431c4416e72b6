// The printer that a control's monitors share. It takes their prints in the order of asking, and is
// the one part of the model that takes time.
#pragma once

#include <chrono>
#include <cstddef>
#include <deque>
#include <optional>
#include <string>

namespace blockterm::golden::stream {

using Seconds = std::chrono::duration<double>;

class Printer {
 public:
  explicit Printer(int baud);

  void request(size_t seat, std::string text);
  // Whether the seat's print is running or waiting.
  bool serves(size_t seat) const;
  // The seat's print gets no further than it is, except to end a line that it has begun.
  void interrupt(size_t seat);

  void run_for(Seconds time);
  // Runs until it has begun this many characters since power-on.
  void run_to(size_t characters);
  // Runs to the end, and returns what has been printed since the last call.
  std::string finish();

 private:
  struct Job {
    std::optional<size_t> seat;  // none once it is interrupted
    std::string text;
    size_t begun = 0;
  };

  void begin_character(Job& job);

  Seconds lead_;  // from the start of a print to its first character
  Seconds character_time_;
  std::deque<Job> jobs_;
  Seconds elapsed_{};  // in the first job
  size_t begun_ = 0;
  std::string paper_;
};

}  // namespace blockterm::golden::stream
