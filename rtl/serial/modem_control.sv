// The data set's handshake, and this terminal's link in a concatenation chain. A request raises RTS
// and is granted on clear-to-send; the grant is lost with CTS or DSR. All levels are active high.
module modem_control (
    input logic clk_i,
    input logic rst_i,
    input logic tick_1khz_i,
    input logic bit_tick_i,

    // Options
    input logic                  direct_i,  // no data set: its pins are ignored
    input line_pkg::cts_source_e cts_source_i,
    input logic [8:0]            cts_delay_ms_i,

    // This terminal
    input  logic request_i,
    input  logic hold_chain_i,  // keep terminals further down the chain off the line
    input  logic hang_up_i,     // one cycle: drop DTR for HangUpMs
    input  logic txd_i,         // reaches the line only while it is granted
    output logic granted_o,
    output logic can_receive_o,
    output logic chain_wants_line_o,

    // Data set
    output logic txd_o,
    output logic rts_o,
    output logic dtr_o,
    input  logic cts_i,
    input  logic dsr_i,
    input  logic carrier_i,

    // Next terminal in the chain
    input  logic chain_txd_i,
    input  logic chain_rts_i,
    output logic chain_cts_o
);
  localparam logic [8:0] HangUpMs = 9'd100;

  logic cts, dsr, carrier, chain_txd;

  synchronizer cts_synchronizer (.clk_i, .sample_i(1'b1), .async_i(cts_i), .sync_o(cts));
  synchronizer dsr_synchronizer (.clk_i, .sample_i(1'b1), .async_i(dsr_i), .sync_o(dsr));
  synchronizer carrier_synchronizer (
      .clk_i, .sample_i(1'b1), .async_i(carrier_i), .sync_o(carrier)
  );
  synchronizer chain_txd_synchronizer (
      .clk_i, .sample_i(1'b1), .async_i(chain_txd_i), .sync_o(chain_txd)
  );
  synchronizer chain_rts_synchronizer (
      .clk_i, .sample_i(1'b1), .async_i(chain_rts_i), .sync_o(chain_wants_line_o)
  );

  logic [8:0] elapsed_ms_q;  // since the hang-up while DTR is off, otherwise since `clear` rose
  logic rts, clear, delayed;
  logic passing;             // the chain is joined to the data set

  assign rts = request_i && dtr_o && (dsr || direct_i);
  assign clear = rts && (cts || direct_i || cts_source_i == line_pkg::CTS_AFTER_RTS);
  assign delayed = cts_source_i == line_pkg::CTS_FROM_PIN || elapsed_ms_q > cts_delay_ms_i;
  assign passing = !request_i && !hold_chain_i;
  assign can_receive_o = direct_i ? !granted_o : dsr && carrier;

  always_ff @(posedge clk_i) begin
    rts_o <= rts || (passing && chain_wants_line_o);
    chain_cts_o <= passing && cts;
    txd_o <= granted_o ? txd_i : !(passing && chain_wants_line_o) || chain_txd;

    // Granting on a bit tick puts a whole bit of marking before the first start bit, which lets
    // the host's stop bit end.
    if (!clear) granted_o <= 1'b0;
    else if (bit_tick_i && delayed) granted_o <= 1'b1;

    if (rst_i || hang_up_i) begin
      dtr_o <= rst_i;
      elapsed_ms_q <= '0;
    end else if (!dtr_o && elapsed_ms_q == HangUpMs) begin
      dtr_o <= 1'b1;
      elapsed_ms_q <= '0;
    end else if (dtr_o && !clear) begin
      elapsed_ms_q <= '0;
    end else if (tick_1khz_i) begin
      elapsed_ms_q <= elapsed_ms_q + 1'b1;
    end
  end

`ifdef BLOCKTERM_ASSERTIONS
  // The line is granted only under RTS, and never to this terminal and the chain at once.
  `ASSERT(GrantedOnlyUnderRts, !granted_o || rts_o)
  `ASSERT(OneSenderInChain, !(granted_o && chain_cts_o))
`endif
endmodule
