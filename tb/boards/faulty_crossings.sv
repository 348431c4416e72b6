// One mistake for each value of FAULT, which crossings.ys must find.
module faulty_crossings #(
    parameter int FAULT = 0  // 0: a pin, 1: core to dot, 2: dot to core, 3: a memory between them
) (
    input  logic core_clk,
    input  logic dot_clk,
    input  logic pin_i,
    output logic core_o,
    output logic dot_o
);
  logic [1:0] words[2];

  always_ff @(posedge core_clk) begin
    core_o <= !core_o ^ (FAULT == 0 ? pin_i : FAULT == 2 ? dot_o : 1'b0);
    words[core_o] <= words[core_o] + 1'b1;
  end

  always_ff @(posedge dot_clk) begin
    dot_o <= !dot_o ^ (FAULT == 1 ? core_o : FAULT == 3 ? words[dot_o][0] : 1'b0);
  end
endmodule
