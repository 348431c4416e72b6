// The printer, tape controller and card reader on a Burroughs terminal's pins. Until the terminal
// asks for one of them or a card is inserted, they cost one test a cycle.
#pragma once

#include <cstdint>
#include <functional>

#include "bench/card_reader.hpp"
#include "bench/parallel_printer.hpp"
#include "bench/rtl_options.hpp"
#include "bench/serial_printer.hpp"
#include "bench/tape_controller.hpp"

namespace blockterm {

class Peripherals {
 public:
  Peripherals(const RtlOptions& options, std::int64_t clock_hz);
  Peripherals(const Peripherals&) = delete;
  Peripherals& operator=(const Peripherals&) = delete;

  // Call with the Verilated harness before its reset, and whenever the options in force change.
  template <class Top>
  void configure(const Configuration& configuration, Top& top) {
    follow(PeripheralOptions::of(configuration));
    top.printer_in_use_i = options_.printer_state == PrinterState::InUse;
    top.printer_ready_i = options_.printer_seems_ready();
    top.tape_in_use_i = options_.tape_state == TapeState::InUse;
    if (active_) return;
    top.printer_ack_i = 0;
    drive(TapeController::Outputs{}, top);
    drive(CardReader::Outputs{}, top);
  }

  // Call after each clock edge.
  template <class Top>
  void tick(Top& top) {
    if (active_ || top.printer_request_o || top.tape_request_o) work(top);
  }

  void insert(const Stripe& card);
  bool reading_card() const { return !card_reader_.idle(); }
  TapeDrives& tape_drives() { return tape_.drives(); }

  // Grows while a device is getting on with its work.
  std::uint64_t progress() const { return characters_ + tape_.progress(); }

 private:
  void follow(const PeripheralOptions& options);
  SerialPrinter serial_printer(int baud);
  void print(char code);

  template <class Top>
  [[gnu::noinline]] void work(Top& top) {
    serial_.tick(top.printer_txd_o);
    top.printer_ack_i = parallel_.tick(top.printer_strobe_o, static_cast<char>(top.printer_data_o),
                                       options_.printer_state == PrinterState::Jammed);
    drive(tape_.tick({top.tape_go_o != 0, static_cast<TapeController::Command>(top.tape_command_o),
                      top.tape_drive_o, top.tape_number_o, top.tape_ack_o != 0,
                      static_cast<char>(top.tape_data_o)}),
          top);
    if (reading_card()) drive(card_reader_.tick(), top);
    active_ = !serial_.idle() || !parallel_.idle() || !tape_.idle() || reading_card();
  }

  template <class Top>
  static void drive(const TapeController::Outputs& out, Top& top) {
    top.tape_done_i = out.done;
    top.tape_status_i = static_cast<std::uint8_t>(out.status);
    top.tape_strobe_i = out.strobe;
    top.tape_data_i = static_cast<std::uint8_t>(out.data);
  }

  template <class Top>
  static void drive(const CardReader::Outputs& out, Top& top) {
    top.card_present_i = out.present;
    top.card_clock_i = out.clock;
    top.card_data_i = out.data;
  }

  bool active_ = false;
  std::int64_t clock_hz_;
  std::function<void(char)> on_printed_;
  PeripheralOptions options_;
  SerialPrinter serial_;
  ParallelPrinter parallel_;
  TapeController tape_;
  CardReader card_reader_;
  std::uint64_t characters_ = 0;
};

}  // namespace blockterm
