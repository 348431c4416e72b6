#include "golden/golden.hpp"

#include <algorithm>

#include "golden/framing.hpp"
#include "golden/key_encoder.hpp"
#include "golden/keyboard.hpp"
#include "golden/procedure.hpp"
#include "golden/renderer.hpp"
#include "golden/station.hpp"

namespace blockterm {
namespace golden {
namespace {

class Td820 : public GoldenTerminal {
 public:
  explicit Td820(const Configuration& configuration)
      : configuration_(configuration),
        station_(behaviour_of(configuration)),
        framer_(station_.line()),
        procedure_(make_procedure(station_.behaviour())) {}

  Td820(const Td820& other)
      : configuration_(other.configuration_),
        station_(other.station_),
        framer_(other.framer_),
        procedure_(other.procedure_->clone()),
        encoder_(other.encoder_),
        keyboard_(other.keyboard_),
        now_(other.now_) {}

  std::unique_ptr<GoldenTerminal> clone() const override { return std::make_unique<Td820>(*this); }

  void receive(Burst& burst) override {
    for (const LineChar& character : start_burst(burst)) hear(character);
  }

  size_t receive_until_answer(const Burst& burst) override {
    const size_t sent = station_.sent().size();
    size_t count = 0;
    for (const LineChar& character : start_burst(burst)) {
      if (station_.sent().size() > sent) break;
      hear(character);
      ++count;
    }
    return std::min(count, burst.size());
  }

  std::string take_sent() override { return station_.take_sent(); }

  void strike(Key key, Duration held) override {
    play(std::vector<Key>(1 + repeats_within(key, held), key));
    now_ += held;
  }

  void move_key(Key key, bool down) override { play(encoder_.move(key, down)); }

  void move_switch(const Setting& setting) override {
    const bool was_monitor = switches().monitor;
    const Mode mode = station_.mode();
    configuration_.move_switch(setting);
    station_.set_switches(switches_of(configuration_));
    if (switches().monitor != was_monitor) {
      procedure_ = make_procedure(station_.behaviour());
      if (mode == Mode::Transmit) procedure_->operate(Operation::Transmit, station_);
    }
    if (station_.mode() != mode) procedure_->operate(Operation::Locked, station_);
  }

  void wait(Duration duration) override {
    play(encoder_.wait(duration));
    now_ += duration;
  }

  Duration now() const override { return now_; }

  Screen screen() override {
    const Editor& editor = station_.editor();
    Screen screen{editor.page().lines(), editor.column(), editor.row(), {}, editor.alarms()};
    for (size_t lamp = 0; lamp < screen.lamps.size(); ++lamp) {
      screen.lamps[lamp] = station_.lamp(static_cast<Lamp>(lamp));
    }
    if (keyboard_.in_control()) screen.lamps.set(static_cast<size_t>(Lamp::Ctrl));
    return screen;
  }

  Frame frame_at(Duration since_power_on) override {
    Video video;
    video.negative = station_.editor().negative();
    video.saturated = switches().saturation;
    video.blink_lit = since_power_on * 3 / std::chrono::seconds(1) % 2 == 0;
    video.cursor_shown =
        video.blink_lit || station_.keyboard_locked() || !station_.behaviour().cursor_blinks;
    return render(screen(), video);
  }

 private:
  const Switches& switches() const { return station_.behaviour().switches; }

  Burst start_burst(const Burst& burst) {
    station_.start_burst();
    framer_.start_burst();
    if (station_.line().synchronous) station_.hear_character();  // the leading SYNs
    return framer_.with_pads(burst);
  }

  void hear(const LineChar& character) {
    const auto events = framer_.hear(character, switches().parity_defeat);
    if (!events) return;
    station_.hear_character();
    for (const Event& event : *events) {
      procedure_->hear(event, station_);
      if (station_.taking()) keyboard_.drop_sequence();
    }
  }

  void play(const std::vector<Key>& strokes) {
    for (const Key key : strokes) {
      if (const std::optional<Operation> operation = keyboard_.stroke(key, station_)) {
        procedure_->operate(*operation, station_);
      }
    }
  }

  Configuration configuration_;
  Station station_;
  Framer framer_;
  std::unique_ptr<Procedure> procedure_;
  KeyEncoder encoder_;
  Keyboard keyboard_;
  Duration now_{};
};

}  // namespace
}  // namespace golden

std::unique_ptr<GoldenTerminal> make_golden(const Configuration& configuration) {
  return std::make_unique<golden::Td820>(configuration);
}

}  // namespace blockterm
