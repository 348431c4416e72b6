// How the RTL is simulated and watched.
#pragma once

#include <cstdint>
#include <functional>
#include <string>
#include <string_view>
#include <vector>

#include "bench/clocking.hpp"
#include "terminal/terminal.hpp"

namespace blockterm {

struct PinChange {
  std::int64_t cycle;
  std::string_view pin;
  std::uint64_t value;
};

struct RtlOptions {
  bool full_video = false;      // never stop the dot clock
  bool assertions = false;      // check them, on a slower model; a waveform implies it
  bool stay_awake = false;      // hold the clock gate open, and assert that it need not have been
  bool check_sleep = false;     // for a Terminal: hold every pin to a twin that stays awake
  bool check_clocking = false;  // likewise, to a twin that is clocked by eval()
  Clocking clocking = Clocking::Direct;  // a waveform implies eval()
  std::string wave_file;                 // FST, if not empty
  Duration wave_from{};
  Duration wave_to = Duration::max();
  unsigned random_seed = 0;  // for the registers' first values; with 0 they start at zero
  std::function<void(Duration when, bool from_terminal, LineChar)> on_line_char;
  std::function<void(const PinChange&)> on_pin_change;
  std::function<void(char)> on_printed;  // for each character that reaches a printer
  std::vector<std::string> tape_files;   // from drive 1 on; other drives have blank tapes
  std::vector<Tape> tapes;               // in place of those files: the drives get copies
  std::function<void(const std::string& cause)> on_wave_lost;  // see WaveFile
};

}  // namespace blockterm
