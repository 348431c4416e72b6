// The attack: valid dialogues that are spoiled, broken off or talked over, and mere noise, with
// breaks, runt pulses, lost carrier, keys and resets at any cycle.
#pragma once

#include <cstdint>
#include <string>

#include "hostile/lines.hpp"
#include "hostile/wire.hpp"
#include "support/dice.hpp"

namespace blockterm::hostile {

struct Tally {
  std::int64_t characters = 0, breaks = 0, runts = 0, resets = 0;
  std::int64_t answered = 0;  // characters that the noise drew from the terminal
  std::int64_t polls = 0;
};

class Noise {
 public:
  Noise(const Line& line, const Configuration& configuration, Wire& wire, std::uint64_t seed,
        Tally& tally);

  // A few hundred characters, which may end anywhere.
  void play_burst();

 private:
  Burst encoded(const std::string& source) const;
  std::string with_text(const std::string& transmission);
  std::string message_text();
  char stray_code();
  Burst spoiled(Burst burst);

  void play_dialogue();
  void play_garbage();
  void transmit(const Burst& burst);
  void run_until_sent();
  void disturb();
  void hold(bool& pin, int cycles);

  const Line& line_;
  const Configuration& configuration_;
  Wire& wire_;
  LineDriver& host_;
  fuzz::Dice dice_;
  Tally& tally_;
  bool synchronous_;
  int bit_cycles_;
  std::string telling_codes_;  // those of the dialogues, in the line's code
  int malice_ = 0;             // of this burst, in percent: the calm ones reach the deeper states
  int cycles_to_disturbance_ = 0;
};

}  // namespace blockterm::hostile
