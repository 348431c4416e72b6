// A printer on a serial pin. Like the line's monitor, it throws CheckFailure at a malformed
// character.
#pragma once

#include <functional>
#include <utility>

#include "bench/line_monitor.hpp"
#include "support/symptom.hpp"

namespace blockterm {

class SerialPrinter {
 public:
  SerialPrinter(const LineFormat& format, double clock_hz, std::function<void(char)> on_printed)
      : monitor_(format, clock_hz) {
    monitor_.on_character = std::move(on_printed);
  }

  // Call once a cycle, with marking as true. Cycles of marking may be left out while it is idle.
  void tick(bool level) {
    try {
      monitor_.tick(level, false);
    } catch (Mismatch& malformed) {
      malformed.symptom.subject = Subject::Devices;
      throw;
    }
  }
  bool idle() const { return monitor_.idle(); }

 private:
  LineMonitor monitor_;
};

}  // namespace blockterm
