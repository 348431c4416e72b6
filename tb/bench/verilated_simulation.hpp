// The Simulation of any family's harness. Every harness has these pins:
//   clk_i rst_i dot_clk_i dot_rst_i  key_code_i key_strobe_i lamps_o alarm_o  busy_o  gate_open_o
//   rxd_i txd_o rts_o dtr_o cts_i  video_o hsync_n_o vsync_n_o
//   probe_clk_i options_i probe_address_i probe_cells_o cursor_row_o cursor_column_o
// and, where BLOCKTERM_TRACED is defined, scenario_line_i and statement_i.
#pragma once

#include <verilated_fst_c.h>

#include <limits>
#include <utility>

#include "bench/pin_watch.hpp"
#include "bench/rtl_model.hpp"
#include "bench/simulation.hpp"
#include "bench/vga_monitor.hpp"
#include "bench/wave_file.hpp"
#include "bench/wave_notes.hpp"
#include "kit/rtl_kit.hpp"
#include "support/symptom.hpp"
#include "terminal/family_spec.hpp"

namespace blockterm {

// `Self` derives from this. It serves its harness's other pins by hiding the hooks, and overrides
// screen() unless the probe shows the model's rows back to back from address 0.
template <class Self, class Top, bool kTraced>
class VerilatedSimulation : public Simulation {
 public:
  VerilatedSimulation(const Configuration& configuration, RtlOptions options)
      : options_(std::move(options)),
        top_(options_.random_seed, options_.stay_awake ? "+stay_awake" : ""),
        configuration_(configuration),
        format_(LineFormat::of(configuration)),
        host_(format_, kCoreHz),
        monitor_(LineFormat::of_terminal(configuration), kCoreHz) {}

  static std::unique_ptr<Simulation> make(const Configuration& configuration,
                                          const RtlOptions& options) {
    auto simulation = std::make_unique<Self>(configuration, options);
    simulation->start(configuration);
    return simulation;
  }

  void run(std::int64_t cycles) override {
    drive_inputs();
    if (evaluates()) {
      for (; cycles > 0; --cycles) cycle([this] { clock_by_eval(); });
    } else if (video_runs) {
      for (; cycles > 0; --cycles) cycle([this] { clock_with_video(); });
    } else {
      for (; cycles > 0; --cycles) cycle([this] { rise_clk_i(top_); });
    }
  }

  const Frame& capture_frame() override {
    if (!between_frames_) finish_frame();
    finish_frame();
    return vga_.frame();
  }

  Screen screen() override {
    Screen screen = cursor_and_lamps();
    const Model& model = configuration_.model();
    for (int row = 0; row < model.rows; ++row) {
      screen.rows.push_back(probe_cells(row * model.columns, model.columns));
    }
    return screen;
  }

  Outputs outputs() const override {
    Outputs pins{};
    pins.busy = top_.busy_o;
    pins.txd = top_.txd_o;
    pins.rts = top_.rts_o;
    pins.dtr = top_.dtr_o;
    pins.lamps = static_cast<std::uint8_t>(top_.lamps_o);
    return pins;
  }

  void configure(const Configuration& configuration) override {
    const Configuration::Registers& registers = configuration.registers();
    for (size_t word = 0; word < registers.size() / 4; ++word) {
      top_.options_i[word] = 0;
      for (size_t i = 0; i < 4; ++i)
        top_.options_i[word] |= IData{registers[4 * word + i]} << (8 * i);
    }
    clock_probe();
    configuration_ = configuration;
    self().after_configure();
    follow_line_format();
  }

  void note_statement([[maybe_unused]] size_t line,
                      [[maybe_unused]] const std::string& text) override {
    if constexpr (kTraced) {
      top_.scenario_line_i = static_cast<IData>(line);
      set_statement(top_, text);
      if (wave_) evaluate(0);
    }
  }

  void trace_frame([[maybe_unused]] std::optional<Dot> last) override {
    if constexpr (kTraced) {
      if (!wave_ || now() < options_.wave_from || now() > options_.wave_to) return;
      write_frame(top_, *wave_, static_cast<double>(cycles_) * 1e9 / kCoreHz, 1e9 / kDotHz, last);
    }
  }

  const Model& model() const override { return configuration_.model(); }
  LineDriver& host() override { return host_; }
  const LineMonitor& monitor() const override { return monitor_; }
  Duration now() const override { return Duration(cycles_ * 1'000'000 / kCoreHz); }

  // Hooks
  void after_configure() {}
  void drive_own_inputs() {}  // from `inputs`, before each run and before the reset
  void before_cycle() {}
  void after_cycle() {}

 protected:
  static constexpr int kProbeCells = 80;

  Screen cursor_and_lamps() {
    clock_probe();
    Screen screen;
    screen.cursor_row = top_.cursor_row_o;
    screen.cursor_column = top_.cursor_column_o;
    const std::vector<Lamp>& lamps = configuration_.model().series->lamps;
    for (size_t bit = 0; bit < lamps.size(); ++bit) {
      screen.lamps[static_cast<size_t>(lamps[bit])] = (top_.lamps_o >> bit & 1) != 0;
    }
    screen.alarms = alarms_;
    return screen;
  }

  std::string probe_cells(int address, int count) {
    std::string cells;
    for (int i = 0; i < count; ++i) {
      const int at = i % kProbeCells;
      if (at == 0) {
        top_.probe_address_i = address + i;
        clock_probe();
      }
      cells += static_cast<char>(top_.probe_cells_o[at / 4] >> (8 * (at % 4)));
    }
    return cells;
  }

  void clock_probe() {
    for (const CData level : {1, 0}) {
      top_.probe_clk_i = level;
      top_.eval();
    }
  }

  // The host knows what the terminal has been told, and changes its own end to match.
  void follow_line_format() {
    const LineFormat format = LineFormat::of(configuration_);
    if (format == format_) return;
    format_ = format;
    host_.reformat(format_, kCoreHz);
    monitor_ = LineMonitor(LineFormat::of_terminal(configuration_), kCoreHz);
    attach_line();
  }

  RtlOptions options_;
  RtlModel<Top> top_;
  Configuration configuration_;  // with the registers that are in force
  LineFormat format_;
  LineDriver host_;
  LineMonitor monitor_;
  std::int64_t cycles_ = 0;

 private:
  Self& self() { return static_cast<Self&>(*this); }

  void start(const Configuration& configuration) {
    video_runs = options_.full_video;
    attach_line();
    top_.clk_i = top_.dot_clk_i = top_.probe_clk_i = top_.rst_i = 0;
    top_.eval();
    configure(configuration);
    reset();
    note_statement(0, "");
    if constexpr (kTraced) {
      if (options_.wave_file.empty()) return;
      wave_ = std::make_unique<WaveFile>(options_, [this](VerilatedFstC& writer) {
        top_.trace(&writer, std::numeric_limits<int>::max());
      });
    }
  }

  void attach_line() {
    if (options_.on_line_char) {
      host_.on_start = [this](LineChar each) { options_.on_line_char(now(), false, each); };
    }
    monitor_.on_character = [this](char code) {
      sent += code;
      if (options_.on_line_char) options_.on_line_char(now(), true, {code});
    };
  }

  void drive_reset(bool level) {
    if (top_.rst_i == level) return;
    top_.rst_i = level;
    clock_probe();
  }

  void drive_inputs() {
    drive_reset(inputs.reset);
    top_.key_code_i = static_cast<CData>(inputs.key_code);
    top_.key_strobe_i = inputs.key_strobe;
    self().drive_own_inputs();
  }

  void reset() {
    constexpr int kResetCycles = 8;
    drive_inputs();
    top_.dot_rst_i = top_.rxd_i = 1;
    top_.cts_i = 0;
    drive_reset(true);
    for (int edge = 0; edge < 2 * kResetCycles; ++edge) {
      top_.clk_i = top_.dot_clk_i = edge % 2 == 0;
      top_.eval();
    }
    top_.dot_rst_i = 0;
    if (options_.on_pin_change) pin_watch_.look(top_, cycles_, options_);
  }

  bool evaluates() const { return wave_ || options_.clocking == Clocking::Evaluated; }

  // `half_dot` counts from the start of the core cycle.
  void evaluate(int half_dot) {
    top_.eval();
    if (!wave_ || now() < options_.wave_from || now() > options_.wave_to) return;
    const auto half_dots = static_cast<double>(cycles_ * 2 * kDotsPerCycle + half_dot);
    wave_->dump(static_cast<std::uint64_t>(half_dots * 1e9 / (2 * kDotHz)));
  }

  // Clocks the dots of one core cycle past the monitor. True if they completed a frame.
  template <class Action>
  bool draw_dots(const Action& after_first_dot) {
    static_assert(VgaMonitor::Run::kDots == kDotsPerCycle);
    const CData &hsync_n = top_.hsync_n_o, &vsync_n = top_.vsync_n_o, &level = top_.video_o;
    VgaMonitor::Run run;
#pragma GCC unroll 8
    for (size_t dot = 0; dot < kDotsPerCycle; ++dot) {
      rise_dot_clk_i(top_);
      if (dot == 0) after_first_dot();
      run.hsync_n[dot] = hsync_n;
      run.vsync_n[dot] = vsync_n;
      run.level[dot] = level;
    }
    return vga_.sample(run);
  }

  // As draw_dots. These dots take no simulated time, so no waveform has them.
  bool draw_dots_by_eval() {
    bool completed = false;
    for (int dot = 0; dot < kDotsPerCycle; ++dot) {
      for (const CData level : {1, 0}) {
        top_.dot_clk_i = level;
        top_.eval();
      }
      completed |= vga_.sample(top_.hsync_n_o, top_.vsync_n_o, top_.video_o);
    }
    return completed;
  }

  void finish_frame() {
    const bool by_eval = options_.clocking == Clocking::Evaluated;
    while (!(by_eval ? draw_dots_by_eval() : draw_dots([] {}))) {
    }
    between_frames_ = true;
  }

  void follow_frames(bool completed) {
    between_frames_ = false;
    if (completed && on_frame) on_frame(vga_.frame());
  }

  // The first dot's edge comes with the core's. The core reads nothing from the dot clock's side,
  // so taking that one first gives the same result.
  void clock_with_video() {
    follow_frames(draw_dots([this] { rise_clk_i(top_); }));
  }

  void clock_by_eval() {
    const bool video = video_runs;  // which on_frame may change
    top_.eval();  // the gate's latch and $past must see the input pins before the edge
    for (int dot = 0; dot < kDotsPerCycle; dot += video ? 1 : kDotsPerCycle / 2) {
      top_.clk_i = dot < kDotsPerCycle / 2;
      top_.dot_clk_i = video;
      evaluate(2 * dot);
      if (!video) continue;
      top_.dot_clk_i = 0;
      evaluate(2 * dot + 1);
      follow_frames(vga_.sample(top_.hsync_n_o, top_.vsync_n_o, top_.video_o));
    }
  }

  template <class Clock>
  void cycle(const Clock& clock) {
    host_.tick();
    top_.rxd_i = host_.level();
    top_.cts_i = top_.rts_o && inputs.cts_follows_rts;
    self().before_cycle();
    clock();
    ++cycles_;
    if (options_.on_pin_change) pin_watch_.look(top_, cycles_, options_);
    self().after_cycle();

    monitor_.tick(top_.txd_o, host_.clock());
    if (!top_.txd_o && !top_.rts_o)
      throw Mismatch({Subject::Line}, "line monitor: data without RTS");
    alarms_ += top_.alarm_o;
  }

  std::unique_ptr<WaveFile> wave_;
  PinWatch pin_watch_;
  VgaMonitor vga_;
  int alarms_ = 0;
  bool between_frames_ = true;
};

// The traced model if a waveform or the assertions are wanted, else the fast one.
template <template <class, bool> class Driver, class Fast, class Traced>
std::unique_ptr<Simulation> simulate(const Configuration& configuration,
                                     const RtlOptions& options) {
  const bool fast = options.wave_file.empty() && !options.assertions && !options.stay_awake;
  return fast ? Driver<Fast, false>::make(configuration, options)
              : Driver<Traced, true>::make(configuration, options);
}

template <template <class, bool> class Driver, class Fast, class Traced>
RtlKit rtl_kit(decltype(RtlKit::network_core) network_core = nullptr) {
  return {simulate<Driver, Fast, Traced>, network_core,
          has_direct_edges(static_cast<const Fast*>(nullptr))};
}

}  // namespace blockterm
