// The ACIA alone: echoes every good character at 9,600 bit/s, 8N1, from a 12 MHz clock.
module acia_echo (
    input  logic clk_i,
    input  logic rst_i,
    input  logic rxd_i,
    output logic txd_o,
    output logic busy_o,
    output logic error_o
);
  logic [7:0] data;
  logic full, ready, receiving, sending, parity_error, framing_error, line_break, overrun;
  logic unused_bit_tick;

  assign busy_o  = receiving || sending;
  assign error_o = full && (parity_error || framing_error || line_break || overrun);

  acia acia (
      .clk_i,
      .rst_i,
      .tick_i(1'b1),
      .divisor_i(9'd39),         // 12 MHz / 2 / 39 / 16 is 9,615 bit/s
      .control_i(7'b00_101_01),  // no break, 8N1, divide by 16
      .bit_tick_o(unused_bit_tick),
      .rxd_i,
      .loop_i(1'b0),
      .txd_o,
      .rx_busy_o(receiving),
      .rx_full_o(full),
      .rx_data_o(data),
      .rx_parity_error_o(parity_error),
      .rx_framing_error_o(framing_error),
      .rx_break_o(line_break),
      .rx_overrun_o(overrun),
      .rx_read_i(ready || error_o),
      .tx_valid_i(full && !error_o),
      .tx_data_i(data),
      .tx_ready_o(ready),
      .tx_busy_o(sending)
  );
endmodule
