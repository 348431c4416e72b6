// What the bench adds to a waveform for its reader: the scenario's statement, and the drawing of a
// frame, which otherwise takes no simulated time.
#pragma once

#include <fmt/core.h>

#include <cstdint>
#include <optional>
#include <string>

#include "bench/wave_file.hpp"
#include "support/symptom.hpp"

namespace blockterm {

// Sets a traced harness's statement_i, which a viewer shows as ASCII from its top byte down.
template <class Top>
void set_statement(Top& top, std::string text) {
  constexpr size_t kWords = sizeof(top.statement_i) / 4;
  constexpr size_t kLength = 4 * kWords;
  if (text.size() > kLength) text.replace(kLength - 3, std::string::npos, "...");
  text.resize(kLength, ' ');
  for (size_t word = 0; word < kWords; ++word) {
    std::uint32_t packed = 0;
    for (size_t i = 0; i < 4; ++i) packed = packed << 8 | (text[4 * word + i] & 0xFFU);
    top.statement_i[kWords - 1 - word] = packed;
  }
}

// Which dot of the picture is on the video pins, found from the sync pulses.
class Beam {
 public:
  static constexpr int kFrameDots = 800 * 525;

  // Call once a dot.
  void follow(bool hsync_n, bool vsync_n) {
    ++dot_.x;
    if (!hsync_n && hsync_n_) dot_.x = -kDotsFromSync;
    hsync_n_ = hsync_n;
    if (dot_.x != 0) return;
    if (!vsync_n && vsync_n_) line_ = -kLinesFromSync;
    vsync_n_ = vsync_n;
    if (line_) dot_.y = (*line_)++;
  }

  // Whether `target` comes so many dots later in this line; at most 144.
  bool is_before(Dot target, int dots) const {
    const int y = dot_.x < 0 ? dot_.y + 1 : dot_.y;
    return line_ && y == target.y && dot_.x + dots == target.x;
  }

 private:
  static constexpr int kDotsFromSync = 144;
  static constexpr int kLinesFromSync = 35;

  Dot dot_{1, 0};
  std::optional<int> line_;  // the next, once a vertical sync has come
  bool hsync_n_ = true;
  bool vsync_n_ = true;
};

// Runs the dot clock alone for a whole frame, so that the beam ends where it began, and writes that
// up to the dot `last`, or else all of it. Time goes on from `start`; both times are nanoseconds.
template <class Top>
void write_frame(Top& top, WaveFile& wave, double start, double dot_period,
                 std::optional<Dot> last) {
  constexpr int kLeadDots = 32;  // longer than a cell's way from the memory to the pins
  Beam beam;
  bool writing = true;
  set_statement(top, "the frame that was checked");
  for (int edge = 0; edge < 2 * Beam::kFrameDots; ++edge) {
    top.dot_clk_i = edge % 2 == 0;
    top.eval();
    if (!writing) continue;
    wave.dump(static_cast<std::uint64_t>(start + edge * dot_period / 2));
    if (!last || !top.dot_clk_i) continue;
    beam.follow(top.hsync_n_o, top.vsync_n_o);
    writing = !beam.is_before(*last, 0);
    if (beam.is_before(*last, kLeadDots)) {
      set_statement(top, fmt::format("up to dot x={} y={}", last->x, last->y));
    }
  }
}

}  // namespace blockterm
