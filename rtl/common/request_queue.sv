// First-come, first-served arbiter for terminals that share a printer or tape controller. One that
// withdraws its request leaves the order of the others alone. Of requests that come together, the
// lower number goes first.
module request_queue #(
    parameter int TERMINALS = 3
) (
    input  logic                 clk_i,
    input  logic                 rst_i,
    input  logic [TERMINALS-1:0] request_i,  // on clk_i, and held for as long as the device is used
    output logic [TERMINALS-1:0] grant_o
);
  logic [TERMINALS-1:0] waiting_q;

  for (genvar i = 0; i < TERMINALS; i++) begin : g_terminal
    logic [TERMINALS-1:0] ahead_q;  // those that this one waits for

    assign grant_o[i] = waiting_q[i] && ahead_q == '0;

    always_ff @(posedge clk_i) begin
      ahead_q <= request_i & (waiting_q[i] ? ahead_q : waiting_q | TERMINALS'(2 ** i - 1));
    end
  end

  always_ff @(posedge clk_i) waiting_q <= rst_i ? '0 : request_i;

`ifdef BLOCKTERM_ASSERTIONS
  // One terminal has the device at a time, and keeps it until it withdraws its request.
  `ASSERT(OneGrant, $onehot0(grant_o))
  `ASSERT(GrantKept, $past(rst_i) || ($past(grant_o & request_i) & ~grant_o) == '0)
`endif
endmodule
