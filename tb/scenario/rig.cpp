#include "scenario/rig.hpp"

#include <algorithm>
#include <utility>

#include "bench/lost_writes.hpp"
#include "golden/reference.hpp"
#include "scenario/lock_step.hpp"
#include "scenario/runner.hpp"
#include "support/errors.hpp"
#include "support/stop_request.hpp"

namespace blockterm {
namespace {

// Reports the line traffic and the printing of a terminal that has no pins to watch.
class Tapped : public Terminal {
 public:
  Tapped(Terminal& inner, const RtlOptions& options) : inner_(inner), options_(options) {}

  void receive(Burst& burst) override {
    for (const LineChar& character : burst) report(false, character);
    inner_.receive(burst);
  }
  std::string take_sent() override {
    std::string sent = inner_.take_sent();
    for (const char code : sent) report(true, {code});
    return sent;
  }
  std::string take_printed() override {
    std::string printed = inner_.take_printed();
    if (options_.on_printed) std::for_each(printed.begin(), printed.end(), options_.on_printed);
    return printed;
  }
  TapeDrives* tape_drives() override { return inner_.tape_drives(); }
  void swipe(const Stripe& stripe) override { inner_.swipe(stripe); }
  void strike(Key key, Duration held) override { inner_.strike(key, held); }
  void move_key(Key key, bool down) override { inner_.move_key(key, down); }
  void move_switch(const Setting& setting) override { inner_.move_switch(setting); }
  void wait(Duration duration) override { inner_.wait(duration); }
  Duration now() const override { return inner_.now(); }
  Screen screen() override { return inner_.screen(); }
  Frame frame() override { return inner_.frame(); }

 private:
  void report(bool from_terminal, LineChar character) const {
    if (options_.on_line_char) options_.on_line_char(now(), from_terminal, character);
  }

  Terminal& inner_;
  const RtlOptions& options_;
};

}  // namespace

Rig::Rig(Engine engine, RtlOptions options) : engine_(engine), options_(std::move(options)) {}

Terminal& Rig::power_on(const Configuration& configuration) {
  wrapper_.reset();
  rtl_.reset();
  if (engine_ != Engine::Golden) rtl_ = make_rtl_terminal(configuration, options_);
  if (engine_ == Engine::Rtl) return *rtl_;

  std::unique_ptr<ReferenceTerminal> owned = make_reference(configuration);
  ReferenceTerminal& golden = *owned;
  golden_ = std::move(owned);
  for (size_t drive = 0; drive < options_.tape_files.size(); ++drive) {
    const std::string& file = options_.tape_files[drive];
    golden.tape_drives()->at(drive) = rtl_ ? Tape::copy_of(file) : Tape::kept_in(file);
  }
  if (TapeDrives* const drives = golden.tape_drives()) {
    std::copy(options_.tapes.begin(), options_.tapes.end(), drives->begin());
  }
  if (engine_ == Engine::Both) {
    wrapper_ = std::make_unique<LockStep>(
        configuration, *rtl_, golden, [&golden](Duration time) { return golden.frame_at(time); });
  } else {
    wrapper_ = std::make_unique<Tapped>(golden, options_);
  }
  return *wrapper_;
}

void Rig::require_tapes_written() {
  const TapeDrives* drives = terminal() != nullptr ? terminal()->tape_drives() : nullptr;
  if (drives != nullptr) require_no_lost_write(*drives);
}

void Rig::note_in_waveform(const Step& step) {
  if (!rtl_ || options_.wave_file.empty()) return;
  rtl_->note_statement(step.line, to_string(step.statement));
}

void Rig::end_waveform(const Symptom& symptom) {
  if (!rtl_ || symptom.subject != Subject::Picture) return;
  try {
    rtl_->trace_frame(symptom.dot);
  } catch (const AssertionFailure&) {
    return;  // the waveform ends there, and the first failure is the one to report
  }
}

std::optional<Failure> Rig::run(const Case& test) {
  size_t line = test.line;
  const Statement* running = nullptr;
  std::vector<Duration> stimuli;
  const auto now = [this] { return terminal() != nullptr ? terminal()->now() : Duration{}; };
  try {
    Terminal& tested = power_on(test.configuration);
    throw_if_stop_requested();
    Runner runner(test.configuration, tested, engine_ == Engine::Both);
    for (const Step& step : test.steps) {
      line = step.line;
      running = &step.statement;
      if (!is_check(*running) && !is_one_of<statement::Wait>(*running)) stimuli.push_back(now());
      note_in_waveform(step);
      runner.run(step.statement);
      require_tapes_written();
    }
  } catch (const CheckFailure& failure) {
    require_tapes_written();
    const Symptom symptom = symptom_of(failure, running);
    end_waveform(symptom);
    // The golden model keeps another time than the RTL, which would be traced.
    const Duration trace_from = rtl_ ? trace_start(stimuli, now()) : Duration{};
    return Failure{line, failure.what(), now(), symptom, trace_from};
  } catch (const Interrupted& interruption) {
    require_tapes_written();
    return Failure{line, interruption.what(), now(), {}, {}, true};
  }
  return std::nullopt;
}

}  // namespace blockterm
