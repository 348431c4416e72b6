// Two flip-flops for each bit that comes from a pin or another clock. Bits that change together
// may arrive one sample apart.
module synchronizer #(
    parameter int WIDTH = 1
) (
    input  logic             clk_i,
    input  logic             sample_i,  // tie high, or pulse for values that seldom change
    input  logic [WIDTH-1:0] async_i,
    output logic [WIDTH-1:0] sync_o
);
  // These tell the vendors' tools to keep each pair as it is, and close together.
  (* ASYNC_REG = "TRUE", syn_preserve = 1,
     altera_attribute = "-name SYNCHRONIZER_IDENTIFICATION FORCED_IF_ASYNCHRONOUS" *)
  logic [WIDTH-1:0] first_q, second_q;

  assign sync_o = second_q;

  always_ff @(posedge clk_i) begin
    if (sample_i) begin
      second_q <= first_q;
      first_q  <= async_i;
    end
  end
endmodule
