#include "hostile/noise.hpp"

#include <algorithm>

#include "line/line_encoder.hpp"
#include "support/text.hpp"

namespace blockterm::hostile {

Noise::Noise(const Line& line, const Configuration& configuration, Wire& wire, std::uint64_t seed,
             Tally& tally)
    : line_(line),
      configuration_(configuration),
      wire_(wire),
      host_(wire.simulation().host()),
      dice_(seed),
      tally_(tally),
      synchronous_(configuration.is("line", "sync")),
      bit_cycles_(static_cast<int>(Simulation::kCoreHz / configuration.baud())) {
  for (const Dialogue& dialogue : line.dialogues) {
    for (const std::string& each : dialogue) telling_codes_ += codes_of(encoded(each));
  }
}

void Noise::play_burst() {
  malice_ = dice_.pick({5, 20, 50});
  const std::int64_t enough = tally_.characters + dice_.between(50, 500);
  while (tally_.characters < enough) {
    if (dice_.percent(malice_)) {
      play_garbage();
    } else {
      play_dialogue();
    }
  }
  tally_.answered += static_cast<std::int64_t>(wire_.listen().size());
}

Burst Noise::encoded(const std::string& source) const {
  return LineEncoder(configuration_, Sender::Host).encode(parse_text(source));
}

std::string Noise::with_text(const std::string& transmission) {
  std::string source;
  for (const char c : transmission) source += c == '~' ? message_text() : std::string(1, c);
  return source;
}

std::string Noise::message_text() {
  constexpr int kFloodOdds = 300;
  constexpr int kLongestFlood = 1500;  // more than a text queue or the smaller buffer holds
  const std::vector<std::string>& commands = line_.vocabulary.commands;
  std::string text;
  if (dice_.below(kFloodOdds) == 0) {
    const std::string word = dice_.percent(50) ? "A" : dice_.one_of(commands);
    const size_t length = parse_text(word).size();
    for (size_t words = dice_.below(kLongestFlood) / length; words > 0; --words) text += word;
  }
  for (int words = dice_.below(12); words > 0; --words) {
    const char code = dice_.character(dice_.percent(malice_) ? 0 : ' ', 0x7F);
    text += dice_.percent(30) ? dice_.one_of(commands) : printable({&code, 1});
  }
  return text;
}

char Noise::stray_code() {
  if (dice_.percent(60)) return dice_.letter_of(telling_codes_);
  return dice_.character(0, dice_.percent(50) ? 0x1F : 0xFF);
}

Burst Noise::spoiled(Burst burst) {
  while (!burst.empty() && dice_.percent(malice_)) {
    const auto at = burst.begin() + dice_.below(burst.size());
    switch (dice_.below(6)) {
      case 0:
        at->bad_parity = true;
        break;
      case 1:
        at->bad_stop = true;
        break;
      case 2:
        at->code = stray_code();
        break;
      case 3:
        burst.insert(at, {stray_code()});
        break;
      case 4:
        burst.erase(at);
        break;
      default:
        burst.erase(at, burst.end());
    }
  }
  return burst;
}

void Noise::play_dialogue() {
  constexpr int kLongestPatience = 16;  // in bytes of marking
  if (dice_.percent(30)) wire_.strike(dice_.one_of(line_.vocabulary.keys));
  for (const std::string& transmission : dice_.one_of(line_.dialogues)) {
    transmit(spoiled(encoded(with_text(transmission))));
    if (dice_.percent(malice_ / 2)) return;
    // The host waits for a short answer, but talks over a long one.
    for (int patience = dice_.percent(malice_) ? 0 : kLongestPatience; patience > 0; --patience) {
      host_.send_bits(~0U, 8);
      run_until_sent();
      if (!wire_.simulation().outputs().busy) break;
    }
  }
}

void Noise::play_garbage() {
  if (dice_.percent(25)) {
    ++tally_.breaks;
    for (int words = dice_.between(1, 4); words > 0; --words) {
      host_.send_bits(0, dice_.between(10, 32));
    }
  }
  // Loose bits put the receiver out of step.
  const auto bits = static_cast<std::uint32_t>(dice_.next());
  if (dice_.percent(50)) host_.send_bits(bits, dice_.between(1, 32));
  Burst burst(dice_.below(40));
  for (LineChar& character : burst) character = {stray_code(), dice_.percent(3), dice_.percent(3)};
  transmit(burst);
}

void Noise::transmit(const Burst& burst) {
  tally_.characters += static_cast<std::int64_t>(burst.size());
  if (synchronous_ && dice_.percent(malice_ / 2)) {
    for (const LineChar& character : burst) host_.send_character(character);  // no SYNs, no pad
  } else {
    host_.send(burst);
  }
  run_until_sent();
}

void Noise::run_until_sent() {
  constexpr int kBitsBetweenDisturbances = 10'000;  // at most, with a malice of 1 %
  while (!host_.idle()) {
    if (cycles_to_disturbance_ == 0) {
      disturb();
      cycles_to_disturbance_ = dice_.between(1, kBitsBetweenDisturbances * bit_cycles_ / malice_);
    }
    const int cycles = std::min(cycles_to_disturbance_, bit_cycles_);
    wire_.run(cycles);
    cycles_to_disturbance_ -= cycles;
  }
}

void Noise::disturb() {
  constexpr int kShortestReset = 4;  // as docs/reuse.md requires
  Simulation::Inputs& pins = wire_.simulation().inputs;
  const int roll = dice_.below(100);
  if (roll < 3) {
    ++tally_.resets;
    hold(pins.reset, kShortestReset + (dice_.percent(50) ? 0 : dice_.below(bit_cycles_)));
  } else if (roll < 10) {
    hold(pins.carrier, dice_.between(1, 30 * bit_cycles_));
  } else if (roll < 30) {
    wire_.strike(dice_.one_of(line_.vocabulary.keys));
  } else {
    ++tally_.runts;
    host_.flip_level();
    wire_.run(dice_.between(1, bit_cycles_ - 1));
    host_.flip_level();
  }
}

// Gives the pin its other level for so long.
void Noise::hold(bool& pin, int cycles) {
  pin = !pin;
  for (; cycles > 0; --cycles) wire_.run(1);  // a longer run would end at a spoiled character
  pin = !pin;
}

}  // namespace blockterm::hostile
