// Read this file before the RTL to turn its assertions on. Without it, as in synthesis, no tool
// sees them, and every file of the RTL still stands alone.
`define BLOCKTERM_ASSERTIONS

// `holds` is true at every rising edge of the clock outside reset. It may use $past and $stable.
`define ASSERT(name, holds, clk = clk_i, rst = rst_i) \
  always @(posedge clk) if (!(rst)) name: assert (holds);
