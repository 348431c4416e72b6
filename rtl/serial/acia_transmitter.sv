// Start-stop transmitter. It takes a character as its start bit begins, so characters that are
// offered in time follow each other without a gap.
module acia_transmitter (
    input logic clk_i,
    input logic rst_i,

    // Rate and format
    input logic bit_tick_i,
    input logic eight_bits_i,
    input logic has_parity_i,
    input logic odd_parity_i,
    input logic two_stop_bits_i,

    // A character passes in a cycle with both valid_i and ready_o.
    input  logic       valid_i,
    input  logic [7:0] data_i,
    output logic       ready_o,
    output logic       busy_o,  // until the end of the last stop bit
    output logic       txd_o
);
  logic [8:0] shift_q;
  logic [3:0] bits_left_q;  // after the one on the line
  logic parity;             // or, in a format without, the first stop bit

  assign parity = !has_parity_i || (^data_i[6:0] ^ (eight_bits_i && data_i[7]) ^ odd_parity_i);
  assign ready_o = bit_tick_i && bits_left_q == '0;

  always_ff @(posedge clk_i) begin
    if (rst_i) begin
      bits_left_q <= '0;
      busy_o <= 1'b0;
      txd_o <= 1'b1;
    end else if (ready_o) begin
      busy_o <= valid_i;
      txd_o  <= !valid_i;
      if (valid_i) begin
        shift_q <= eight_bits_i ? {parity, data_i} : {1'b1, parity, data_i[6:0]};
        bits_left_q <= 4'd8 + 4'(eight_bits_i) + 4'(has_parity_i) + 4'(two_stop_bits_i);
      end
    end else if (bit_tick_i) begin
      txd_o <= shift_q[0];
      shift_q <= {1'b1, shift_q[8:1]};
      bits_left_q <= bits_left_q - 1'b1;
    end
  end

`ifdef BLOCKTERM_ASSERTIONS
  // The line rests at mark, and a character is never taken before the last one's stop bit.
  `ASSERT(MarksWhenIdle, busy_o || txd_o)
  `ASSERT(ReadyOnlyAfterStopBit, !ready_o || txd_o)
`endif
endmodule
