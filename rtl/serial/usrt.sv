// Synchronous adapter on the data set's clocks, for 8-bit characters, low bit first. It samples
// on the receive clock's rising edge and changes its output after the transmit clock's falling one.
// The receiver hunts for two SYNs, and hunts again after two characters of marking.
module usrt (
    input logic clk_i,
    input logic rst_i,

    input  logic [7:0] syn_i,
    output logic       bit_tick_o,  // once in every cycle of the transmit clock

    input  logic rx_clock_i,  // these three may come straight from pins
    input  logic tx_clock_i,
    input  logic rxd_i,
    output logic txd_o,
    input  logic loop_i,      // receive what is sent instead

    // Receiver
    input  logic       hunt_i,      // give up character phase
    output logic       rx_valid_o,  // one pulse for each character after the two SYNs
    output logic [7:0] rx_data_o,

    // Transmitter. A character passes in a cycle with both tx_valid_i and tx_ready_o.
    input  logic       tx_fill_i,   // send SYN, not marks, when no character is offered
    input  logic       tx_valid_i,
    input  logic [7:0] tx_data_i,
    output logic       tx_ready_o,
    output logic       tx_busy_o
);
  logic rx_clock_pin, rxd_pin, rx_clock, tx_clock, rxd, rx_clock_q, tx_clock_q;

  synchronizer rx_clock_synchronizer (
      .clk_i, .sample_i(1'b1), .async_i(rx_clock_i), .sync_o(rx_clock_pin)
  );
  synchronizer tx_clock_synchronizer (
      .clk_i, .sample_i(1'b1), .async_i(tx_clock_i), .sync_o(tx_clock)
  );
  synchronizer rxd_synchronizer (.clk_i, .sample_i(1'b1), .async_i(rxd_i), .sync_o(rxd_pin));

  assign rx_clock = loop_i ? tx_clock : rx_clock_pin;
  assign rxd = loop_i ? txd_o : rxd_pin;

  logic [14:0] history_q;  // the bits before this one, the latest on the left
  logic [2:0] rx_count_q;  // how many of them belong to this character
  logic in_step_q;         // the two SYNs have been found
  assign rx_data_o = history_q[14:7];

  always_ff @(posedge clk_i) begin
    rx_valid_o <= 1'b0;
    if (rst_i || hunt_i) begin
      in_step_q <= 1'b0;
      history_q <= '1;
    end else if (rx_clock && !rx_clock_q) begin
      if (!in_step_q) begin
        in_step_q  <= {rxd, history_q} == {syn_i, syn_i};
        rx_count_q <= '0;
      end else begin
        if (rx_count_q == '1) begin
          rx_valid_o <= 1'b1;
          in_step_q  <= {rxd, history_q} != '1;
        end
        rx_count_q <= rx_count_q + 1'b1;
      end
      history_q <= {rxd, history_q[14:1]};
    end
    rx_clock_q <= rx_clock;
  end

  logic [6:0] tx_shift_q;
  logic [2:0] tx_left_q;  // bits after the one on the line
  assign tx_ready_o = bit_tick_o && tx_left_q == '0;

  always_ff @(posedge clk_i) begin
    if (rst_i) begin
      tx_left_q <= '0;
      tx_busy_o <= 1'b0;
      txd_o <= 1'b1;
    end else if (tx_ready_o) begin
      tx_busy_o <= tx_valid_i || tx_fill_i;
      if (tx_valid_i || tx_fill_i) begin
        {tx_shift_q, txd_o} <= tx_valid_i ? tx_data_i : syn_i;
        tx_left_q <= 3'd7;
      end else begin
        txd_o <= 1'b1;
      end
    end else if (bit_tick_o) begin
      {tx_shift_q, txd_o} <= {1'b1, tx_shift_q};
      tx_left_q <= tx_left_q - 1'b1;
    end
    bit_tick_o <= tx_clock_q && !tx_clock;
    tx_clock_q <= tx_clock;
  end

`ifdef BLOCKTERM_ASSERTIONS
  // The line rests at mark, and changes only on the transmit clock.
  `ASSERT(MarksWhenIdle, tx_busy_o || txd_o)
  `ASSERT(ChangesOnlyOnClock, $past(bit_tick_o || rst_i) || $stable(txd_o))

  // No character is delivered before the SYNs.
  `ASSERT(ReceivesOnlyInStep, !rx_valid_o || $past(in_step_q))
`endif
endmodule
