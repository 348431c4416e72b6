// A simulated terminal as its host and its operator reach it, with the time-outs that define a
// hang.
#pragma once

#include <memory>
#include <string>
#include <utility>
#include <vector>

#include "bench/simulation.hpp"
#include "support/errors.hpp"
#include "terminal/family_spec.hpp"

namespace blockterm::hostile {

class Wire {
 public:
  Wire(const Configuration& configuration, const RtlOptions& options)
      : simulation_(Simulation::power_on(configuration, options)),
        synchronous_(configuration.is("line", "sync")) {
    const std::vector<Lamp>& lamps = configuration.model().series->lamps;
    for (size_t bit = 0; bit < lamps.size(); ++bit) {
      if (lamps[bit] == Lamp::Xmt) xmt_lamp_ = 1U << bit;
    }
  }

  Simulation& simulation() { return *simulation_; }

  // What the terminal sends must be well formed, unless it has been cut off: by a reset, by a
  // hang-up, or by leaving Transmit, which ends a synchronous message without its pad.
  void run(std::int64_t cycles) {
    const bool was_sending = synchronous_ && in_transmit() && simulation_->outputs().rts;
    cut_off_ = cut_off_ || simulation_->inputs.reset;
    try {
      simulation_->run(cycles);
    } catch (const AssertionFailure&) {
      throw;
    } catch (const CheckFailure&) {
      if (!cut_off_ && simulation_->outputs().dtr) throw;
      cut_off_ = true;
    }
    cut_off_ = cut_off_ || (was_sending && !in_transmit());
  }

  bool in_transmit() const { return (simulation_->outputs().lamps & xmt_lamp_) != 0; }

  void strike(Key key) {
    simulation_->inputs.key_code = key;
    for (const bool strobe : {true, false}) {
      simulation_->inputs.key_strobe = strobe;
      run(kStepCycles);
    }
  }

  // Lets the host finish and the terminal come to rest. Returns all that it has sent.
  std::string listen() {
    constexpr int kPauseBits = 32;
    constexpr Duration kLongestSilence = std::chrono::seconds(2);
    constexpr size_t kLongestAnswer = 50'000;
    const std::string& sent = simulation_->sent;
    simulation_->host().send_bits(~0U, kPauseBits);
    while (!simulation_->host().idle()) run(kStepCycles);
    Duration last_heard = simulation_->now();
    for (int steps_at_rest = 0; steps_at_rest < 2;) {
      const size_t heard = sent.size();
      run(kStepCycles);
      steps_at_rest = at_rest() ? steps_at_rest + 1 : 0;
      if (sent.size() != heard) last_heard = simulation_->now();
      if (simulation_->now() - last_heard > kLongestSilence) {
        throw CheckFailure("the terminal hangs: it is not at rest after 2 s of silence");
      }
      if (sent.size() > kLongestAnswer) throw CheckFailure("the terminal sends without end");
    }
    cut_off_ = false;
    return std::exchange(simulation_->sent, {});
  }

 private:
  static constexpr int kStepCycles = 32;  // longer than any path from a pin to busy_o

  bool at_rest() const {
    const Simulation::Outputs pins = simulation_->outputs();
    return !pins.busy && pins.dtr && simulation_->monitor().idle();
  }

  std::unique_ptr<Simulation> simulation_;
  bool synchronous_;
  unsigned xmt_lamp_ = 0;
  bool cut_off_ = false;  // since the line was last at rest
};

}  // namespace blockterm::hostile
