// Pulses in the middle of each bit, counting from the end of restart_i.
module bit_timer (
    input  logic        clk_i,
    input  logic        restart_i,
    input  logic        tick_i,
    input  logic [14:0] half_bit_ticks_i,
    output logic        middle_o
);
  logic [14:0] remaining_q;
  logic second_half_q;

  always_ff @(posedge clk_i) begin
    middle_o <= 1'b0;
    if (restart_i) begin
      remaining_q   <= half_bit_ticks_i;
      second_half_q <= 1'b0;
    end else if (tick_i) begin
      if (remaining_q[14:1] == '0) begin
        middle_o <= !second_half_q;
        second_half_q <= !second_half_q;
        remaining_q <= half_bit_ticks_i;
      end else begin
        remaining_q <= remaining_q - 1'b1;
      end
    end
  end
endmodule
