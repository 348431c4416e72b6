#include "bench/simulation.hpp"

#include <Vtd820_fast.h>
#include <Vtd820_traced.h>
#include <Vtd830_fast.h>
#include <Vtd830_fast___024root.h>
#include <Vtd830_traced.h>
#include <Vtd830_traced___024root.h>
#include <verilated.h>
#include <verilated_fst_c.h>

#include <limits>
#include <utility>

#include "bench/td830_devices.hpp"
#include "bench/vga_monitor.hpp"
#include "common/errors.hpp"

namespace blockterm {
namespace {

// Registers take their first values as the model is built, so the context is set up before it.
std::unique_ptr<VerilatedContext> make_context(const RtlOptions& options) {
  auto context = std::make_unique<VerilatedContext>();
  context->threads(1);
  context->traceEverOn(!options.wave_file.empty());
  if (options.random_seed != 0) {
    context->randReset(2);
    context->randSeed(
        static_cast<int>((options.random_seed - 1) % std::numeric_limits<int>::max()) + 1);
  }
  return context;
}

template <class Top, Family kFamily, bool kTraced>
class VerilatedSimulation final : public Simulation {
 public:
  VerilatedSimulation(const Configuration& configuration, RtlOptions options)
      : options_(std::move(options)),
        context_(make_context(options_)),
        top_(context_.get(), ""),
        configuration_(configuration),
        devices_(configuration),
        format_(LineFormat::of(configuration)),
        host_(format_, kCoreHz),
        monitor_(format_, kCoreHz) {
    video_runs = options_.full_video;
    attach_line();
    top_.clk_i = top_.dot_clk_i = top_.probe_clk_i = 0;
    top_.eval();
    configure(configuration);
    reset();
    if constexpr (kTraced) {
      wave_ = std::make_unique<VerilatedFstC>();
      top_.trace(wave_.get(), std::numeric_limits<int>::max());
      wave_->open(options_.wave_file.c_str());
      if (!wave_->isOpen()) throw InputError("cannot write " + options_.wave_file);
    }
  }
  VerilatedSimulation(const VerilatedSimulation&) = delete;
  VerilatedSimulation& operator=(const VerilatedSimulation&) = delete;
  ~VerilatedSimulation() override { top_.final(); }

  void run(std::int64_t cycles) override {
    drive_inputs();
    if (video_runs) {
      for (; cycles > 0; --cycles) cycle<true>();
    } else {
      for (; cycles > 0; --cycles) cycle<false>();
    }
  }

  const Frame& capture_frame() override {
    if (!between_frames_) finish_frame();
    finish_frame();
    return vga_.frame();
  }

  Screen screen() override {
    Screen screen;
    const int columns = configuration_.register_at(0x85) + 1;
    const int lines = configuration_.register_at(kTd830 ? 0x91 : 0x84) + 1;
    const std::string memory = probe_cells(0, lines * columns);
    for (int line = top_.top_line_o; line < top_.top_line_o + top_.rows_o; ++line) {
      screen.rows.push_back(line < lines
                                ? memory.substr(static_cast<size_t>(line) * columns, columns)
                                : std::string(columns, ' '));
    }
    if constexpr (kTd830) {
      constexpr int kStatusAddress = 0xFB0;
      screen.memory = memory;
      screen.status = probe_cells(kStatusAddress, kProbeCells);
      screen.registers = probe_registers();
      screen.earom = devices_.earom();
    }
    screen.cursor_row = top_.cursor_row_o;
    screen.cursor_column = top_.cursor_column_o;
    screen.lamps = top_.lamps_o;
    screen.alarms = alarms_;
    return screen;
  }

  Outputs outputs() const override {
    return {top_.busy_o != 0,        top_.text_lost_o != 0,   top_.txd_o != 0,
            top_.rts_o != 0,         top_.dtr_o != 0,         top_.chain_cts_o != 0,
            top_.circuit_111_o != 0, top_.circuit_116_o != 0, top_.lamps_o};
  }

  void configure(const Configuration& configuration) override {
    const Configuration::Registers& registers = configuration.registers();
    for (size_t word = 0; word < registers.size() / 4; ++word) {
      top_.options_i[word] = 0;
      for (size_t i = 0; i < 4; ++i)
        top_.options_i[word] |= IData{registers[4 * word + i]} << (8 * i);
    }
    clock_probe();
    hears_itself_ = !configuration.is("interface", "rs232");
    configuration_ = configuration;
    if constexpr (kTd830) {
      devices_.choose_fault(configuration);
      if (cycles_ > 0) configuration_.load_registers(probe_registers());
    }
    follow_line_format();
  }

  LineDriver& host() override { return host_; }
  const LineMonitor& monitor() const override { return monitor_; }
  Duration now() const override { return Duration(cycles_ * 1'000'000 / kCoreHz); }

 private:
  static constexpr bool kTd830 = kFamily == Family::Td830;

  static constexpr int kProbeCells = 80;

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

  std::vector<std::uint8_t> probe_registers() {
    clock_probe();
    std::vector<std::uint8_t> registers(kTd830Registers);
    for (size_t i = 0; i < registers.size(); ++i)
      registers[i] = top_.registers_o[i / 4] >> (8 * (i % 4));
    return registers;
  }

  // The host knows what the terminal has been told, and changes its own end to match.
  void follow_line_format() {
    const LineFormat format = LineFormat::of(configuration_);
    if (format == format_) return;
    format_ = format;
    host_.reformat(format_, kCoreHz);
    monitor_ = LineMonitor(format_, kCoreHz);
    attach_line();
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

  void drive_inputs() {
    top_.rst_i = inputs.reset;
    top_.key_code_i = static_cast<CData>(inputs.key_code);
    top_.key_strobe_i = inputs.key_strobe;
    top_.key_move_i = inputs.key_move;
    top_.key_down_i = inputs.key_down;
    top_.dsr_i = inputs.dsr;
    top_.carrier_i = inputs.carrier;
    top_.chain_txd_i = inputs.chain_txd;
    top_.chain_rts_i = inputs.chain_rts;
  }

  void reset() {
    constexpr int kResetCycles = 8;
    drive_inputs();
    top_.rst_i = top_.dot_rst_i = top_.rxd_i = 1;
    top_.cts_i = top_.line_clock_i = 0;
    for (int edge = 0; edge < 2 * kResetCycles; ++edge) {
      top_.clk_i = top_.dot_clk_i = edge % 2 == 0;
      top_.eval();
    }
    top_.dot_rst_i = 0;
  }

  void clock_probe() {
    for (const CData level : {1, 0}) {
      top_.probe_clk_i = level;
      top_.eval();
    }
  }

  // `half_dot` counts from the start of the core cycle.
  void evaluate(int half_dot) {
    top_.eval();
    if constexpr (kTraced) {
      if (now() < options_.wave_from || now() > options_.wave_to) return;
      const auto half_dots = static_cast<double>(cycles_ * 2 * kDotsPerCycle + half_dot);
      wave_->dump(static_cast<std::uint64_t>(half_dots * 1e9 / (2 * kDotHz)));
    }
  }

  bool sample_dot() { return vga_.sample(top_.hsync_n_o, top_.vsync_n_o, top_.video_o); }

  void finish_frame() {
    do {
      top_.dot_clk_i = 1;
      top_.eval();
      top_.dot_clk_i = 0;
      top_.eval();
    } while (!sample_dot());
    between_frames_ = true;
  }

  template <bool kVideo>
  void cycle() {
    host_.tick();
    top_.rxd_i = host_.level() && (top_.txd_o || !hears_itself_);
    top_.line_clock_i = host_.clock();
    top_.cts_i = top_.rts_o && inputs.cts_follows_rts;

    if constexpr (kVideo) {
      between_frames_ = false;
      for (int dot = 0; dot < kDotsPerCycle; ++dot) {
        top_.clk_i = dot < kDotsPerCycle / 2;
        top_.dot_clk_i = 1;
        evaluate(2 * dot);
        top_.dot_clk_i = 0;
        evaluate(2 * dot + 1);
        if (sample_dot() && on_frame) on_frame(vga_.frame());
      }
    } else {
      top_.clk_i = 1;
      evaluate(0);
      top_.clk_i = 0;
      evaluate(kDotsPerCycle);
    }
    ++cycles_;

    if constexpr (kTd830) {
      devices_.tick(top_);
      if (top_.new_options_o) {
        configuration_.load_registers(probe_registers());
        follow_line_format();
      }
    }

    monitor_.tick(top_.txd_o, host_.clock());
    if (!top_.txd_o && !top_.rts_o) throw CheckFailure("line monitor: data without RTS");
    alarms_ += top_.alarm_o;
    if (top_.text_lost_o != text_lost_) {
      text_lost_ = top_.text_lost_o;
      if (text_lost_ && on_text_lost) on_text_lost();
    }
  }

  RtlOptions options_;
  std::unique_ptr<VerilatedContext> context_;
  Top top_;
  std::unique_ptr<VerilatedFstC> wave_;
  Configuration configuration_;  // with the registers that are in force
  Td830Devices devices_;
  LineFormat format_;
  LineDriver host_;
  LineMonitor monitor_;
  VgaMonitor vga_;
  std::int64_t cycles_ = 0;
  int alarms_ = 0;
  bool hears_itself_ = false;
  bool between_frames_ = true;
  CData text_lost_ = 0;
};

template <class Fast, class Traced, Family kFamily>
std::unique_ptr<Simulation> simulate(const Configuration& configuration,
                                     const RtlOptions& options) {
  if (options.wave_file.empty()) {
    return std::make_unique<VerilatedSimulation<Fast, kFamily, false>>(configuration, options);
  }
  return std::make_unique<VerilatedSimulation<Traced, kFamily, true>>(configuration, options);
}

}  // namespace

std::unique_ptr<Simulation> Simulation::power_on(const Configuration& configuration,
                                                 const RtlOptions& options) {
  if (configuration.model().family == Family::Td830) {
    return simulate<Vtd830_fast, Vtd830_traced, Family::Td830>(configuration, options);
  }
  return simulate<Vtd820_fast, Vtd820_traced, Family::Td820>(configuration, options);
}

}  // namespace blockterm
