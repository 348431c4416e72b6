// For shapes-test, which compiles this after the model: prints what the terms 1 to 9 leave.
#include <cstdio>

#include "Vadder_edges.h"

int main() {
  Vadder adder;
  adder.eval();
  for (adder.term_i = 1; adder.term_i <= 9; ++adder.term_i) rise_clk_i(adder);
  std::printf("%s %d %d %d\n", has_direct_edges(&adder) ? "direct" : "eval", adder.sum_o,
              adder.odd_cycles_o, adder.past_sum_o);
}
