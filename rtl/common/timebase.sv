// The slow times, exact on average for any clock: a 3 kHz tick, a millisecond tick, and the
// blink, which starts with its lit half.
module timebase #(
    parameter int CLOCK_HZ = 3_146_875,
    parameter int BLINK_TICKS = 1000  // in each half, at most 1,024
) (
    input  logic clk_i,
    input  logic rst_i,
    output logic tick_3khz_o,
    output logic tick_1khz_o,
    output logic blink_dark_o
);
  localparam int TickHz = 3000;
  localparam int Common = CLOCK_HZ % 125 == 0 ? 125 : 1;  // a factor that shortens the phase
  localparam int Period = CLOCK_HZ / Common, Step = TickHz / Common;
  localparam int PhaseBits = $clog2(Period) + 1;

  logic [PhaseBits-1:0] phase_q;  // counts down; a tick is due when it goes negative
  logic [1:0] third_q;            // of the millisecond
  logic [9:0] blink_q;            // ticks into this half of the blink

  assign tick_3khz_o = phase_q[PhaseBits-1];
  assign tick_1khz_o = tick_3khz_o && third_q[1];

  always_ff @(posedge clk_i) begin
    phase_q <= phase_q + (tick_3khz_o ? PhaseBits'(Period - Step) : PhaseBits'(-Step));
    if (tick_3khz_o) begin
      third_q <= third_q[1] ? '0 : third_q + 1'b1;
      blink_q <= blink_q + 1'b1;
      if (blink_q == 10'(BLINK_TICKS - 1)) begin
        blink_q <= '0;
        blink_dark_o <= !blink_dark_o;
      end
    end
    if (rst_i) begin
      phase_q <= PhaseBits'(Period - 1);
      third_q <= '0;
      blink_q <= '0;
      blink_dark_o <= 1'b0;
    end
  end

`ifdef BLOCKTERM_ASSERTIONS
  // Whatever counts ticks counts each of them once.
  `ASSERT(TickLastsOneCycle, !(tick_3khz_o && $past(tick_3khz_o)))
`endif
endmodule
