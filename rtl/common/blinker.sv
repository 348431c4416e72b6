// The blink of cursor and highlights, which starts with its lit half.
module blinker #(
    parameter int HALF_TICKS = 1000  // at most 1,024
) (
    input  logic clk_i,
    input  logic rst_i,
    input  logic tick_3khz_i,
    output logic dark_o
);
  logic [9:0] ticks_q;  // into this half

  always_ff @(posedge clk_i) begin
    if (tick_3khz_i) begin
      ticks_q <= ticks_q + 1'b1;
      if (ticks_q == 10'(HALF_TICKS - 1)) begin
        ticks_q <= '0;
        dark_o  <= !dark_o;
      end
    end
    if (rst_i) begin
      ticks_q <= '0;
      dark_o  <= 1'b0;
    end
  end
endmodule
