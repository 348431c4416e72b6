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

    output logic       valid_o,
    output logic [7:0] byte_o,
    output logic       error_o,
    output logic       silent_o  // for over a second, which a keyboard with a key held never is
);
  // Bits of the quiet time: at least 250 us, 15 ms and 1.1 s
  localparam int StalledBit = $clog2(CLOCK_HZ / 4000);
  localparam int RecoveredBit = $clog2(CLOCK_HZ / 1000 * 15);
  localparam int SilentBit = $clog2(CLOCK_HZ / 10 * 11);

  logic clock, data;
  synchronizer #(.WIDTH(2)) pin_synchronizer (
      .clk_i,
      .sample_i(1'b1),
      .async_i({ps2_clk_i, ps2_data_i}),
      .sync_o({clock, data})
  );

  logic [SilentBit:0] quiet_q;
  logic [3:0] samples_q, bits_q;
  logic [8:0] frame_q;
  logic clock_high_q, recovering_q, falls;

  assign falls = clock_high_q && samples_q == '0;  // a shorter pulse is noise
  assign byte_o = frame_q[7:0];
  assign silent_o = quiet_q[SilentBit];

  always_ff @(posedge clk_i) begin
    samples_q <= {samples_q[2:0], clock};
    if (samples_q == '0 || samples_q == '1) clock_high_q <= samples_q[0];

    if (falls) quiet_q <= '0;
    else if (!silent_o) quiet_q <= quiet_q + 1'b1;

    {valid_o, error_o} <= '0;
    if (error_o || recovering_q) begin
      recovering_q <= !quiet_q[RecoveredBit];
      bits_q <= '0;
    end else if (!falls) begin
      error_o <= bits_q != '0 && quiet_q[StalledBit];
    end else if (bits_q == 4'd10) begin
      if (data && ^frame_q) valid_o <= 1'b1;
      else error_o <= 1'b1;
      bits_q <= '0;
    end else if (bits_q != '0 || !data) begin
      frame_q <= {data, frame_q[8:1]};
      bits_q  <= bits_q + 1'b1;
    end

    if (rst_i) {valid_o, error_o, recovering_q, clock_high_q, bits_q, quiet_q} <= '0;
  end
endmodule
