// Asynchronous adapter, programmed like an MC6850. The rate is half the frequency of tick_i,
// divided by divisor_i and by the control word's divider; it samples mid-bit with every divider.
//
//   control_i[1:0]  divide by 1, 16, 64; 11 is master reset
//   control_i[4:2]  7E2, 7O2, 7E1, 7O1, 8N2, 8N1, 8E1, 8O1
//   control_i[6:5]  11 sends a break
module acia (
    input logic clk_i,
    input logic rst_i,

    // Rate and format
    input  logic       tick_i,
    input  logic [8:0] divisor_i,
    input  logic [6:0] control_i,
    output logic       bit_tick_o,  // once in every bit time

    // Line
    input  logic rxd_i,   // may come straight from a pin
    input  logic loop_i,  // receive what is sent instead
    output logic txd_o,

    // A character and its flags hold while rx_full_o is set, until rx_read_i.
    output logic       rx_busy_o,  // a character is arriving
    output logic       rx_full_o,
    output logic [7:0] rx_data_o,
    output logic       rx_parity_error_o,
    output logic       rx_framing_error_o,
    output logic       rx_break_o,
    output logic       rx_overrun_o,
    input  logic       rx_read_i,

    // A character passes in a cycle with both tx_valid_i and tx_ready_o.
    input  logic       tx_valid_i,
    input  logic [7:0] tx_data_i,
    output logic       tx_ready_o,
    output logic       tx_busy_o  // until the end of the last stop bit
);
  logic [14:0] half_bit_ticks;
  logic reset, eight_bits, has_parity, odd_parity, two_stop_bits, sends_break;

  assign reset = rst_i || control_i[1:0] == 2'b11;
  assign half_bit_ticks = 15'(divisor_i) << (control_i[1] ? 6 : control_i[0] ? 4 : 0);
  assign eight_bits = control_i[4];
  assign has_parity = control_i[4:3] != 2'b10;
  assign odd_parity = control_i[2];
  assign two_stop_bits = control_i[4:3] == 2'b00 || control_i[4:2] == 3'b100;
  assign sends_break = control_i[6:5] == 2'b11;

  logic rxd, heard, txd;

  assign heard = loop_i ? txd_o : rxd;
  assign txd_o = txd && !sends_break;

  synchronizer rxd_synchronizer (.clk_i, .sample_i(1'b1), .async_i(rxd_i), .sync_o(rxd));

  acia_receiver receiver (
      .clk_i,
      .rst_i(reset),
      .tick_i,
      .half_bit_ticks_i(half_bit_ticks),
      .eight_bits_i(eight_bits),
      .has_parity_i(has_parity),
      .odd_parity_i(odd_parity),
      .rxd_i(heard),
      .busy_o(rx_busy_o),
      .full_o(rx_full_o),
      .data_o(rx_data_o),
      .parity_error_o(rx_parity_error_o),
      .framing_error_o(rx_framing_error_o),
      .break_o(rx_break_o),
      .overrun_o(rx_overrun_o),
      .read_i(rx_read_i)
  );

  bit_timer tx_timer (
      .clk_i,
      .restart_i(reset),
      .tick_i,
      .half_bit_ticks_i(half_bit_ticks),
      .middle_o(bit_tick_o)
  );

  acia_transmitter transmitter (
      .clk_i,
      .rst_i(reset),
      .bit_tick_i(bit_tick_o),
      .eight_bits_i(eight_bits),
      .has_parity_i(has_parity),
      .odd_parity_i(odd_parity),
      .two_stop_bits_i(two_stop_bits),
      .valid_i(tx_valid_i),
      .data_i(tx_data_i),
      .ready_o(tx_ready_o),
      .busy_o(tx_busy_o),
      .txd_o(txd)
  );
endmodule
