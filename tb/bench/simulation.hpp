// The Verilated terminal with a driver or monitor on every pin. Nothing here waits for the
// terminal, so it serves scenarios and live use alike. Monitors throw CheckFailure.
#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <string>

#include "bench/line_driver.hpp"
#include "bench/line_monitor.hpp"
#include "bench/rtl_options.hpp"
#include "support/symptom.hpp"
#include "terminal/configuration.hpp"
#include "terminal/terminal.hpp"

namespace blockterm {

class Peripherals;

class Simulation {
 public:
  static constexpr std::int64_t kDotHz = 25'175'000;
  static constexpr int kDotsPerCycle = 8;
  static constexpr std::int64_t kCoreHz = kDotHz / kDotsPerCycle;

  // The pins that the bench drives, other than the host's data and clock.
  struct Inputs {
    Key key_code{};
    bool key_strobe = false;
    bool key_move = false;  // to the keyboard's encoder, for one cycle
    bool key_down = false;
    bool cts_follows_rts = true;  // else CTS is off
    bool dsr = true;
    bool carrier = true;
    bool chain_txd = true;
    bool chain_rts = false;
    bool reset = false;  // of the core only
  };

  struct Outputs {
    bool busy, text_lost, txd, rts, dtr, chain_cts, circuit_111, circuit_116;
    std::uint8_t lamps;
    bool printer_txd;  // only with peripherals()
  };

  // Returns with the terminal just out of reset, at time zero.
  static std::unique_ptr<Simulation> power_on(const Configuration& configuration,
                                              const RtlOptions& options);
  static std::int64_t cycles_in(Duration duration) {
    return duration.count() * kCoreHz / 1'000'000;
  }

  virtual ~Simulation() = default;

  // Runs the core clock, and the dot clock too while `video_runs`.
  virtual void run(std::int64_t cycles) = 0;
  // Runs the dot clock alone until a frame that shows the present state is complete.
  virtual const Frame& capture_frame() = 0;
  // The page, cursor and lamps, through the probe.
  virtual Screen screen() = 0;
  virtual Outputs outputs() const = 0;
  // Changes the option pins. A new rate or format applies to `host` and `monitor` too.
  virtual void configure(const Configuration& configuration) = 0;

  // As in TracedTerminal.
  virtual void note_statement(size_t line, const std::string& text) = 0;
  virtual void trace_frame(std::optional<Dot> last) = 0;

  virtual const Model& model() const = 0;
  virtual LineDriver& host() = 0;
  virtual const LineMonitor& monitor() const = 0;
  // Null unless the terminal has the pins of docs/peripherals.md.
  virtual Peripherals* peripherals() { return nullptr; }
  virtual Duration now() const = 0;

  Inputs inputs;
  bool video_runs = false;
  std::string sent;                            // what the monitor has read; take it by clearing it
  std::function<void(const Frame&)> on_frame;  // for each frame that run() completes
  std::function<void()> on_text_lost;
  std::function<void(size_t)> on_text_begun;  // with a count for Terminal::print_progress

 protected:
  // Call once a cycle, with the pin of that name.
  void follow_text_lost(bool lost) {
    if (lost == text_lost_) return;
    text_lost_ = lost;
    if (lost && on_text_lost) on_text_lost();
  }

 private:
  bool text_lost_ = false;
};

}  // namespace blockterm
