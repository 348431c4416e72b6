// Waits for a shared device's grant. The last job's grant may still be on its way through the
// arbiter and the synchronizer, so the first cycles of a request are not trusted.
module device_turn (
    input  logic clk_i,
    input  logic request_i,
    input  logic grant_i,    // synchronized while request_i is high
    output logic granted_o,
    output logic waiting_o   // another terminal has the device
);
  logic [2:0] age_q;  // of the request, in cycles
  logic trusted;

  assign trusted = age_q == '1;
  assign granted_o = trusted && grant_i;
  assign waiting_o = trusted && !grant_i;

  always_ff @(posedge clk_i) begin
    if (!request_i) age_q <= '0;
    else if (!trusted) age_q <= age_q + 1'b1;
  end
endmodule
