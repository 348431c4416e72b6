#include <Vstream_fast_edges.h>
#include <Vstream_traced_edges.h>

#include <optional>

#include "bench/serial_printer.hpp"
#include "bench/verilated_simulation.hpp"
#include "kit/rtl_kit.hpp"

namespace blockterm {
namespace {

template <class Top, bool kTraced>
class StreamSimulation final
    : public VerilatedSimulation<StreamSimulation<Top, kTraced>, Top, kTraced> {
  using Base = VerilatedSimulation<StreamSimulation, Top, kTraced>;
  using Base::configuration_;
  using Base::top_;

 public:
  StreamSimulation(const Configuration& configuration, const RtlOptions& options)
      : Base(configuration, options),
        printer_(printer_format(configuration), Simulation::kCoreHz,
                 [this](char code) {
                   if (this->options_.on_printed) this->options_.on_printed(code);
                 }),
        monitors_(configuration.has("monitors") ? std::stoi(configuration.value("monitors")) : 1) {
    top_.line_clock_i = 0;
    top_.probe_address_i = kMemoryProbe;
  }

  Screen screen() override {
    constexpr int kWords = 1024;
    Screen screen = this->cursor_and_lamps();
    for (int row = 0; row < this->model().rows; ++row) {
      screen.rows.push_back(this->probe_cells(row, this->model().columns));
    }
    for (int base = 0; base < kWords; base += kWords / monitors_) {
      const std::string words = this->probe_cells(kMemoryProbe + base, kWords / monitors_);
      screen.memory += words.substr(0, words.find('\0')) + '\0';
    }
    return screen;
  }

  Simulation::Outputs outputs() const override {
    Simulation::Outputs pins = Base::outputs();
    pins.busy |= !printer_.idle();
    pins.text_lost = top_.text_lost_o;
    return pins;
  }

  void drive_own_inputs() {
    top_.dsr_i = this->inputs.dsr;
    top_.carrier_i = this->inputs.carrier;
    // There is no encoder, so a key switch that closes is a strobe.
    if (this->inputs.key_move && this->inputs.key_down) top_.key_strobe_i = 1;
  }

  void before_cycle() { top_.line_clock_i = this->host_.clock(); }

  void after_cycle() {
    if (!top_.printer_txd_o || !printer_.idle()) printer_.tick(top_.printer_txd_o);
    this->follow_text_lost(top_.text_lost_o);
    print_progress_ += top_.print_begun_o;
    if (top_.text_begun_o && this->on_text_begun) this->on_text_begun(print_progress_);
  }

 private:
  static constexpr int kMemoryProbe = 0x800;

  static LineFormat printer_format(const Configuration& configuration) {
    LineFormat format{std::stod(configuration.value("printer-baud"))};
    format.stop_bits = configuration.is("printer-baud", "110") ? 2 : 1;
    return format;
  }

  SerialPrinter printer_;
  int monitors_;
  size_t print_progress_ = 0;
};

}  // namespace

RtlKit stream_rtl() { return rtl_kit<StreamSimulation, Vstream_fast, Vstream_traced>(); }

}  // namespace blockterm
