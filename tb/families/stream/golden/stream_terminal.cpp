#include "families/stream/golden/stream_terminal.hpp"

#include <algorithm>
#include <map>

#include "families/stream/golden/control.hpp"
#include "families/stream/golden/picture.hpp"
#include "families/stream/golden/procedures.hpp"
#include "families/stream/spec.hpp"
#include "support/ascii.hpp"
#include "terminal/family_spec.hpp"

namespace blockterm::golden::stream {
namespace {

using namespace ascii;

std::unique_ptr<Procedure> procedure_of(const Configuration& options) {
  if (is_sanders(options.model())) return make_sanders(options.on("contention"));
  if (options.is("procedure", "multiplexor")) return make_multiplexor();
  return options.is("procedure", "multipoint") ? make_multipoint() : make_point_to_point();
}

bool is_graphic(Key key) { return key >= character_key(' ') && key <= character_key('~'); }

Key after_ctrl(Key key) {
  static const std::map<char, Key> keys = {
      {'F', Key::FrameSend}, {'P', Key::Print},      {'A', Key::PrintAll}, {'T', Key::Report},
      {'Q', Key::Enquire},   {'R', Key::Repeat},     {'E', Key::Error},    {'X', Key::Reset},
      {'B', Key::Break},     {'D', Key::Disconnect}, {'V', Key::Vtab},     {'Z', Key::TabDel},
      {'M', Key::Monitor},   {' ', Key::Erase},      {'O', Key::Format},   {'Y', Key::Type},
      {'C', Key::Conv}};
  const auto found = is_graphic(key) ? keys.find(folded(static_cast<char>(key))) : keys.end();
  return found == keys.end() ? key : found->second;
}

class StreamTerminal final : public ReferenceTerminal {
 public:
  explicit StreamTerminal(const Configuration& configuration)
      : options_(configuration),
        control_(configuration),
        framer_(control_.line()),
        procedure_(procedure_of(configuration)) {
    follow_switches();
  }

  void receive(Burst& burst) override {
    control_.start_burst();
    framer_.start_burst();
    const Seconds character_time((control_.line().synchronous ? 8.0 : 10.0) / options_.baud());
    for (const LineChar& character : framer_.with_pads(burst)) {
      if (!control_.knows_print_progress()) control_.printer().run_for(character_time);
      for (const Event& event : framer_.hear(character, false).value_or(std::vector<Event>{})) {
        if (event.kind == Event::Kind::Start) control_.choose_sender();
        watching_mode([&] { procedure_->hear(event, control_); });
        follow_connection(event);
        inserting_ &= shown().phase == Phase::Keyboard;
      }
    }
    printed_ += control_.printer().finish();
  }

  std::string take_sent() override { return control_.take_sent(); }
  std::string take_printed() override { return std::exchange(printed_, {}); }
  void assume_print_progress(const std::vector<size_t>& progress) override {
    control_.assume_print_progress(progress);
  }

  void strike(Key key, Duration held) override {
    constexpr Duration kRepeatPeriod = std::chrono::milliseconds(100);
    now_ += held;
    if (std::exchange(after_ctrl_, key == Key::Ctrl)) key = after_ctrl(key);
    const std::vector<Key>& keys = options_.model().series->keys;
    const bool fitted = is_graphic(key) || std::find(keys.begin(), keys.end(), key) != keys.end();
    if (!fitted || key == Key::Ctrl) return;
    if (key != Key::Repeat) last_key_ = key;
    for (auto n = key == Key::Repeat ? held / kRepeatPeriod : 0; n >= 0 && last_key_; --n) {
      // Only a repeat of the key that began a print can meet it, and finds the Send phase.
      if (!control_.printer().serves(shown_)) press(*last_key_);
      control_.printer().run_for(kRepeatPeriod);
    }
    printed_ += control_.printer().finish();
  }

  // These keyboards have no encoder of their own: a switch that closes is a stroke.
  void move_key(Key key, bool down) override {
    if (down) strike(key, {});
  }

  void move_switch(const Setting& setting) override {
    options_.move_switch(setting);
    follow_switches();
  }

  void wait(Duration duration) override { now_ += duration; }
  Duration now() const override { return now_; }

  Screen screen() override {
    const Monitor& monitor = shown().monitor;
    const Phase phase = shown().phase;
    Screen screen;
    screen.rows = monitor.memory().rows();
    screen.cursor_row = monitor.cursor() / monitor.memory().geometry().width;
    screen.cursor_column = monitor.cursor() % monitor.memory().geometry().width;
    for (const auto& [lamp, on] : {std::pair{Lamp::Local, phase == Phase::Keyboard},
                                   {Lamp::Rcv, phase == Phase::Wait || phase == Phase::Receive},
                                   {Lamp::Xmt, phase == Phase::Send},
                                   {Lamp::Error, phase == Phase::Error},
                                   {Lamp::Forms, monitor.formatted()},
                                   {Lamp::Conv, monitor.conversing()},
                                   {Lamp::Online, connected_},
                                   {Lamp::Power, !control_.sanders()}}) {
      screen.lamps[static_cast<size_t>(lamp)] = on;
    }
    for (const Seat& seat : control_.seats())
      screen.memory += seat.monitor.memory().contents() + NUL;
    return screen;
  }

  Frame frame_at(Duration /*since_power_on*/) override {
    return draw(screen(), options_.model(), static_cast<int>(shown_));
  }

 private:
  Seat& shown() { return control_.seats()[shown_]; }

  void follow_switches() {
    for (Seat& seat : control_.seats())
      seat.monitor.set_format_access(options_.on("format-access"));
  }

  // A switched line is connected until either end hangs up, and again once the host is heard.
  void follow_connection(const Event& event) {
    const auto is = [&event](char code) {
      return event.kind == Event::Kind::Outside && event.character.is(code);
    };
    const bool hangs_up = std::exchange(after_dle_, is(DLE)) && is(EOT);
    if (hangs_up && control_.line().discipline == Discipline::Switched) connected_ = false;
    if (is(ENQ) || is(ACK) || is(NAK)) connected_ = true;
  }

  // Tells the procedure if `action` starts or ends the Send phase.
  template <typename Action>
  void watching_mode(Action action) {
    const Mode before = control_.mode();
    action();
    if (control_.mode() == before) return;
    procedure_->operate(before == Mode::Transmit ? Operation::Locked : Operation::Transmit,
                        control_);
  }

  void press(Key key) {
    const Phase phase = shown().phase;
    const bool inserts = inserting_ && !shown().monitor.formatted();
    inserting_ = key == Key::InsChar && phase == Phase::Keyboard;
    if (key == Key::Monitor) {
      shown_ = (shown_ + 1) % control_.seats().size();
    } else if (key == Key::Enquire) {
      const bool multipoint = control_.line().discipline == Discipline::Multipoint;
      control_.send((multipoint ? control_.line().address + 'p' : "") + ENQ);
    } else if (key == Key::Disconnect && control_.line().discipline == Discipline::Switched) {
      stop_receiving();
      procedure_->operate(Operation::LocalKey, control_);
      connected_ = false;
    } else if (key == Key::Xmt && phase == Phase::Send) {
      procedure_->operate(Operation::TransmitAgain, control_);
    } else if (phase == Phase::Receive) {
      if (key == Key::Break) stop_receiving();
    } else {
      watching_mode([&] {
        if (phase == Phase::Keyboard) compose(key, inserts, shown());
        change_phase(key, phase, shown());
      });
    }
  }

  void stop_receiving() {
    control_.abandon_text();
    shown().phase = Phase::Keyboard;
  }

  void change_phase(Key key, Phase phase, Seat& seat) {
    if (key == Key::Reset) seat.monitor.erase();
    if (key == Key::Local || key == Key::Reset || (key == Key::Error && phase == Phase::Error)) {
      seat.phase = Phase::Keyboard;
    }
    if (key == Key::Report && phase == Phase::Error) control_.queue(seat, {NAK});
    if (phase != Phase::Keyboard) return;
    if (key == Key::Report) control_.queue(seat, {ACK});
    if (key == Key::Rcv) seat.phase = Phase::Wait;
    if (key == Key::Xmt) control_.queue(seat, seat.monitor.send(Extent::Selective));
    if (key == Key::FrameSend) control_.queue(seat, seat.monitor.send(Extent::Frame));
    if (key == Key::Print) control_.print(seat, Extent::Selective);
    if (key == Key::PrintAll) control_.print(seat, Extent::Frame);
  }

  void compose(Key key, bool inserts, Seat& seat) const {
    static const std::map<Key, void (Monitor::*)()> edits = {
        {Key::Right, &Monitor::right},
        {Key::Left, &Monitor::left},
        {Key::Up, &Monitor::back_line},
        {Key::Return, &Monitor::new_line},
        {Key::Home, &Monitor::home},
        {Key::Clear, &Monitor::clear},
        {Key::Tab, &Monitor::tab},
        {Key::Vtab, &Monitor::variable_tab},
        {Key::TabSet, &Monitor::set_tab},
        {Key::TabDel, &Monitor::delete_tab},
        {Key::Skip, &Monitor::next_field},
        {Key::InsLine, &Monitor::insert_line},
        {Key::DelChar, &Monitor::delete_character},
        {Key::DelLine, &Monitor::delete_line},
        {Key::Format, &Monitor::end_format},
        {Key::Type, &Monitor::start_format},
        {Key::Conv, &Monitor::start_conversation}};
    Monitor& monitor = seat.monitor;
    if (inserts && key == Key::Return) key = Key::InsLine;
    if (!inserts && key == character_key(' ') && !control_.sanders()) key = Key::Right;
    if (key == Key::Erase) key = character_key(' ');
    if (key < Key::Xmt) {
      const char code = folded(static_cast<char>(key));
      inserts ? monitor.insert(code, true) : monitor.write(code);
    } else if (const auto edit = edits.find(key); edit != edits.end()) {
      (monitor.*edit->second)();
    }
  }

  Configuration options_;
  Control control_;
  Framer framer_;
  std::unique_ptr<Procedure> procedure_;
  size_t shown_ = 0;
  bool after_ctrl_ = false;
  bool inserting_ = false;
  bool connected_ = true;
  bool after_dle_ = false;
  std::optional<Key> last_key_;
  std::string printed_;
  Duration now_{};
};

}  // namespace
}  // namespace blockterm::golden::stream

std::unique_ptr<blockterm::ReferenceTerminal> blockterm::make_stream_reference(
    const Configuration& configuration) {
  return std::make_unique<golden::stream::StreamTerminal>(configuration);
}
