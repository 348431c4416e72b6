// Waits for a shared device's grant. The last job's grant may still be on its way through the
// arbiter and the synchronizer, so the first cycles of a request are not trusted.
module device_turn (
    input  logic clk_i,
    input  logic request_i,
    input  logic grant_i,    // may come straight from a pin
    output logic granted_o,
    output logic waiting_o   // another terminal has the device
);
  logic [2:0] age_q;
  logic grant;

  synchronizer grant_synchronizer (.clk_i, .sample_i(request_i), .async_i(grant_i), .sync_o(grant));

  assign granted_o = age_q == '1 && grant;
  assign waiting_o = age_q == '1 && !grant;

  always_ff @(posedge clk_i) begin
    if (!request_i) age_q <= '0;
    else if (age_q != '1) age_q <= age_q + 1'b1;
  end
endmodule
