// The slow times, exact on average for any clock: a 3 kHz tick and a millisecond tick.
module timebase #(
    parameter int CLOCK_HZ = 3_146_875
) (
    input  logic clk_i,
    input  logic rst_i,
    output logic tick_3khz_o,
    output logic tick_1khz_o
);
  localparam int TickHz = 3000;
  localparam int Common = CLOCK_HZ % 125 == 0 ? 125 : 1;  // a factor that shortens the phase
  localparam int Period = CLOCK_HZ / Common, Step = TickHz / Common;
  localparam int PhaseBits = $clog2(Period) + 1;

  logic [PhaseBits-1:0] phase_q;  // counts down; a tick is due when it goes negative
  logic [1:0] third_q;            // of the millisecond

  assign tick_3khz_o = phase_q[PhaseBits-1];
  assign tick_1khz_o = tick_3khz_o && third_q[1];

  always_ff @(posedge clk_i) begin
    phase_q <= phase_q + (tick_3khz_o ? PhaseBits'(Period - Step) : PhaseBits'(-Step));
    if (tick_3khz_o) third_q <= third_q[1] ? '0 : third_q + 1'b1;
    if (rst_i) begin
      phase_q <= PhaseBits'(Period - 1);
      third_q <= '0;
    end
  end

`ifdef BLOCKTERM_ASSERTIONS
  // Whatever counts ticks counts each of them once.
  `ASSERT(TickLastsOneCycle, !(tick_3khz_o && $past(tick_3khz_o)))
`endif
endmodule
