// Two optional delays at the end of a transmission, for older data sets: RTS for three more bit
// times, and a receiver that is deaf for 128 ms.
module turnaround (
    input logic clk_i,
    input logic rst_i,
    input logic tick_1khz_i,
    input logic bit_tick_i,

    // Options
    input logic hold_rts_i,
    input logic delay_receiver_i,

    input  logic sending_i,
    output logic holding_o,  // RTS must stay on
    output logic deaf_o      // what is received must be ignored
);
  localparam logic [1:0] HoldBits = 2'd3;
  localparam logic [7:0] DeafMs = 8'd128;

  logic [7:0] deaf_ms_q;
  logic [1:0] hold_bits_q;

  assign holding_o = hold_bits_q != '0;
  assign deaf_o = deaf_ms_q != '0;

  always_ff @(posedge clk_i) begin
    if (rst_i || !hold_rts_i) hold_bits_q <= '0;
    else if (sending_i) hold_bits_q <= HoldBits;
    else if (bit_tick_i && holding_o) hold_bits_q <= hold_bits_q - 1'b1;

    if (rst_i || !delay_receiver_i) deaf_ms_q <= '0;
    else if (sending_i) deaf_ms_q <= DeafMs;
    else if (tick_1khz_i && deaf_o) deaf_ms_q <= deaf_ms_q - 1'b1;
  end
endmodule
