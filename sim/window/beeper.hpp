// The alarm as sound. The audio device is opened at the first beep; without one there is silence.
#pragma once

#include <cstdint>
#include <optional>

namespace blockterm {

class Beeper {
 public:
  Beeper() = default;
  Beeper(const Beeper&) = delete;
  Beeper& operator=(const Beeper&) = delete;
  ~Beeper();

  // Does nothing while the last beep still sounds.
  void beep();

 private:
  std::optional<std::uint32_t> device_;  // 0 if none could be opened
};

}  // namespace blockterm
