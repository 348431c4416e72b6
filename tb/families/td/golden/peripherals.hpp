// The queue of jobs and the devices that serve it, and a card that waits for its secret digits.
// Jobs take no time, so between calls only one that waits for a shared device is left.
#pragma once

#include <deque>
#include <optional>
#include <string>
#include <utility>
#include <variant>
#include <vector>

#include "families/td/golden/job.hpp"
#include "families/td/golden/station.hpp"
#include "terminal/peripheral_options.hpp"

namespace blockterm::golden {

class Peripherals {
 public:
  // What a function below returns is a message with which the terminal must enter Transmit.
  using Message = std::optional<Transmission>;
  // What is to be transmitted when the jobs are done: the page of the cursor or pointer, or a text.
  using Result = std::variant<std::monostate, Source, std::string>;

  void configure(const PeripheralOptions& options) { options_ = options; }

  // Jobs for devices that are not fitted are left out. The others occupy the station at once.
  void add(const std::vector<Job>& jobs, Station& station);
  // Call after each event on the line, which may acknowledge a file's page or end the file.
  void follow_line(Station& station);
  void transmit_afterwards(Result result) { result_ = std::move(result); }
  // Runs all the jobs that can run.
  Message work(Station& station);

  Message swipe(const Stripe& stripe, Station& station);
  // A key while a card waits for its digits.
  Message stroke(Key key, Station& station);
  void local_key(Station& station);
  // Keeps only the paper and the tapes.
  void restart();

  bool has_jobs() const { return !jobs_.empty(); }
  bool hides_cursor() const { return has_jobs() && !jobs_.front().prints(); }
  std::string take_printed() { return std::exchange(paper_, {}); }
  TapeDrives& drives() { return drives_; }
  // About how long real devices would have taken since power-on.
  Duration time_worked() const { return time_worked_; }

 private:
  bool is_fitted(const Job& job) const;
  bool must_wait(const Job& job) const;
  bool print(const Job& job, const Editor& editor);
  bool use_tape(const Job& job, Display& display);
  void run(const Job& job, Station& station);

  PeripheralOptions options_;
  std::deque<Job> jobs_;
  Result result_;
  std::optional<Job> file_;          // to be run again when its last page is acknowledged
  std::optional<std::string> card_;  // while it waits for digits
  size_t digits_left_ = 0;
  std::string paper_;
  TapeDrives drives_;
  Duration time_worked_{};
};

}  // namespace blockterm::golden
