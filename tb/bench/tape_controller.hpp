// The tape controller and its two drives, on the pins of docs/peripherals.md. It throws
// CheckFailure when the terminal breaks the handshake.
#pragma once

#include <cstdint>
#include <string>
#include <tuple>

#include "terminal/peripheral_options.hpp"
#include "terminal/tape.hpp"

namespace blockterm {

class TapeController {
 public:
  enum class Command { Write, Read, WriteMark, Backspace, Rewind, SearchRecords, SearchMarks };

  struct Inputs {
    bool go = false;
    Command command{};
    int drive = 0;
    int number = 0;  // three BCD digits
    bool ack = false;
    char data = 0;

    auto order() const { return std::tie(command, drive, number); }
  };

  struct Outputs {
    bool done = false;
    TapeStatus status{};
    bool strobe = false;
    char data = 0;
  };

  explicit TapeController(std::int64_t clock_hz) : clock_hz_(clock_hz) {}

  void configure(const PeripheralOptions& options) { options_ = options; }
  TapeDrives& drives() { return drives_; }

  // Call once a cycle, unless it is idle and go is low.
  const Outputs& tick(const Inputs& in);
  bool idle() const { return phase_ == Phase::Idle; }
  // Grows while the controller is getting on with a command.
  std::uint64_t progress() const { return progress_; }

 private:
  enum class Phase { Idle, Strobing, Offered, Taken, Ending, Done };

  Tape& tape() { return drives_.at(order_.drive); }
  void start();
  void search();
  void next_character();
  void end(TapeStatus status);
  void move(size_t characters, int inches_a_second);

  std::int64_t clock_hz_;
  PeripheralOptions options_;
  TapeDrives drives_;
  Phase phase_ = Phase::Idle;
  Inputs order_;
  Outputs out_;
  std::string record_;
  size_t transferred_ = 0;
  std::int64_t cycles_moving_ = 0;  // still to come
  std::uint64_t progress_ = 0;
};

}  // namespace blockterm
