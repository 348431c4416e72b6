// The A9249's end of the strobe and acknowledge handshake, without the time that its chain takes.
// It throws CheckFailure if the data changes under the strobe.
#pragma once

#include <functional>
#include <utility>

#include "support/symptom.hpp"

namespace blockterm {

class ParallelPrinter {
 public:
  explicit ParallelPrinter(std::function<void(char)> on_printed)
      : on_printed_(std::move(on_printed)) {}

  // Call once a cycle, unless it is idle and the strobe is low. The result is the acknowledge.
  bool tick(bool strobe, char data, bool jammed) {
    if (!strobe) {
      strobed_cycles_ = 0;
      return false;
    }
    if (idle()) data_ = data;
    if (data != data_)
      throw Mismatch({Subject::Devices}, "printer: the data changed while the strobe was high");
    if (strobed_cycles_ == kCyclesToAcknowledge) return true;
    strobed_cycles_ = jammed ? 1 : strobed_cycles_ + 1;
    if (strobed_cycles_ < kCyclesToAcknowledge) return false;
    on_printed_(data);
    return true;
  }
  bool idle() const { return strobed_cycles_ == 0; }

 private:
  static constexpr int kCyclesToAcknowledge = 16;

  std::function<void(char)> on_printed_;
  int strobed_cycles_ = 0;
  char data_ = 0;
};

}  // namespace blockterm
