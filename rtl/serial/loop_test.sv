// Sends 55 and 2A hex through the looped-back serial adapter, after two SYNs if it is the USRT.
module loop_test (
    input logic clk_i,
    input logic tick_1khz_i,
    input logic synchronous_i,
    input logic ebcdic_i,

    input  logic run_i,  // low resets the test
    output logic done_o,
    output logic wrong_o,
    output logic timed_out_o,

    output logic       valid_o,
    output logic [7:0] code_o,
    input  logic       ready_i,
    input  logic       received_i,
    input  logic       damaged_i,
    input  logic [7:0] code_i
);
  logic [9:0] elapsed_ms_q;
  logic [2:0] sent_q;
  logic [1:0] returned_q;

  assign valid_o = run_i && !sent_q[2];
  assign code_o = !sent_q[1] ? (ebcdic_i ? 8'h32 : 8'h16) : sent_q[0] ? 8'h2A : 8'h55;
  assign timed_out_o = elapsed_ms_q == 10'd1000;
  assign done_o = returned_q[1] || wrong_o || timed_out_o;

  always_ff @(posedge clk_i) begin
    if (!run_i) begin
      {elapsed_ms_q, returned_q, wrong_o} <= '0;
      sent_q <= synchronous_i ? 3'd0 : 3'd2;
    end else begin
      if (tick_1khz_i) elapsed_ms_q <= elapsed_ms_q + 1'b1;
      if (valid_o && ready_i) sent_q <= sent_q + 1'b1;
      if (received_i) begin
        wrong_o <= damaged_i || code_i != (returned_q[0] ? 8'h2A : 8'h55);
        returned_q <= returned_q + 1'b1;
      end
    end
  end
endmodule
