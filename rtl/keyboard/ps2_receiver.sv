// Bytes from a PS/2 keyboard, which is never sent anything. A frame with wrong parity, no stop bit
// or a stalled clock is an error. The bytes that follow it closely are dropped too, since without
// its prefix a release would read as a press.
module ps2_receiver #(
    parameter int CLOCK_HZ = 3_146_875
) (
    input logic clk_i,
    input logic rst_i,

    input logic ps2_clk_i,
    input logic ps2_data_i,

    output logic       valid_o,  // one cycle
    output logic [7:0] byte_o,
    output logic       error_o,  // one cycle
    output logic       silent_o  // for over a second, which a keyboard with a key held never is
);
  // Bits of the quiet time: at least 250 us, 15 ms and 1.1 s
  localparam int StalledBit = $clog2(CLOCK_HZ / 4000);
  localparam int RecoveredBit = $clog2(CLOCK_HZ / 1000 * 15);
  localparam int SilentBit = $clog2(CLOCK_HZ / 10 * 11);

  localparam logic [3:0] BitsBeforeStop = 4'd10;  // start, eight of data, and odd parity

  logic clock, data;

  synchronizer clock_synchronizer (.clk_i, .sample_i(1'b1), .async_i(ps2_clk_i), .sync_o(clock));
  synchronizer data_synchronizer (.clk_i, .sample_i(1'b1), .async_i(ps2_data_i), .sync_o(data));

  logic [SilentBit:0] quiet_q;  // cycles since the clock fell
  logic [3:0] samples_q;        // of the clock
  logic [3:0] bits_q;           // of the frame so far
  logic [8:0] frame_q;
  logic recovering_q;           // from an error
  logic clock_high_q, falls;

  assign falls = clock_high_q && samples_q == '0;  // a shorter pulse is noise
  assign byte_o = frame_q[7:0];
  assign silent_o = quiet_q[SilentBit];

  always_ff @(posedge clk_i) begin
    samples_q <= {samples_q[2:0], clock};
    if (samples_q == '0 || samples_q == '1) clock_high_q <= samples_q[0];

    if (falls) quiet_q <= '0;
    else if (!silent_o) quiet_q <= quiet_q + 1'b1;

    valid_o <= 1'b0;
    error_o <= 1'b0;
    if (error_o || recovering_q) begin
      recovering_q <= !quiet_q[RecoveredBit];
      bits_q <= '0;
    end else if (!falls) begin
      error_o <= bits_q != '0 && quiet_q[StalledBit];
    end else if (bits_q == BitsBeforeStop) begin
      if (data && ^frame_q) valid_o <= 1'b1;
      else error_o <= 1'b1;
      bits_q <= '0;
    end else if (bits_q != '0 || !data) begin
      frame_q <= {data, frame_q[8:1]};
      bits_q  <= bits_q + 1'b1;
    end

    if (rst_i) begin
      valid_o <= 1'b0;
      error_o <= 1'b0;
      recovering_q <= 1'b0;
      clock_high_q <= 1'b0;
      bits_q <= '0;
      quiet_q <= '0;
    end
  end

`ifdef BLOCKTERM_ASSERTIONS
  // No byte is given while the receiver recovers from an error.
  `ASSERT(NoByteAfterError, !valid_o || !(error_o || recovering_q))
`endif
endmodule
