// Sends 55 and 2A hex through the looped-back serial adapter, after two SYNs if it is the USRT.
module loop_test (
    input logic clk_i,
    input logic tick_1khz_i,

    input logic       synchronous_i,
    input logic [7:0] syn_i,

    input  logic                   run_i,  // low resets the test
    output line_pkg::loop_result_t result_o,

    // To the adapter
    output logic       valid_o,
    output logic [7:0] code_o,
    input  logic       ready_i,

    // Back from it
    input logic       received_i,  // one cycle
    input logic       damaged_i,
    input logic [7:0] code_i
);
  localparam logic [7:0] FirstPattern = 8'h55, SecondPattern = 8'h2A;
  localparam logic [9:0] TimeoutMs = 10'd1000;

  logic [9:0] elapsed_ms_q;
  logic [2:0] sent_q;      // of two SYNs and two patterns; the ACIA starts after the SYNs
  logic [1:0] returned_q;  // of the two patterns
  logic wrong_q, timed_out;

  assign valid_o = run_i && !sent_q[2];
  assign code_o = !sent_q[1] ? syn_i : sent_q[0] ? SecondPattern : FirstPattern;
  assign timed_out = elapsed_ms_q == TimeoutMs;

  assign result_o.done = returned_q[1] || wrong_q || timed_out;
  assign result_o.wrong = wrong_q;
  assign result_o.timed_out = timed_out;

  always_ff @(posedge clk_i) begin
    if (!run_i) begin
      elapsed_ms_q <= '0;
      sent_q <= synchronous_i ? 3'd0 : 3'd2;
      returned_q <= '0;
      wrong_q <= 1'b0;
    end else begin
      if (tick_1khz_i) elapsed_ms_q <= elapsed_ms_q + 1'b1;
      if (valid_o && ready_i) sent_q <= sent_q + 1'b1;
      if (received_i) begin
        wrong_q <= damaged_i || code_i != (returned_q[0] ? SecondPattern : FirstPattern);
        returned_q <= returned_q + 1'b1;
      end
    end
  end
endmodule
