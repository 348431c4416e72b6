// The core clock, an eighth of the dot clock, and a reset on each. The resets last until the PLL
// has been locked, and the button up, for eight core cycles.
//
// Nothing can reset the registers that make the reset, so they alone have initial values: the 0 at
// which every flip-flop of an iCE40 starts. An always_ff may not share a register with `initial`.
module board_clocks (
    input logic dot_clk_i,
    input logic locked_i,
    input logic button_n_i,

    output logic core_clk_o,
    output logic core_rst_o,
    output logic dot_rst_o
);
  logic [2:0] divider_q;
  initial divider_q = '0;
  always @(posedge dot_clk_i) divider_q <= divider_q + 1'b1;
  assign core_clk_o = divider_q[2];

  logic [1:0] sampled_q;  // bit 1: the synchronizers' outputs have come from their inputs
  logic [3:0] steady_q;
  logic locked, button_up, dot_running;

  synchronizer lock_synchronizer (
      .clk_i(core_clk_o), .sample_i(1'b1), .async_i(locked_i), .sync_o(locked)
  );
  synchronizer button_synchronizer (
      .clk_i(core_clk_o), .sample_i(1'b1), .async_i(button_n_i), .sync_o(button_up)
  );

  initial sampled_q = '0;
  initial steady_q = '0;
  always @(posedge core_clk_o) begin
    sampled_q <= {sampled_q[0], 1'b1};
    if (!(sampled_q[1] && locked && button_up)) steady_q <= '0;
    else if (core_rst_o) steady_q <= steady_q + 1'b1;
  end
  assign core_rst_o = !steady_q[3];

  synchronizer reset_synchronizer (
      .clk_i(dot_clk_i),
      .sample_i(1'b1),
      .async_i(steady_q[3]),
      .sync_o(dot_running)
  );
  assign dot_rst_o = !dot_running;
endmodule
