// Reports every change of every output of a Verilated harness.
#pragma once

#include <cstdint>
#include <string_view>
#include <vector>

#include "bench/rtl_options.hpp"

namespace blockterm {

class PinWatch {
 public:
  // Call after the reset, and then once a cycle.
  template <class Top>
  [[gnu::noinline]] void look(const Top& top, std::int64_t cycle, const RtlOptions& options) {
    size_t index = 0;
    for_each_output(top, [&](const char* pin, std::uint64_t value) {
      if (index == values_.size()) values_.push_back(value);
      if (values_[index] != value && pin != kHarnessPin) options.on_pin_change({cycle, pin, value});
      values_[index++] = value;
    });
  }

 private:
  static constexpr std::string_view kHarnessPin = "gate_open_o";  // which the terminal lacks

  std::vector<std::uint64_t> values_;
};

}  // namespace blockterm
