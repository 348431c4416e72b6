// The Burroughs TD820 series, or its successors the TD830 and TD730. docs/reuse.md describes the
// ports.
module burroughs_terminal #(
    parameter bit TD830 = 0,
    parameter int CLOCK_HZ = 3_146_875,          // of clk_i: 2.7 MHz or more
    parameter logic [1:0] VIDEO = 2'd0,          // video_pkg::standard_e
    parameter logic [3:0] CHARSET = 4'd0,        // as register 00A5, or video_pkg::AnyCharset
    parameter logic [3:0] PROCEDURES = 4'b1111,  // a bit for each link_pkg::procedure_e
    parameter bit HAS_ACIA = 1,
    parameter bit HAS_USRT = 1,
    parameter bit HAS_PRINTER = 1,
    parameter bit HAS_TAPE = 1,
    parameter bit HAS_CARD_READER = 1,
    parameter bit SLEEP = 0                      // as on sleep_control; for simulation
) (
    // Each reset is synchronous to its clock, and lasts four cycles or more.
    input logic clk_i,
    input logic rst_i,
    input logic dot_clk_i,  // may stand still
    input logic dot_rst_i,

    input logic [511:0] options_i,  // registers 0080-00BF, on clk_i or constant

    // Keyboard
    input  logic [7:0] key_code_i,
    input  logic       key_strobe_i,
    output logic [7:0] lamps_o,  // LOCAL RCV XMT FORMS ENQ ERROR CTRL LTAI, from bit 0
    output logic       alarm_o,  // one cycle for each sounding

    // Data set: marking and "on" are 1
    input  logic rxd_i,
    output logic txd_o,
    input  logic rx_clock_i,
    input  logic tx_clock_i,
    output logic rts_o,
    output logic dtr_o,
    input  logic cts_i,
    input  logic dsr_i,
    input  logic carrier_i,
    output logic circuit_111_o,
    output logic circuit_116_o,

    // Next terminal in a concatenation; without one, tie chain_rts_i low
    input  logic chain_txd_i,
    input  logic chain_rts_i,
    output logic chain_cts_o,

    // The TD830's EAROM; its data comes a cycle after the address
    output logic [8:0] earom_address_o,
    output logic       earom_write_o,
    output logic [7:0] earom_data_o,
    input  logic [7:0] earom_data_i,

    // Peripherals, as in docs/peripherals.md
    output logic        printer_request_o,
    input  logic        printer_grant_i,
    input  logic        printer_ready_i,
    output logic        printer_txd_o,
    output logic [6:0]  printer_data_o,
    output logic        printer_strobe_o,
    input  logic        printer_ack_i,
    output logic        tape_request_o,
    input  logic        tape_grant_i,
    output logic        tape_go_o,
    output logic [2:0]  tape_command_o,
    output logic        tape_drive_o,
    output logic [11:0] tape_number_o,
    input  logic        tape_done_i,
    input  logic [1:0]  tape_status_i,
    input  logic        tape_strobe_i,
    output logic        tape_ack_o,
    output logic [6:0]  tape_data_o,
    input  logic [6:0]  tape_data_i,
    input  logic        card_present_i,
    input  logic        card_clock_i,
    input  logic        card_data_i,

    // Status
    output logic busy_o,       // the terminal has something left to do or to send
    output logic text_lost_o,  // the last text found the queue full

    // Video, on dot_clk_i
    output logic [1:0] video_o,  // black, dim, normal, bright
    output logic       hsync_n_o,
    output logic       vsync_n_o
);
  localparam int AddressBits = TD830 ? 12 : 11;

  logic gated_clk, tick_3khz, tick_1khz, blink_dark;

  timebase #(.CLOCK_HZ(CLOCK_HZ)) timebase (
      .clk_i,
      .rst_i,
      .tick_3khz_o(tick_3khz),
      .tick_1khz_o(tick_1khz)
  );

  blinker blinker (.clk_i(gated_clk), .rst_i, .tick_3khz_i(tick_3khz), .dark_o(blink_dark));

  key_pkg::stroke_t stroke;

  key_repeat key_repeat (
      .clk_i(gated_clk),
      .rst_i,
      .tick_3khz_i(tick_3khz),
      .code_i(key_code_i),
      .strobe_i(key_strobe_i),
      .stroke_o(stroke)
  );

  line_pkg::options_t line_options;
  line_pkg::received_t received;
  line_pkg::offer_t offer;
  line_pkg::grant_t grant;
  line_pkg::loop_result_t loop_result;
  td_pkg::line_control_t line_control;
  logic [2:0] line_pins;
  logic line_tick, line_working;

  assign circuit_111_o = line_control.circuit_111;
  assign circuit_116_o = line_control.circuit_116;

  line_port #(.CLOCK_HZ(CLOCK_HZ), .HAS_ACIA(HAS_ACIA), .HAS_USRT(HAS_USRT)) line_port (
      .clk_i(gated_clk),
      .rst_i(line_control.reset),
      .tick_1khz_i(tick_1khz),
      .options_i(line_options),
      .free_clk_i(clk_i),
      .tick_o(line_tick),
      .line_pins_o(line_pins),
      .working_o(line_working),
      .loop_test_i(line_control.loop_test),
      .loop_result_o(loop_result),
      .received_o(received),
      .hunt_i(line_control.hunt),
      .offer_i(offer),
      .grant_o(grant),
      .rxd_i,
      .txd_o,
      .rx_clock_i,
      .tx_clock_i,
      .rts_o,
      .dtr_o,
      .cts_i,
      .dsr_i,
      .carrier_i,
      .chain_txd_i,
      .chain_rts_i,
      .chain_cts_o
  );

  td830_pkg::earom_t earom;
  assign earom_address_o = earom.address;
  assign earom_write_o = earom.write;
  assign earom_data_o = earom.data;

  job_pkg::to_printer_t to_printer;
  assign printer_request_o = to_printer.request;
  assign printer_txd_o = to_printer.txd;
  assign printer_data_o = to_printer.data;
  assign printer_strobe_o = to_printer.strobe;

  job_pkg::from_printer_t from_printer;
  assign from_printer.grant = printer_grant_i;
  assign from_printer.ready = printer_ready_i;
  assign from_printer.ack = printer_ack_i;

  line_pkg::printer_timing_t printer_timing;
  logic printer_tick;

  printer_clock #(.CLOCK_HZ(CLOCK_HZ)) printer_clock (
      .clk_i, .timing_i(printer_timing), .bit_tick_o(printer_tick)
  );

  job_pkg::to_tape_t to_tape;
  assign tape_request_o = to_tape.request;
  assign tape_go_o = to_tape.go;
  assign tape_command_o = to_tape.command;
  assign tape_drive_o = to_tape.drive;
  assign tape_number_o = to_tape.number;
  assign tape_ack_o = to_tape.ack;
  assign tape_data_o = to_tape.data;

  job_pkg::from_tape_t from_tape;
  assign from_tape.grant = tape_grant_i;
  assign from_tape.done = tape_done_i;
  assign from_tape.status = tape_status_i;
  assign from_tape.strobe = tape_strobe_i;
  assign from_tape.data = tape_data_i;

  job_pkg::from_card_t from_card;
  assign from_card.present = card_present_i;
  assign from_card.clock = card_clock_i;
  assign from_card.data = card_data_i;

  td_pkg::status_t status;
  assign busy_o = status.busy;
  assign text_lost_o = status.text_lost;

  logic [31:0] waking_pins;
  logic waking_tick, working;

  assign waking_pins = {
    HAS_CARD_READER ? from_card : 3'b0, HAS_TAPE ? from_tape : 12'b0,
    HAS_PRINTER ? from_printer : 3'b0, key_strobe_i, key_code_i, cts_i, dsr_i, carrier_i,
    chain_txd_i, chain_rts_i
  };
  assign waking_tick = tick_3khz || line_tick || printer_tick;
  assign working = stroke.struck || line_working || status.working;

  sleep_control #(.SLEEP(SLEEP), .PIN_BITS($bits(waking_pins)), .OPTION_BITS(512)) sleep (
      .clk_i,
      .rst_i,
      .tick_i(waking_tick),
      .line_pins_i(line_pins),
      .pins_i(waking_pins),
      .options_i,
      .working_i(working),
      .gated_clk_o(gated_clk)
  );

  display_pkg::display_t display;
  logic [AddressBits-1:0] refresh_address;
  logic [6:0] refresh_char;
  logic refresh_read;

  td_core #(
      .TD830(TD830),
      .ADDRESS_BITS(AddressBits),
      .PROCEDURES(PROCEDURES),
      .HAS_PRINTER(HAS_PRINTER),
      .HAS_TAPE(HAS_TAPE),
      .HAS_CARD_READER(HAS_CARD_READER)
  ) core (
      .clk_i(gated_clk),
      .rst_i,
      .tick_3khz_i(tick_3khz),
      .tick_1khz_i(tick_1khz),
      .blink_dark_i(blink_dark),
      .options_i,
      .stroke_i(stroke),
      .lamps_o,
      .alarm_o,
      .line_options_o(line_options),
      .line_control_o(line_control),
      .received_i(received),
      .offer_o(offer),
      .grant_i(grant),
      .loop_result_i(loop_result),
      .earom_o(earom),
      .earom_data_i,
      .printer_timing_o(printer_timing),
      .printer_tick_i(printer_tick),
      .printer_o(to_printer),
      .printer_i(from_printer),
      .tape_o(to_tape),
      .tape_i(from_tape),
      .card_i(from_card),
      .status_o(status),
      .display_o(display),
      .dot_clk_i,
      .refresh_read_i(refresh_read),
      .refresh_address_i(refresh_address),
      .refresh_char_o(refresh_char)
  );

  refresh #(
      .STANDARD(VIDEO),
      .CHARSET(CHARSET),
      .TD830(TD830),
      .ADDRESS_BITS(AddressBits)
  ) refresh (
      .dot_clk_i,
      .dot_rst_i,
      .display_i(display),
      .read_o(refresh_read),
      .address_o(refresh_address),
      .char_i(refresh_char),
      .level_o(video_o),
      .hsync_n_o,
      .vsync_n_o
  );
endmodule
