// The serial line. The adapter carries eight bits, because each direction has its own parity.
module m46_line #(
    parameter int CLOCK_HZ = 3_146_875
) (
    input logic clk_i,
    input logic rst_i,

    input m46_pkg::line_options_t options_i,

    // Core
    output m46_pkg::received_t received_o,
    input  m46_pkg::offer_t    offer_i,
    output m46_pkg::grant_t    grant_o,
    output logic               busy_o,  // in either direction

    // Pins
    input  logic clock_16x_i,
    input  logic rxd_i,
    output logic txd_o
);
  localparam logic [2:0] EightBitsTwoStops = 3'b100, EightBitsOneStop = 3'b101;  // as in acia

  logic crystal_tick, clock, clock_q, tick;

  baud_generator #(.CLOCK_HZ(CLOCK_HZ)) baud_generator (
      .clk_i,
      .rst_i,
      .fast_crystal_i(1'b0),
      .tick_o(crystal_tick)
  );

  synchronizer clock_synchronizer (.clk_i, .sample_i(1'b1), .async_i(clock_16x_i), .sync_o(clock));

  always_ff @(posedge clk_i) clock_q <= clock;
  assign tick = options_i.external_clock ? clock && !clock_q : crystal_tick;

  logic [7:0] rx_data, tx_data;
  logic [6:0] control;
  logic bit_tick, receiving, rx_full, framing_error, tx_parity, tx_ready, sending;
  logic unused_parity_error, unused_break, unused_overrun;

  assign control[6:5] = {2{offer_i.send_break}};
  assign control[4:2] = options_i.two_stop_bits ? EightBitsTwoStops : EightBitsOneStop;
  assign control[1:0] = options_i.divider;
  assign tx_parity = options_i.send_mark || (^offer_i.code ^ options_i.send_odd);
  assign tx_data = {tx_parity, offer_i.code};

  acia acia (
      .clk_i,
      .rst_i,
      .tick_i(tick),
      .divisor_i(options_i.divisor),
      .control_i(control),
      .bit_tick_o(bit_tick),
      .rxd_i,
      .loop_i(1'b0),
      .txd_o,
      .rx_busy_o(receiving),
      .rx_full_o(rx_full),
      .rx_data_o(rx_data),
      .rx_parity_error_o(unused_parity_error),
      .rx_framing_error_o(framing_error),
      .rx_break_o(unused_break),
      .rx_overrun_o(unused_overrun),
      .rx_read_i(rx_full),
      .tx_valid_i(offer_i.valid),
      .tx_data_i(tx_data),
      .tx_ready_o(tx_ready),
      .tx_busy_o(sending)
  );

  // The inhibit outlasts XMIT's last stop bit by three bit times, so that it does not end just as a
  // character does.
  logic [2:0] inhibit_q;  // a zero is shifted in with each of them
  logic inhibits, inhibited;

  assign inhibits = (options_i.receive_inhibit && offer_i.transmitting)
      || (inhibit_q[0] && sending);
  assign inhibited = inhibit_q[2];

  always_ff @(posedge clk_i) begin
    if (rst_i) inhibit_q <= '0;
    else if (inhibits) inhibit_q <= '1;
    else if (bit_tick) inhibit_q <= inhibit_q << 1;
  end

  assign received_o.valid = rx_full && !inhibited;
  assign received_o.code = rx_data[6:0];
  assign received_o.damaged = options_i.check && (framing_error || ^rx_data != options_i.check_odd);
  assign grant_o.ready = tx_ready;
  assign grant_o.sending = sending;
  assign busy_o = receiving || rx_full || sending || inhibited;
endmodule
