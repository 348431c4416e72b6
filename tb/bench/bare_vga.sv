// Only the sync of 640x480: what any Verilated design with VGA output costs at the least.
module bare_vga (
    input  logic dot_clk_i,
    output logic hsync_n_o,
    output logic vsync_n_o
);
  logic [9:0] x_q, y_q;

  always_ff @(posedge dot_clk_i) begin
    x_q <= x_q == 10'd799 ? '0 : x_q + 1'b1;
    if (x_q == 10'd799) y_q <= y_q == 10'd524 ? '0 : y_q + 1'b1;
    hsync_n_o <= x_q < 10'd656 || x_q >= 10'd752;
    vsync_n_o <= y_q < 10'd490 || y_q >= 10'd492;
  end
endmodule
