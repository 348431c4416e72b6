// The line as characters: the ACIA or the USRT, whichever the options choose, with parity added
// and checked. A parameter of 0 leaves that adapter out.
module line_port #(
    parameter int CLOCK_HZ = 3_146_875,
    parameter bit HAS_ACIA = 1,
    parameter bit HAS_USRT = 1
) (
    input logic clk_i,  // may be gated
    input logic rst_i,
    input logic tick_1khz_i,
    input line_pkg::options_t options_i,

    // Only the ACIA and its crystal need every cycle. The outputs are as on sleep_control.
    input  logic       free_clk_i,
    output logic       tick_o,
    output logic [2:0] line_pins_o,
    output logic       working_o,

    // Link
    output line_pkg::received_t received_o,
    input  logic                hunt_i,  // one cycle: give up character phase, and look for SYNs
    input  line_pkg::offer_t    offer_i,
    output line_pkg::grant_t    grant_o,

    // While this is high, and the link silent, the adapter is tested off the line.
    input  logic                   loop_test_i,
    output line_pkg::loop_result_t loop_result_o,

    // Pins
    input  logic rxd_i,
    output logic txd_o,
    input  logic rx_clock_i,
    input  logic tx_clock_i,
    output logic rts_o,
    output logic dtr_o,
    input  logic cts_i,
    input  logic dsr_i,
    input  logic carrier_i,
    input  logic chain_txd_i,
    input  logic chain_rts_i,
    output logic chain_cts_o
);
  localparam logic [7:0] AsciiSyn = 8'h16, EbcdicSyn = 8'h32;
  localparam logic [4:0] PauseBits = 5'd20;  // two character times

  logic [7:0] syn;
  logic use_acia, use_usrt, crystal_tick, can_receive;

  assign use_acia = HAS_ACIA && !options_i.synchronous;
  assign use_usrt = HAS_USRT && options_i.synchronous;
  assign syn = options_i.ebcdic ? EbcdicSyn : AsciiSyn;

  baud_generator #(.CLOCK_HZ(CLOCK_HZ)) baud_generator (
      .clk_i(free_clk_i),
      .rst_i,
      .fast_crystal_i(options_i.fast_crystal),
      .tick_o(crystal_tick)
  );

  // What the adapters are given to send
  logic [7:0] tx_code, loop_code;
  logic tx_valid, tx_no_parity, tx_ready, loop_valid;

  assign tx_valid = loop_test_i ? loop_valid : offer_i.valid;
  assign tx_no_parity = loop_test_i ? options_i.ebcdic : offer_i.no_parity;
  assign tx_code = loop_test_i ? loop_code : offer_i.code;

  loop_test loop_test (
      .clk_i,
      .tick_1khz_i,
      .synchronous_i(options_i.synchronous),
      .syn_i(syn),
      .run_i(loop_test_i),
      .result_o(loop_result_o),
      .valid_o(loop_valid),
      .code_o(loop_code),
      .ready_i(tx_ready),
      .received_i(received_o.valid),
      .damaged_i(received_o.damaged),
      .code_i(received_o.code)
  );

  // The adapters. The one that is not in use is held in reset.
  logic [7:0] acia_data;
  logic acia_bit_tick, acia_txd, acia_busy, acia_full, acia_ready, acia_sending;
  logic parity_error, framing_error, line_break, overrun;

  logic acia_rst;
  assign acia_rst = rst_i || !use_acia;

  acia acia (
      .clk_i(free_clk_i),
      .rst_i(acia_rst),
      .tick_i(crystal_tick),
      .divisor_i(options_i.divisor),
      .control_i(options_i.acia_control),
      .bit_tick_o(acia_bit_tick),
      .rxd_i,
      .loop_i(loop_test_i),
      .txd_o(acia_txd),
      .rx_busy_o(acia_busy),
      .rx_full_o(acia_full),
      .rx_data_o(acia_data),
      .rx_parity_error_o(parity_error),
      .rx_framing_error_o(framing_error),
      .rx_break_o(line_break),
      .rx_overrun_o(overrun),
      .rx_read_i(acia_full),
      .tx_valid_i(tx_valid),
      .tx_data_i({1'b0, tx_code[6:0]}),
      .tx_ready_o(acia_ready),
      .tx_busy_o(acia_sending)
  );

  logic [7:0] usrt_data, usrt_tx_data;
  logic usrt_bit_tick, usrt_txd, usrt_hunt, usrt_valid, usrt_ready, usrt_sending;

  assign usrt_hunt = hunt_i || !can_receive;
  assign usrt_tx_data = tx_no_parity ? tx_code : {~^tx_code[6:0], tx_code[6:0]};  // odd parity

  // Out of use, the USRT hears only marks, so that the ACIA's data wakes nobody.
  logic usrt_rst, usrt_rxd;
  assign usrt_rst = rst_i || !use_usrt;
  assign usrt_rxd = rxd_i || !use_usrt;

  usrt usrt (
      .clk_i,
      .rst_i(usrt_rst),
      .syn_i(syn),
      .bit_tick_o(usrt_bit_tick),
      .rx_clock_i,
      .tx_clock_i,
      .rxd_i(usrt_rxd),
      .txd_o(usrt_txd),
      .loop_i(loop_test_i),
      .hunt_i(usrt_hunt),
      .rx_valid_o(usrt_valid),
      .rx_data_o(usrt_data),
      .tx_fill_i(offer_i.more),
      .tx_valid_i(tx_valid),
      .tx_data_i(usrt_tx_data),
      .tx_ready_o(usrt_ready),
      .tx_busy_o(usrt_sending)
  );

  logic txd, tx_busy, bit_tick;

  assign txd = use_usrt ? usrt_txd : acia_txd;
  assign tx_ready = use_usrt ? usrt_ready : acia_ready;
  assign tx_busy = use_usrt ? usrt_sending : acia_sending;
  assign bit_tick = use_usrt ? usrt_bit_tick : acia_bit_tick;

  // Getting the line, and giving it back
  logic request, granted, sending, line_open, holding, deaf, chain_wants_line;

  assign request = offer_i.request || holding;
  assign sending = granted && tx_busy;
  assign can_receive = loop_test_i || (line_open && !deaf);

  assign grant_o.granted = granted;
  assign grant_o.ready = tx_ready;
  assign grant_o.busy = tx_busy;
  assign grant_o.turning = holding || deaf || !dtr_o;
  assign grant_o.chain_wants_line = chain_wants_line;

  turnaround turnaround (
      .clk_i,
      .rst_i,
      .tick_1khz_i,
      .bit_tick_i(bit_tick),
      .hold_rts_i(options_i.rts_hold),
      .delay_receiver_i(options_i.turnaround_delay),
      .sending_i(sending),
      .holding_o(holding),
      .deaf_o(deaf)
  );

  modem_control modem_control (
      .clk_i,
      .rst_i,
      .tick_1khz_i,
      .bit_tick_i(bit_tick),
      .direct_i(options_i.direct),
      .cts_source_i(options_i.cts_source),
      .cts_delay_ms_i(options_i.cts_delay_ms),
      .request_i(request),
      .hold_chain_i(offer_i.hold_chain),
      .hang_up_i(offer_i.hang_up),
      .txd_i(txd),
      .granted_o(granted),
      .can_receive_o(line_open),
      .chain_wants_line_o(chain_wants_line),
      .txd_o,
      .rts_o,
      .dtr_o,
      .cts_i,
      .dsr_i,
      .carrier_i,
      .chain_txd_i,
      .chain_rts_i,
      .chain_cts_o
  );

  // What is received
  logic [4:0] quiet_bits_q;
  logic ebcdic, checked;

  assign ebcdic = options_i.ebcdic;
  assign checked = !options_i.parity_defeat;

  always_ff @(posedge clk_i) begin
    received_o.valid <= can_receive && (use_usrt ? usrt_valid : acia_full);
    if (use_usrt) begin
      if (usrt_valid) begin
        received_o.code <= {ebcdic && usrt_data[7], usrt_data[6:0]};
        received_o.damaged <= !ebcdic && checked && !(^usrt_data);
        received_o.pad <= usrt_data == '1;
        received_o.after_pause <= 1'b0;
      end
    end else if (acia_full) begin
      received_o.code <= acia_data & 8'h7F;
      received_o.damaged <= checked && (parity_error || framing_error || line_break || overrun);
      received_o.pad <= 1'b0;
      received_o.after_pause <= quiet_bits_q == PauseBits;
    end

    if (rst_i || acia_full) begin
      quiet_bits_q <= '0;
    end else if (acia_bit_tick && !acia_busy && quiet_bits_q != PauseBits) begin
      quiet_bits_q <= quiet_bits_q + 1'b1;
    end
  end

  // The link has news when a character comes or goes, or the line changes hands.
  assign tick_o = acia_bit_tick || acia_full;
  assign line_pins_o = {usrt_rxd, rx_clock_i, tx_clock_i};
  assign working_o = received_o.valid || (tx_ready && (tx_valid || tx_busy))
      || (bit_tick && (holding || (request && !granted)));

`ifdef BLOCKTERM_ASSERTIONS
  // One adapter sends at a time, even as the options change.
  `ASSERT(OneAdapterSends, !(acia_sending && usrt_sending))

  // The link is told of each character once.
  `ASSERT(ReceivedLastsOneCycle, !(received_o.valid && $past(received_o.valid && !rst_i)))
`endif
endmodule
