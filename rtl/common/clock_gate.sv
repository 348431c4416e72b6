// Passes each clock period that begins with enable_i high. An FPGA's clock must pass no logic, so
// without GATES the cell is a wire. On an ASIC, put the library's integrated cell in g_gate.
module clock_gate #(
    parameter bit GATES = 0
) (
    input  logic clk_i,
    input  logic enable_i,
    output logic clk_o
);
  if (GATES) begin : g_gate
    logic enabled;  // held while the clock is high, so that no pulse is cut short

    always_latch if (!clk_i) enabled = enable_i;
    assign clk_o = clk_i && enabled;
  end else begin : g_wire
    logic unused_enable;

    assign unused_enable = enable_i;
    assign clk_o = clk_i;
  end
endmodule
