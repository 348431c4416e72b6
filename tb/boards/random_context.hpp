// A Verilator context whose models power up with random registers, the same on every run.
#pragma once

#include <verilated.h>

namespace blockterm {

struct RandomContext : VerilatedContext {
  RandomContext() {
    constexpr int kRandomValues = 2;
    threads(1);
    randReset(kRandomValues);
    randSeed(1);
  }
};

}  // namespace blockterm
