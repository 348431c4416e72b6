// A Verilated model with ports clk_i and rst_i, and the means to clock it.
#pragma once

#include <stdexcept>

#include "bench/rtl_model.hpp"

namespace blockterm {

template <class Model>
class Clocked {
 public:
  Model* operator->() { return &model_; }

  void tick(int cycles = 1) {
    for (; cycles > 0; --cycles) {
      model_.clk_i = 0;
      model_.eval();
      model_.clk_i = 1;
      model_.eval();
    }
  }

  // Holds an input high for one cycle.
  void pulse(CData& input) {
    input = 1;
    tick();
    input = 0;
  }

  void reset() {
    model_.rst_i = 1;
    tick(4);
    model_.rst_i = 0;
  }

  // Runs until an output has that level, and returns the cycles that it took.
  int cycles_until(const CData& output, bool level) {
    constexpr int kPatience = 4'000'000;
    int cycles = 0;
    while ((output != 0) != level) {
      if (++cycles == kPatience) throw std::runtime_error("an output never reached its level");
      tick();
    }
    return cycles;
  }

 private:
  RtlModel<Model> model_;
};

}  // namespace blockterm
