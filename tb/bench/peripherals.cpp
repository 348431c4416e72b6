#include "bench/peripherals.hpp"

#include <algorithm>

namespace blockterm {

Peripherals::Peripherals(const RtlOptions& options, std::int64_t clock_hz)
    : clock_hz_(clock_hz),
      on_printed_(options.on_printed),
      serial_(serial_printer(options_.printer_baud)),
      parallel_([this](char code) { print(code); }),
      tape_(clock_hz) {
  for (size_t drive = 0; drive < options.tape_files.size(); ++drive) {
    tape_drives().at(drive) = Tape::kept_in(options.tape_files[drive]);
  }
  std::copy(options.tapes.begin(), options.tapes.end(), tape_drives().begin());
}

SerialPrinter Peripherals::serial_printer(int baud) {
  return {LineFormat{static_cast<double>(baud)}, static_cast<double>(clock_hz_),
          [this](char code) { print(code); }};
}

void Peripherals::follow(const PeripheralOptions& options) {
  if (options.printer_baud != options_.printer_baud) serial_ = serial_printer(options.printer_baud);
  options_ = options;
  tape_.configure(options);
}

void Peripherals::print(char code) {
  ++characters_;
  if (on_printed_ && options_.printer_state != PrinterState::OffLine) on_printed_(code);
}

void Peripherals::insert(const Stripe& card) {
  card_reader_.insert(card);
  active_ = true;
}

}  // namespace blockterm
