// The whole terminal at its pins, for tests that count cycles or move the data set's circuits.
#pragma once

#include <memory>
#include <stdexcept>
#include <string>
#include <utility>
#include <vector>

#include "bench/simulation.hpp"
#include "line/line_code.hpp"
#include "support/text.hpp"

namespace blockterm {

class TerminalPins {
 public:
  explicit TerminalPins(const std::vector<Setting>& settings = {}, std::string_view model = "td822",
                        RtlOptions options = {}) {
    options.assertions = true;
    simulation_ = Simulation::power_on(Configuration(model_named(model), settings), options);
    settle();
  }

  Simulation* operator->() { return simulation_.get(); }

  void wait(Duration duration) { simulation_->run(Simulation::cycles_in(duration)); }

  // Returns the cycles that it took for the condition to hold.
  template <class Condition>
  int run_until(Condition condition) {
    int cycles = 0;
    for (; !condition(); ++cycles) {
      if (cycles > 3 * Simulation::kCoreHz) throw std::runtime_error("still waiting after 3 s");
      simulation_->run(1);
    }
    return cycles;
  }

  // Returns as the last bit of the text ends.
  void put_on_line(const std::string& text) {
    Burst burst;
    for (const char code : decode_characters(text)) burst.push_back({code});
    simulation_->host().send(burst);
    run_until([&] { return simulation_->host().idle(); });
  }

  // Everything that the terminal has sent by the time it is at rest.
  std::string answer_to(const std::string& text) {
    put_on_line(text);
    settle();
    return printable(std::exchange(simulation_->sent, {}));
  }

  static std::string fast_select(const std::string& text) {
    const std::string block = "1A<STX>" + text + "<ETX>";
    return "<EOT>1As<SOH>" + block + printable(std::string(1, lrc(decode_characters(block))));
  }

  void tap(Key key) {
    simulation_->inputs.key_code = key;
    simulation_->inputs.key_strobe = true;
    simulation_->run(1);
    simulation_->inputs.key_strobe = false;
  }

  // Returns the cycles in which the terminal was busy with the key.
  int strike(Key key) {
    tap(key);
    return settle();
  }

  void type(const std::string& text) {
    for (const char code : decode_characters(text)) strike(character_key(code));
  }

  // Runs until the terminal is at rest, and returns the cycles in which it was busy.
  int settle() {
    constexpr int kQuietCycles = 64;
    int busy_cycles = 0;
    int quiet_cycles = 0;
    run_until([&] {
      const bool busy = simulation_->outputs().busy || !simulation_->monitor().idle();
      busy_cycles += busy ? 1 : 0;
      quiet_cycles = busy ? 0 : quiet_cycles + 1;
      return quiet_cycles == kQuietCycles;
    });
    return busy_cycles;
  }

 private:
  std::unique_ptr<Simulation> simulation_;
};

}  // namespace blockterm
