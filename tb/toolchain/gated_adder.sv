// For shapes-test, a harness in little: logic behind pins, a gated clock and $past.
module gated_adder (
    input  logic       clk_i,
    input  logic [7:0] term_i,
    output logic       gate_open_o,
    output logic [7:0] sum_o,         // of the odd terms
    output logic [7:0] odd_cycles_o,  // counted by the gated clock alone
    output logic [7:0] past_sum_o
);
  logic gated_clk;

  assign gate_open_o = term_i[0];
  clock_gate #(.GATES(1'b1)) gate (.clk_i, .enable_i(gate_open_o), .clk_o(gated_clk));

  always_ff @(posedge gated_clk) begin
    sum_o <= sum_o + term_i;
    odd_cycles_o <= odd_cycles_o + 1'b1;
  end

  always @(posedge clk_i) past_sum_o <= $past(sum_o);
endmodule
