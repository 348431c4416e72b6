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
  logic [WIDTH-1:0] first_q;

  always_ff @(posedge clk_i) begin
    if (sample_i) begin
      sync_o  <= first_q;
      first_q <= async_i;
    end
  end
endmodule
