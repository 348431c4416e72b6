// Stops the clock of all that waits for a tick or a pin, while none of its registers would change.
// It wakes in the very cycle of a cause, so no output can tell that it slept. With SLEEP, every
// input must therefore be synchronous to clk_i. Without, synthesis leaves only a wire.
module sleep_control #(
    parameter bit SLEEP = 0,
    parameter int PIN_BITS = 1,
    parameter int OPTION_BITS = 64  // a multiple of 64
) (
    input logic clk_i,
    input logic rst_i,

    // All that the sleeping registers read from outside. The first two come with every bit on the
    // line, and wake for a moment; any change of the others wakes for as long as work does.
    input logic                   tick_i,
    input logic [2:0]             line_pins_i,
    input logic [PIN_BITS-1:0]    pins_i,
    input logic [OPTION_BITS-1:0] options_i,

    input  logic working_i,  // a task begins or goes on; it is looked at only while awake
    output logic gated_clk_o
);
  // The cycles after each kind of cause in which it may still have an effect that is not yet work
  localparam logic [3:0] AfterTick = 4'd1;     // a counter reaches its end, or a bit its pin
  localparam logic [3:0] AfterLinePin = 4'd4;  // it passes a synchronizer and the USRT
  localparam logic [3:0] AfterWork = 4'd15;    // one block hands its result on to the next

  logic [OPTION_BITS-1:0] options_q;
  logic [PIN_BITS-1:0] pins_q;
  logic [2:0] line_pins_q;
  logic [3:0] cycles_left_q;
  logic restarts, line_moved, woken, awake, enable;

  // As a block of its own, the simulator works this out only when one of its inputs is clocked.
  always_comb begin
    restarts = rst_i;
    for (int i = 0; i < OPTION_BITS; i += 64) restarts |= options_i[i+:64] != options_q[i+:64];
  end

  assign line_moved = line_pins_i != line_pins_q;
  assign woken = restarts || pins_i != pins_q;
  assign awake = tick_i || line_moved || woken || cycles_left_q != '0;

  always_ff @(posedge gated_clk_o) begin
    line_pins_q <= line_pins_i;
    pins_q <= pins_i;
    if (restarts) options_q <= options_i;

    if (woken || working_i) cycles_left_q <= AfterWork;
    else if (line_moved && cycles_left_q <= AfterLinePin) cycles_left_q <= AfterLinePin;
    else if (tick_i && cycles_left_q <= AfterTick) cycles_left_q <= AfterTick;
    else if (cycles_left_q != '0) cycles_left_q <= cycles_left_q - 1'b1;
  end

  clock_gate #(.GATES(SLEEP)) gate (.clk_i, .enable_i(enable), .clk_o(gated_clk_o));

`ifdef BLOCKTERM_ASSERTIONS
  // The simulator's argument +stay_awake holds the gate open, so that a bench can see whether the
  // registers behind it stand still by themselves.
  logic held_open;

  initial held_open = $test$plusargs("stay_awake") != 0;
  assign enable = awake || held_open;

  // Work that began unnoticed would not go on.
  `ASSERT(WorksOnlyAwake, awake || !working_i)
`else
  assign enable = awake;
`endif
endmodule
