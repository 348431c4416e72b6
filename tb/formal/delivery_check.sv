// Every character sent is received once, unchanged, in order, and within DEADLINE cycles.
module delivery_check #(
    parameter logic [7:0] DEADLINE = 8'd1
) (
    input logic       clk_i,
    input logic       live_i,
    input logic       sent_i,
    input logic [7:0] sent_data_i,
    input logic       received_i,
    input logic [7:0] received_data_i
);
  // At most two are on their way: one can start while the end of the other is being received.
  logic [7:0] oldest_q, newest_q, oldest_age_q, newest_age_q;
  logic [1:0] pending_q, remaining;

  assign remaining = pending_q - 2'(received_i);

  always_ff @(posedge clk_i) begin
    pending_q <= remaining + 2'(sent_i);
    oldest_age_q <= (received_i ? newest_age_q : oldest_age_q) + 1'b1;
    newest_age_q <= newest_age_q + 1'b1;
    if (received_i) oldest_q <= newest_q;
    if (sent_i) {newest_q, newest_age_q} <= {sent_data_i, 8'd1};
    if (sent_i && remaining == '0) {oldest_q, oldest_age_q} <= {sent_data_i, 8'd1};
    if (!live_i) pending_q <= '0;
  end

  always_comb begin
    if (live_i) begin
      receives_what_was_sent: assert (
          !received_i || (pending_q != '0 && received_data_i == oldest_q));
      nothing_is_lost: assert (pending_q == '0 || (pending_q < 2'd3 && oldest_age_q <= DEADLINE));
    end
  end
endmodule
