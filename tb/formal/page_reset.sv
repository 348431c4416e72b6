// What the two proofs about the page need of its reset, which lasts four cycles or more. The page
// is live from the end of such a reset until the start of the next; a shorter one proves nothing.
module page_reset (
    input  logic clk_i,
    input  logic rst_i,
    output logic starts_o,  // the first cycle of a reset, when the options may change
    output logic live_o,

    // For the lemmas
    input logic powering_up_i,
    input logic walker_lent_i,
    input logic walker_home_i
);
  logic [2:0] cycles_q;
  logic live_q;

  assign starts_o = rst_i && cycles_q == '0;
  assign live_o = live_q;

  initial cycles_q = '0;
  initial live_q = 1'b0;
  always @(posedge clk_i) begin
    cycles_q <= !rst_i ? '0 : cycles_q + 3'(cycles_q < 3'd4);
    if (rst_i) live_q <= cycles_q >= 3'd3;
  end

  always_comb begin
    if (cycles_q >= 3'd1) assert (powering_up_i);
    if (cycles_q >= 3'd2) assert (!walker_lent_i);
    if (cycles_q >= 3'd3) assert (walker_home_i);
  end
endmodule
