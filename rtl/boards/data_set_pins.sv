// Joins a board's two serial ports into one line, and stands in for a data set that is not there.
// The pins have the polarity of an RS-232 transceiver's logic side, and read 1 when unconnected.
// Until DSR first comes on, DSR and carrier count as on, and CTS follows RTS.
module data_set_pins (
    input logic clk_i,
    input logic rst_i,

    // Pins
    input logic serial_rxd_i,
    input logic modem_rxd_i,
    input logic cts_n_i,
    input logic dsr_n_i,
    input logic carrier_n_i,

    // The terminal, to which "on" is 1
    input  logic rts_i,
    output logic rxd_o,
    output logic cts_o,
    output logic dsr_o,
    output logic carrier_o
);
  logic serial_rxd, modem_rxd, cts_n, dsr_n, carrier_n;
  logic present_q;  // a data set has shown itself

  synchronizer serial_rxd_synchronizer (
      .clk_i, .sample_i(1'b1), .async_i(serial_rxd_i), .sync_o(serial_rxd)
  );
  synchronizer modem_rxd_synchronizer (
      .clk_i, .sample_i(1'b1), .async_i(modem_rxd_i), .sync_o(modem_rxd)
  );
  synchronizer cts_n_synchronizer (.clk_i, .sample_i(1'b1), .async_i(cts_n_i), .sync_o(cts_n));
  synchronizer dsr_n_synchronizer (.clk_i, .sample_i(1'b1), .async_i(dsr_n_i), .sync_o(dsr_n));
  synchronizer carrier_n_synchronizer (
      .clk_i, .sample_i(1'b1), .async_i(carrier_n_i), .sync_o(carrier_n)
  );

  always_ff @(posedge clk_i) present_q <= !rst_i && (present_q || !dsr_n);

  assign rxd_o = serial_rxd && modem_rxd;
  assign cts_o = present_q ? !cts_n : rts_i;
  assign dsr_o = !present_q || !dsr_n;
  assign carrier_o = !present_q || !carrier_n;
endmodule
