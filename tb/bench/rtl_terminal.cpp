#include "bench/rtl_terminal.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "bench/peripherals.hpp"
#include "bench/simulation.hpp"
#include "bench/twins.hpp"
#include "support/stop_request.hpp"
#include "support/symptom.hpp"

namespace blockterm {
namespace {

using namespace std::chrono_literals;

constexpr int kStepCycles = 32;  // longer than any path from a pin to busy_o

class RtlTerminal final : public TracedTerminal {
 public:
  RtlTerminal(const Configuration& configuration, const RtlOptions& options)
      : configuration_(configuration),
        simulation_(Simulation::power_on(configuration, with_paper(options))) {
    simulation_->on_text_begun = [this](size_t printed) { print_progress_.push_back(printed); };
    settle();
  }

  void receive(Burst& burst) override {
    constexpr int kPauseBits = 24;
    LineDriver& host = simulation_->host();
    const std::uint64_t first = host.characters_started();
    simulation_->on_text_lost = [&] {
      burst.at(host.characters_started() - first - 1).lost = true;
    };
    print_progress_.clear();
    host.send(burst);
    host.send_bits(~0U, kPauseBits);
    while (!host.idle()) run(kStepCycles);
    simulation_->on_text_lost = nullptr;
    settle();
  }

  std::string take_sent() override { return std::exchange(simulation_->sent, {}); }
  std::string take_printed() override { return std::exchange(printed_, {}); }
  std::vector<size_t> print_progress() const override { return print_progress_; }

  TapeDrives* tape_drives() override {
    Peripherals* peripherals = simulation_->peripherals();
    return peripherals != nullptr ? &peripherals->tape_drives() : nullptr;
  }

  void swipe(const Stripe& stripe) override {
    Peripherals* peripherals = simulation_->peripherals();
    if (peripherals == nullptr) return;
    peripherals->insert(stripe);
    while (peripherals->reading_card()) run(kStepCycles);
    settle();
  }

  void strike(Key key, Duration held) override {
    simulation_->inputs.key_code = key;
    simulation_->inputs.key_strobe = true;
    run(std::max<std::int64_t>(Simulation::cycles_in(held), kStepCycles));
    simulation_->inputs.key_strobe = false;
    settle();
  }

  void move_key(Key key, bool down) override {
    simulation_->inputs.key_code = key;
    simulation_->inputs.key_down = down;
    simulation_->inputs.key_move = true;
    run(1);
    simulation_->inputs.key_move = false;
    settle();
  }

  void move_switch(const Setting& setting) override {
    configuration_.move_switch(setting);
    simulation_->configure(configuration_);
    // The bit that was being timed at the old rate has to end.
    constexpr int kSlowestBaud = 50;
    if (setting.name == "speed-dial") run(Simulation::kCoreHz / kSlowestBaud);
    settle();
  }

  void wait(Duration duration) override {
    run(Simulation::cycles_in(duration));
    settle();
  }

  Duration now() const override { return simulation_->now(); }
  Screen screen() override { return simulation_->screen(); }
  Frame frame() override { return simulation_->capture_frame(); }

  void note_statement(size_t line, const std::string& text) override {
    simulation_->note_statement(line, text);
  }
  void trace_frame(std::optional<Dot> last) override { simulation_->trace_frame(last); }

 private:
  void run(std::int64_t cycles) {
    constexpr std::int64_t kCyclesBetweenLooks = 4096;
    for (; cycles > 0; cycles -= kCyclesBetweenLooks) {
      throw_if_stop_requested();
      simulation_->run(std::min(cycles, kCyclesBetweenLooks));
    }
  }

  RtlOptions with_paper(RtlOptions options) {
    options.on_printed = [this, listener = options.on_printed](char code) {
      printed_ += code;
      last_progress_ = now();
      if (listener) listener(code);
    };
    return options;
  }

  void watch_devices() {
    if (printed_.size() > kLongestPrint) fail_endless_print();
    const Peripherals* peripherals = simulation_->peripherals();
    const std::uint64_t progress = peripherals != nullptr ? peripherals->progress() : 0;
    if (std::exchange(device_progress_, progress) != progress) last_progress_ = now();
  }

  void settle() {
    constexpr Duration kLongestSilence = 2s;
    constexpr size_t kLongestAnswer = 10'000;
    const size_t sent_before = simulation_->sent.size();
    size_t sent = sent_before;
    last_progress_ = now();
    for (int steps_at_rest = 0; steps_at_rest < 2;) {
      run(kStepCycles);
      const bool busy = simulation_->outputs().busy || !simulation_->monitor().idle();
      steps_at_rest = busy ? 0 : steps_at_rest + 1;
      if (simulation_->sent.size() != sent) last_progress_ = now();
      sent = simulation_->sent.size();
      watch_devices();
      if (now() - last_progress_ > kLongestSilence) {
        throw CheckFailure("the terminal hangs: it is still busy after 2 s of silence");
      }
      if (sent - sent_before > kLongestAnswer) {
        throw Mismatch(
            {Subject::Line},
            fmt::format("the terminal has sent {} characters without end", kLongestAnswer));
      }
    }
  }

  Configuration configuration_;
  std::string printed_;
  std::vector<size_t> print_progress_;
  Duration last_progress_{};
  std::uint64_t device_progress_ = 0;
  std::unique_ptr<Simulation> simulation_;
};

}  // namespace

std::unique_ptr<TracedTerminal> make_rtl_terminal(const Configuration& configuration,
                                                  const RtlOptions& options) {
  RtlOptions first = options;
  if (std::exchange(first.check_sleep, false)) {
    const auto stay_awake = [](RtlOptions& twin) { twin.stay_awake = true; };
    return make_twins(configuration, first, stay_awake, "without sleep");
  }
  if (std::exchange(first.check_clocking, false)) {
    const auto evaluate = [](RtlOptions& twin) { twin.clocking = Clocking::Evaluated; };
    return make_twins(configuration, first, evaluate, "through eval()");
  }
  return std::make_unique<RtlTerminal>(configuration, options);
}

}  // namespace blockterm
