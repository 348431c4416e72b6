// Shows how far a piece of work has come, on the status line, once it has lasted two seconds.
// Where standard error is no terminal, it does nothing.
#pragma once

#include <condition_variable>
#include <mutex>
#include <string>
#include <thread>

namespace blockterm {

class Progress {
 public:
  // `state` is such as "3 of 40 cases". The line adds the time that has passed.
  explicit Progress(std::string state);
  Progress(const Progress&) = delete;
  Progress& operator=(const Progress&) = delete;
  // Clears the line.
  ~Progress();

  // Cheap, and safe from any thread.
  void update(std::string state);

 private:
  void draw_until_ended();

  std::mutex mutex_;
  std::condition_variable ending_;
  bool ended_ = false;
  std::string state_;
  std::thread drawer_;  // so that the time goes on within one long step
};

}  // namespace blockterm
