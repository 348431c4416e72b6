// How the RTL is simulated and watched.
#pragma once

#include <functional>
#include <string>
#include <vector>

#include "terminal/terminal.hpp"

namespace blockterm {

struct RtlOptions {
  bool full_video = false;  // never stop the dot clock
  bool assertions = false;  // check them, at half the speed; a waveform implies it
  std::string wave_file;    // FST, if not empty
  Duration wave_from{};
  Duration wave_to = Duration::max();
  unsigned random_seed = 0;  // for the registers' first values; with 0 they start at zero
  std::function<void(Duration when, bool from_terminal, LineChar)> on_line_char;
  std::function<void(char)> on_printed;  // for each character that reaches a printer
  std::vector<std::string> tape_files;   // from drive 1 on; other drives have blank tapes
  std::function<void(const std::string& cause)> on_wave_lost;  // see WaveFile
};

}  // namespace blockterm
