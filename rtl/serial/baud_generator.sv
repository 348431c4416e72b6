// Stands in for the baud crystal: ticks at twice 921,600 Hz or twice 1,344,000 Hz on average, to
// within 0.03 %. CLOCK_HZ must be above 2,688,000.
module baud_generator #(
    parameter int CLOCK_HZ = 3_146_875
) (
    input  logic clk_i,
    input  logic rst_i,
    input  logic fast_crystal_i,
    output logic tick_o
);
  localparam int TickKhz = 1843, FastTickKhz = 2688;
  localparam int Bits = $clog2(CLOCK_HZ / 1000);
  localparam int ClockKhz = (CLOCK_HZ + 500) / 1000;
  localparam logic [Bits:0] Step = (Bits + 1)'((TickKhz * 2 ** Bits + ClockKhz / 2) / ClockKhz);
  localparam logic [Bits:0] FastStep =
      (Bits + 1)'((FastTickKhz * 2 ** Bits + ClockKhz / 2) / ClockKhz);

  logic [Bits:0] phase_q;  // its carry is the tick
  assign tick_o = phase_q[Bits];

  always_ff @(posedge clk_i) begin
    if (rst_i) phase_q <= '0;
    else phase_q <= {1'b0, phase_q[Bits-1:0]} + (fast_crystal_i ? FastStep : Step);
  end
endmodule
