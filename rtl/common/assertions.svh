// Read this file before the RTL to turn its assertions on. Without it, as in synthesis, no tool
// sees them, and every file of the RTL still stands alone.
`define BLOCKTERM_ASSERTIONS

// The statement that checks one assertion. A bench may define its own before it reads this file.
`ifndef BLOCKTERM_CHECK
`define BLOCKTERM_CHECK(name, holds) name: assert (holds);
`endif

// `holds` is true at every rising edge of the clock outside reset, from the first reset on: until
// then a register may hold anything. It may use $past and $stable.
`define ASSERT(name, holds, clk = clk_i, rst = rst_i) \
  logic name``_armed; \
  initial name``_armed = 1'b0; \
  always @(posedge clk) begin \
    if (rst) name``_armed <= 1'b1; \
    else if (name``_armed) `BLOCKTERM_CHECK(name, holds) \
  end
