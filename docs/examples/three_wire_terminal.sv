// A terminal on a three-wire asynchronous line, with the options of straps_pkg.
module three_wire_terminal (
    input logic clk_i,  // 3.125 MHz
    input logic rst_i,
    input logic dot_clk_i,  // 25 MHz
    input logic dot_rst_i,

    input  logic rxd_i,
    output logic txd_o,

    input  logic [7:0] key_code_i,
    input  logic       key_strobe_i,
    output logic [7:0] lamps_o,
    output logic       alarm_o,

    output logic [1:0] video_o,
    output logic       hsync_n_o,
    output logic       vsync_n_o
);
  if (straps_pkg::Synchronous || straps_pkg::SerialPrinter) begin : g_wrong_straps
    $error("the straps must be those of an asynchronous line, without a printer");
  end

  logic [6:0] unused;
  logic [35:0] unused_peripherals;

  logic [8:0] earom_address_o;
  logic [7:0] earom_data_o, earom_data_i;
  logic earom_write_o;

  earom #(.CONTENTS(straps_pkg::Earom)) earom (
      .clk_i,
      .address_i(earom_address_o),
      .write_i(earom_write_o),
      .data_i(earom_data_o),
      .data_o(earom_data_i)
  );

  burroughs_terminal #(
      .TD830(straps_pkg::Family == 128'("td830")),
      .CLOCK_HZ(3_125_000),
      .VIDEO(straps_pkg::Video),
      .CHARSET(straps_pkg::Charset),
      .PROCEDURES(straps_pkg::Procedures),
      .HAS_USRT(1'b0),
      .HAS_PRINTER(1'b0),
      .HAS_TAPE(1'b0),
      .HAS_CARD_READER(1'b0)
  ) terminal (
      .options_i(straps_pkg::Registers),
      // No data set and no chain
      .cts_i(1'b1),
      .dsr_i(1'b1),
      .carrier_i(1'b1),
      .rx_clock_i(1'b0),
      .tx_clock_i(1'b0),
      .chain_txd_i(1'b1),
      .chain_rts_i(1'b0),
      .rts_o(unused[0]),
      .dtr_o(unused[1]),
      .circuit_111_o(unused[2]),
      .circuit_116_o(unused[3]),
      .chain_cts_o(unused[4]),
      .busy_o(unused[5]),
      .text_lost_o(unused[6]),
      // No peripherals
      .printer_request_o(unused_peripherals[0]),
      .printer_grant_i('0),
      .printer_ready_i('0),
      .printer_txd_o(unused_peripherals[1]),
      .printer_data_o(unused_peripherals[8:2]),
      .printer_strobe_o(unused_peripherals[9]),
      .printer_ack_i('0),
      .tape_request_o(unused_peripherals[10]),
      .tape_grant_i('0),
      .tape_go_o(unused_peripherals[11]),
      .tape_command_o(unused_peripherals[14:12]),
      .tape_drive_o(unused_peripherals[15]),
      .tape_number_o(unused_peripherals[27:16]),
      .tape_done_i('0),
      .tape_status_i('0),
      .tape_strobe_i('0),
      .tape_ack_o(unused_peripherals[28]),
      .tape_data_o(unused_peripherals[35:29]),
      .tape_data_i('0),
      .card_present_i('0),
      .card_clock_i('0),
      .card_data_i('0),
      .*
  );
endmodule
