#include "terminal/peripheral_options.hpp"

#include <fmt/core.h>

#include <array>

#include "support/errors.hpp"
#include "support/symptom.hpp"

namespace blockterm {

// A TD830's host can write bits that no value of `printer` has, so this goes by the registers.
PeripheralOptions PeripheralOptions::of(const Configuration& configuration) {
  const auto bits = [&configuration](int address, int first, int count = 1) {
    return configuration.register_at(address) >> first & ((1 << count) - 1);
  };
  constexpr std::array kInterfaces = {PrinterKind::B9354, PrinterKind::A9249, PrinterKind::Tc4001,
                                      PrinterKind::Tc4001};
  constexpr std::array kStrappedRates = {110, 150, 200, 600, 1200, 2400, 4800, 9600};

  PeripheralOptions options;
  if (bits(0xA6, 0) != 0) options.printer = kInterfaces.at(bits(0x9B, 6, 2));
  const int strap = bits(0xA6, 1, 3);
  const bool at_300 = options.printer == PrinterKind::Tc4001 || (strap == 0 && bits(0x9B, 0) != 0);
  options.printer_baud = at_300 ? 300 : kStrappedRates.at(strap);
  options.printer_state = static_cast<PrinterState>(bits(0xBE, 0, 2));
  options.cr_delay = bits(0x9B, 2) != 0;
  options.extended_line = bits(0x9B, 5) != 0;
  options.tape = static_cast<TapeKind>(bits(0xA6, 4, 2));
  options.tape_state = static_cast<TapeState>(bits(0xBE, 2, 2));
  options.card_reader = bits(0xA6, 6) != 0;
  options.card_translation = bits(0x9B, 1) != 0;
  options.card_security = bits(0x9B, 4) != 0;
  return options;
}

void fail_endless_print() {
  throw Mismatch({Subject::Devices},
                 fmt::format("the terminal has printed {} characters without end", kLongestPrint));
}

}  // namespace blockterm
