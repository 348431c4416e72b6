// The alarm as a square wave: about 1.5 kHz for a sixth of a second. It rests low.
module alarm_tone #(
    parameter int CLOCK_HZ = 3_146_875
) (
    input  logic clk_i,
    input  logic rst_i,
    input  logic start_i,
    output logic tone_o
);
  localparam int Bits = $clog2(CLOCK_HZ / 8), ToneBit = Bits - 9;

  logic [Bits-1:0] remaining_q;
  assign tone_o = remaining_q[ToneBit];

  always_ff @(posedge clk_i) begin
    if (rst_i) remaining_q <= '0;
    else if (start_i) remaining_q <= '1;
    else if (remaining_q != '0) remaining_q <= remaining_q - 1'b1;
  end
endmodule
