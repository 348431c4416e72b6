// The Interdata M46-102. Resets and options are synchronous; the core behaves the same while the dot
// clock stands still.
module m46_terminal #(
    parameter int CLOCK_HZ = 3_146_875,
    parameter logic [1:0] VIDEO = 2'd0  // video_pkg::standard_e
) (
    input logic clk_i,
    input logic rst_i,
    input logic dot_clk_i,
    input logic dot_rst_i,

    input logic [191:0] options_i,  // m46_pkg::options_t

    // Keyboard
    input  logic [7:0]  key_code_i,
    input  logic        key_strobe_i,
    output logic [19:0] lamps_o,  // LOCAL REMOTE LOCK CTRL, then the data panel, from bit 0
    output logic        alarm_o,  // one cycle

    // Line
    input  logic rxd_i,
    output logic txd_o,
    output logic dtr_o,
    input  logic clock_16x_i,

    // Hard copy adapter, on clk_i: a character passes in a cycle with both valid and ready
    output logic       printer_valid_o,
    output logic [6:0] printer_data_o,
    input  logic       printer_ready_i,

    output logic busy_o,

    output logic [1:0] video_o,  // video_pkg::level_e
    output logic       hsync_n_o,
    output logic       vsync_n_o
);
  m46_pkg::options_t options;
  m46_pkg::entry_t key_entry, entry;
  walk_pkg::position_t cursor;
  logic [15:0] panel;
  logic [11:0] unused_options;
  logic [10:0] refresh_address;
  key_pkg::stroke_t stroke;
  logic [6:0] received_code, sent_code, refresh_code;
  logic tick_3khz, tick_1khz, blink_dark, key_valid, key_ready, in_local, control, locked;
  logic received, damaged, send, taken, line_break, sending, transmitting, line_busy;
  logic entry_valid, entry_done, halt, queue_empty, refresh_read;
  logic edit, read, editing, cell_valid, next_cell, last_cell, bell, eol_bell;

  assign options = options_i;
  assign unused_options = options.spare;
  assign lamps_o = {panel, control, locked, !in_local, in_local};
  assign alarm_o = !rst_i && (bell || eol_bell);
  assign dtr_o = !in_local;
  assign busy_o = stroke.struck || key_valid || line_busy || !queue_empty || editing;

  timebase #(.CLOCK_HZ(CLOCK_HZ), .BLINK_TICKS(750)) timebase (
      .clk_i,
      .rst_i,
      .tick_3khz_o(tick_3khz),
      .tick_1khz_o(tick_1khz),
      .blink_dark_o(blink_dark)
  );

  key_repeat key_repeat (
      .clk_i,
      .rst_i,
      .tick_3khz_i(tick_3khz),
      .code_i(key_code_i),
      .strobe_i(key_strobe_i),
      .stroke_o(stroke)
  );

  m46_keyboard keyboard (
      .clk_i,
      .rst_i,
      .half_duplex_i(options.half_duplex),
      .other_transmit_code_i(options.other_transmit_code),
      .locked_i(locked),
      .struck_i(stroke.struck),
      .key_i(stroke.code),
      .local_o(in_local),
      .control_o(control),
      .valid_o(key_valid),
      .entry_o(key_entry),
      .ready_i(key_ready)
  );

  m46_line #(.CLOCK_HZ(CLOCK_HZ)) line (
      .clk_i,
      .rst_i,
      .rate_i(options.rate),
      .external_clock_i(options.external_clock),
      .two_stop_bits_i(options.two_stop_bits),
      .send_odd_i(options.send_odd),
      .send_mark_i(options.send_mark),
      .check_odd_i(options.check_odd),
      .check_even_i(options.check_even),
      .clock_16x_i,
      .rxd_i,
      .txd_o,
      .inhibit_i(options.receive_inhibit && transmitting),
      .received_o(received),
      .code_o(received_code),
      .damaged_o(damaged),
      .send_i(send),
      .code_i(sent_code),
      .taken_o(taken),
      .break_i(line_break),
      .sending_o(sending),
      .busy_o(line_busy)
  );

  m46_queue queue (
      .clk_i,
      .rst_i,
      .local_i(in_local),
      .received_i(received),
      .code_i(received_code),
      .damaged_i(damaged),
      .key_valid_i(key_valid),
      .key_i(key_entry),
      .key_ready_o(key_ready),
      .valid_o(entry_valid),
      .entry_o(entry),
      .ready_i(entry_done),
      .halt_o(halt),
      .empty_o(queue_empty)
  );

  m46_control controller (
      .clk_i,
      .rst_i,
      .tick_1khz_i(tick_1khz),
      .answer_back_i(options.answer_back),
      .has_printer_i(options.has_printer),
      .local_i(in_local),
      .valid_i(entry_valid),
      .entry_i(entry),
      .halt_i(halt),
      .done_o(entry_done),
      .edit_o(edit),
      .read_o(read),
      .editing_i(editing),
      .cursor_i(cursor),
      .cell_valid_i(cell_valid),
      .cell_i(printer_data_o),
      .next_cell_o(next_cell),
      .last_cell_o(last_cell),
      .send_o(send),
      .code_o(sent_code),
      .taken_i(taken),
      .sending_i(sending),
      .break_o(line_break),
      .transmitting_o(transmitting),
      .print_o(printer_valid_o),
      .printed_i(printer_ready_i),
      .locked_o(locked),
      .panel_o(panel),
      .bell_o(bell)
  );

  m46_editor editor (
      .clk_i,
      .rst_i,
      .roll_up_i(options.roll_up),
      .auto_line_feed_i(options.auto_line_feed),
      .eol_bell_i(options.eol_bell),
      .cr_symbol_i(options.cr_symbol),
      .locked_i(locked),
      .edit_i(edit),
      .entry_i(entry),
      .busy_o(editing),
      .cursor_o(cursor),
      .bell_o(eol_bell),
      .read_i(read),
      .cell_valid_o(cell_valid),
      .cell_o(printer_data_o),
      .next_cell_i(next_cell),
      .last_cell_i(last_cell),
      .dot_clk_i,
      .refresh_read_i(refresh_read),
      .refresh_address_i(refresh_address),
      .refresh_code_o(refresh_code)
  );

  m46_refresh #(.STANDARD(VIDEO)) refresh (
      .dot_clk_i,
      .dot_rst_i,
      .lamps_i(lamps_o),
      .cursor_i(cursor),
      .blink_dark_i(blink_dark),
      .negative_i(options.negative),
      .block_cursor_i(options.block_cursor),
      .read_o(refresh_read),
      .address_o(refresh_address),
      .code_i(refresh_code),
      .level_o(video_o),
      .hsync_n_o,
      .vsync_n_o
  );
endmodule
