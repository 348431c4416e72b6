// A printer's serial line: seven bits, even parity, and two stop bits at 110 bit/s, else one.
module serial_printer (
    input logic clk_i,
    input logic rst_i,  // may be held between jobs, once busy_o is low

    // The rate, and the printer_clock that makes it
    input  logic [3:0]                rate_i,  // as in timing_o
    output line_pkg::printer_timing_t timing_o,
    input  logic                      bit_tick_i,

    // As in acia_transmitter
    input  logic       valid_i,
    input  logic [6:0] char_i,
    output logic       ready_o,
    output logic       busy_o,
    output logic       txd_o
);
  logic two_stop_bits;
  logic bit_tick_q;  // so that the logic behind ready_o hangs on this clock alone

  assign two_stop_bits = rate_i == '0;
  assign timing_o.run = !rst_i;
  assign timing_o.rate = rate_i;

  always_ff @(posedge clk_i) bit_tick_q <= bit_tick_i;

  acia_transmitter transmitter (
      .clk_i,
      .rst_i,
      .bit_tick_i(bit_tick_q),
      .eight_bits_i(1'b0),
      .has_parity_i(1'b1),
      .odd_parity_i(1'b0),
      .two_stop_bits_i(two_stop_bits),
      .valid_i,
      .data_i({1'b0, char_i}),
      .ready_o,
      .busy_o,
      .txd_o
  );
endmodule
