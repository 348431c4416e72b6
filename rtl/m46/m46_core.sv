// All of the M46-102 that acts only on a key, a character or a tick. Keys and received characters
// wait in one queue, which the control serves with the editor and the line.
module m46_core (
    input logic clk_i,
    input logic rst_i,
    input logic tick_1khz_i,
    input logic blink_dark_i,

    input m46_pkg::options_t                      options_i,
    input logic [8*m46_pkg::AnswerBackLength-1:0] answer_back_i,

    input key_pkg::stroke_t stroke_i,

    // Line
    input  m46_pkg::received_t received_i,
    output m46_pkg::offer_t    offer_o,
    input  m46_pkg::grant_t    grant_i,

    // As on the terminal
    output logic            dtr_o,
    output logic            printer_valid_o,
    output logic [6:0]      printer_data_o,
    input  logic            printer_ready_i,
    output m46_pkg::lamps_t lamps_o,
    output logic            alarm_o,
    output logic            busy_o,

    output logic working_o,  // as on sleep_control

    // Refresh, and its port of the memory
    output m46_pkg::display_t display_o,
    input  logic              dot_clk_i,
    input  logic              refresh_read_i,
    input  logic [10:0]       refresh_address_i,
    output logic [6:0]        refresh_code_o
);
  // Into the queue and out of it
  m46_pkg::queued_t key, head;
  logic key_ready, head_done, halt, queue_empty;

  // Between the control and the editor
  m46_pkg::order_t     order;
  m46_pkg::text_t      text;
  m46_pkg::demand_t    demand;
  walk_pkg::position_t cursor;
  logic editing;

  logic [15:0] panel;
  logic in_local, after_ctrl, locked, bell, eol_bell;

  m46_keyboard keyboard (
      .clk_i,
      .rst_i,
      .half_duplex_i(options_i.half_duplex),
      .other_transmit_code_i(options_i.other_transmit_code),
      .locked_i(locked),
      .in_local_o(in_local),
      .after_ctrl_o(after_ctrl),
      .stroke_i,
      .key_o(key),
      .key_ready_i(key_ready)
  );

  m46_queue queue (
      .clk_i,
      .rst_i,
      .in_local_i(in_local),
      .received_i,
      .key_i(key),
      .key_ready_o(key_ready),
      .head_o(head),
      .head_done_i(head_done),
      .halt_o(halt),
      .empty_o(queue_empty)
  );

  m46_control control (
      .clk_i,
      .rst_i,
      .tick_1khz_i,
      .answer_back_i,
      .has_printer_i(options_i.has_printer),
      .in_local_i(in_local),
      .head_i(head),
      .head_done_o(head_done),
      .halt_i(halt),
      .order_o(order),
      .editing_i(editing),
      .cursor_i(cursor),
      .text_i(text),
      .demand_o(demand),
      .offer_o,
      .grant_i,
      .printer_valid_o,
      .printer_data_o,
      .printer_ready_i,
      .locked_o(locked),
      .panel_o(panel),
      .bell_o(bell)
  );

  m46_editor editor (
      .clk_i,
      .rst_i,
      .options_i(options_i.edit),
      .locked_i(locked),
      .order_i(order),
      .editing_o(editing),
      .cursor_o(cursor),
      .eol_bell_o(eol_bell),
      .text_o(text),
      .demand_i(demand),
      .dot_clk_i,
      .refresh_read_i,
      .refresh_address_i,
      .refresh_code_o
  );

  assign dtr_o = !in_local;
  assign alarm_o = !rst_i && (bell || eol_bell);
  assign busy_o = stroke_i.struck || key.valid || !queue_empty || editing;
  assign working_o = head_done || (editing && !text.valid);

  assign lamps_o.in_local = in_local;
  assign lamps_o.remote = !in_local;
  assign lamps_o.lock = locked;
  assign lamps_o.ctrl = after_ctrl;
  assign lamps_o.panel = panel;

  assign display_o.lamps = lamps_o;
  assign display_o.cursor_row = cursor.row;
  assign display_o.cursor_column = cursor.column;
  assign display_o.blink_dark = blink_dark_i;
  assign display_o.negative = options_i.negative;
  assign display_o.block_cursor = options_i.block_cursor;
endmodule
