// A block with two contracts on its inputs, for report_test.cpp to keep and to break.
module handshake (
    input logic       clk_i,
    input logic       rst_i,
    input logic       valid_i,
    input logic       taken_i,
    input logic [3:0] data_i
);
  logic waiting_q;
  logic [3:0] inverse;  // so that $stable has to follow logic behind a pin

  always_comb begin
    inverse = data_i;
    for (int i = 0; i < 4; i++) inverse[i] = !inverse[i];
  end

  always_ff @(posedge clk_i) waiting_q <= !rst_i && valid_i && !taken_i;

`ifdef BLOCKTERM_ASSERTIONS
  `ASSERT(TakenOnlyWhenValid, !taken_i || valid_i)
  `ASSERT(DataHeldUntilTaken, !waiting_q || $stable(inverse))
`endif
endmodule
