// The options of a Burroughs terminal's printer, tape and card reader, for the golden model and the
// bench's devices alike.
#pragma once

#include <cstddef>

#include "terminal/configuration.hpp"

namespace blockterm {

enum class PrinterKind { None, B9354, A9249, Tc4001 };
enum class PrinterState { Ready, InUse, OffLine, Jammed };
enum class TapeKind { None, Cassette, MiniDisk };
enum class TapeState { Ready, InUse, Missing, ReadOnly };

// A statement that prints more is taken never to end.
constexpr size_t kLongestPrint = 20'000;

struct PeripheralOptions {
  PrinterKind printer = PrinterKind::None;
  PrinterState printer_state = PrinterState::Ready;
  int printer_baud = 110;
  bool cr_delay = false;
  bool extended_line = false;
  TapeKind tape = TapeKind::None;
  TapeState tape_state = TapeState::Ready;
  bool card_reader = false;
  bool card_translation = false;
  bool card_security = false;

  static PeripheralOptions of(const Configuration& configuration);

  // The TC4001 has no status signal, so it always seems ready.
  bool printer_seems_ready() const {
    return printer_state != PrinterState::OffLine || printer == PrinterKind::Tc4001;
  }
};

[[noreturn]] void fail_endless_print();

}  // namespace blockterm
