// With its transmit pin wired to its receive pin, or looped inside, the USRT finds the two SYNs of
// ASCII or EBCDIC and delivers any data that follows them, and a SYN for each gap in that data.
module usrt_proof (
    input logic       clk_i,
    input logic       ebcdic_i,
    input logic       loop_i,
    input logic       start_i,
    input logic       valid_i,
    input logic [7:0] data_i
);
  localparam int BitCycles = 8;
  localparam logic [7:0] Pad = 8'hFF;

  logic [7:0] syn, received_data, next, current_q, previous_q;  // the last three: on the line
  logic [2:0] phase_q, resets_q;
  logic [1:0] begun_q;  // characters, up to three
  logic live, ebcdic_q, loop_q, clock, line, ready, received, filling, offers, sent;
  logic unused_tick, unused_busy;

  assign live = resets_q[2];
  assign clock = phase_q[2];
  assign syn = ebcdic_q ? 8'h32 : 8'h16;
  assign filling = start_i || begun_q != '0;
  assign offers = valid_i && begun_q >= 2'd2;
  assign sent = ready && begun_q >= 2'd2;
  assign next = offers ? data_i : syn;

  initial phase_q = '0;
  initial resets_q = '0;
  always @(posedge clk_i) begin
    phase_q <= phase_q + 1'b1;
    if (resets_q == '0) {ebcdic_q, loop_q} <= {ebcdic_i, loop_i};
    if (ready && filling) begin
      {current_q, previous_q} <= {next, current_q};
      if (begun_q != 2'd3) begun_q <= begun_q + 1'b1;
    end
    if (!live) {resets_q, begun_q, current_q, previous_q} <= {resets_q + 1'b1, 2'd0, Pad, Pad};
  end

  usrt usrt (
      .clk_i, .rst_i(!live), .syn_i(syn), .bit_tick_o(unused_tick),
      .rx_clock_i(clock), .tx_clock_i(clock), .txd_o(line), .rxd_i(line), .loop_i(loop_q),
      .hunt_i(1'b0), .rx_valid_o(received), .rx_data_o(received_data),
      .tx_fill_i(filling), .tx_valid_i(offers), .tx_data_i(data_i), .tx_ready_o(ready),
      .tx_busy_o(unused_busy)
  );

  delivery_check #(.DEADLINE(8'(8 * BitCycles))) delivery (
      .clk_i, .live_i(live), .sent_i(sent), .sent_data_i(next),
      .received_i(received), .received_data_i(received_data)
  );

  always_comb begin
    if (live) begin
      two_pads_would_end_it: assume (!(sent && current_q == Pad && next == Pad));

      pad_arrives_as_data: cover (phase_q == 3'd3 && sent && begun_q == 2'd3 && current_q == Pad);
      ebcdic_arrives: cover (phase_q == 3'd3 && sent && begun_q == 2'd3 && ebcdic_q && !loop_q
                             && received_data != syn);
    end
  end

  // Lemmas, for the last cycle of each bit. By then the receiver has sampled it.
  wire [6:0] tx_shift = usrt.tx_shift_q;
  wire [2:0] bits_left = usrt.tx_left_q;
  wire [14:0] history = usrt.history_q;
  wire [2:0] rx_count = usrt.rx_count_q;
  wire in_step = usrt.in_step_q;
  wire [1:0] pending = delivery.pending_q;
  wire [7:0] char = delivery.oldest_q;
  wire [7:0] age = delivery.oldest_age_q;

  logic [14:0] expected_history, known;
  logic in_data;

  assign in_data = begun_q == 2'd3;
  assign expected_history = 15'(~(~{current_q, previous_q} << bits_left) >> 1);
  assign known = in_data ? 15'(16'hFFFF << bits_left >> 1) : '1;

  always_comb begin
    if (live && phase_q == 3'd3) begin
      if (begun_q == '0) assert ({current_q, previous_q} == {Pad, Pad} && bits_left == '0 && line);
      if (begun_q == 2'd1) assert ({current_q, previous_q} == {syn, Pad});
      if (begun_q == 2'd2) assert ({current_q, previous_q} == {syn, syn});
      if (in_data) assert ({current_q, previous_q} != {Pad, Pad});
      assert (((8'(tx_shift) ^ current_q >> 4'd8 - 4'(bits_left)) & ~(8'hFF << bits_left)) == '0);
      assert (((history ^ expected_history) & known) == '0 && !received);
      assert (in_step == (in_data || (begun_q == 2'd2 && bits_left == '0)));
      if (in_step) assert (rx_count == -bits_left);
      assert (pending == 2'(in_data && bits_left != '0));
      if (pending != '0) assert (char == current_q && age == 8'(rx_count) * 8'(BitCycles));
    end
  end
endmodule
