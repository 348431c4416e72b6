// The page: its memory, and the editor, the reader and the scanner, which take turns at one walker.
module page #(
    parameter bit TD830 = 0,
    parameter int ADDRESS_BITS = 11
) (
    input logic clk_i,
    input logic rst_i,
    input options_pkg::page_t options_i,

    input  edit_pkg::command_e command_i,  // held, with its operands, until done_o
    input  logic [6:0]         operand_i,
    input  logic [6:0]         row_i,
    input  logic               place_forms_i,
    input  logic [6:0]         first_line_i,  // of the page in memory
    output logic               done_o,
    output logic               idle_o,
    input  logic               searching_i,
    input  logic [6:0]         search_char_i,

    output edit_pkg::position_t cursor_o,
    output logic                forms_o,
    output logic                alarm_o,

    // The text of the terminal's message
    input  edit_pkg::message_e message_i,
    input  logic [7:0]         number_i,
    input  logic               text_wanted_i,
    output logic               text_valid_o,
    output logic [6:0]         text_o,
    output logic               text_end_o,
    input  logic               text_taken_i,

    // Every cell, for the printer and the tape
    input  logic           scan_wanted_i,
    input  logic           scan_whole_i,
    output job_pkg::scan_t scan_o,
    input  logic           scan_taken_i,

    // Past the walker: for writes while the editor is idle, and for reads during reset
    input  logic                    direct_read_i,
    input  logic                    direct_write_i,
    input  logic [ADDRESS_BITS-1:0] direct_address_i,
    input  logic [6:0]              direct_char_i,
    output logic [6:0]              direct_char_o,

    // Refresh
    input  logic                    dot_clk_i,
    input  logic                    refresh_read_i,
    input  logic [ADDRESS_BITS-1:0] refresh_address_i,
    output logic [6:0]              refresh_char_o
);
  edit_pkg::position_t position, origin_q, origin;
  edit_pkg::view_t view;
  edit_pkg::move_e editor_move, reader_move, scanner_move;
  logic scanning, closed_by_etx;
  logic [ADDRESS_BITS-1:0] address, here_address;
  logic [6:0] char, write_char, short_char;
  logic line_end, write, write_stop, stop, from_page, reading, reader_valid, reader_end, short_end;

  dual_port_ram #(.ADDRESS_BITS(ADDRESS_BITS)) memory (
      .clk_i,
      .write_i(write || direct_write_i),
      .write_address_i(direct_write_i ? direct_address_i : here_address),
      .write_data_i(direct_write_i ? direct_char_i : write_char),
      .address_i(direct_read_i ? direct_address_i : address),
      .data_o(char),
      .second_clk_i(dot_clk_i),
      .second_read_i(refresh_read_i),
      .second_address_i(refresh_address_i),
      .second_data_o(refresh_char_o)
  );

  walker #(.ADDRESS_BITS(ADDRESS_BITS)) walker (
      .clk_i,
      .first_line_i,
      .last_row_i(options_i.last_row),
      .last_column_i(options_i.last_column),
      .fixed_tabs_i(options_i.fixed_tabs),
      .cursor_i(cursor_o),
      .move_i(reading ? reader_move : scanning ? scanner_move : editor_move),
      .write_stop_i(write_stop),
      .stop_i(stop),
      .position_o(position),
      .view_o(view),
      .line_end_o(line_end),
      .address_o(address),
      .here_address_o(here_address),
      .char_i(char)
  );

  editor #(.TD830(TD830)) editor (
      .clk_i,
      .rst_i,
      .last_row_i(options_i.last_row),
      .alarm_position_i({options_i.alarm_row, options_i.alarm_column}),
      .overflow_inhibit_i(options_i.overflow_inhibit),
      .wrap_inhibit_i(options_i.wrap_inhibit),
      .searching_i,
      .search_char_i,
      .closed_by_etx_i(closed_by_etx),
      .command_i(reading || scanning ? edit_pkg::NO_COMMAND : command_i),
      .operand_i,
      .row_i,
      .place_forms_i,
      .done_o,
      .idle_o,
      .cursor_o,
      .forms_o,
      .alarm_o,
      .position_i(position),
      .view_i(view),
      .line_end_i(line_end),
      .move_o(editor_move),
      .write_o(write),
      .write_char_o(write_char),
      .write_stop_o(write_stop),
      .stop_o(stop)
  );

  assign direct_char_o = char;
  assign from_page = message_i == edit_pkg::SEND_PAGE;
  assign origin = options_i.line_at_a_time ? {cursor_o.row, 7'd0} : origin_q;

  always_ff @(posedge clk_i) begin
    if (rst_i || !TD830) origin_q <= '0;
    else if (done_o && command_i == edit_pkg::SET_ORIGIN) origin_q <= cursor_o;
  end

  page_reader reader (
      .clk_i,
      .range_i(options_i.range),
      .form_range_i(options_i.form_range),
      .line_at_a_time_i(options_i.line_at_a_time),
      .transmit_page_i(options_i.transmit_page),
      .forms_i(forms_o),
      .searching_i,
      .wanted_i(text_wanted_i && from_page && idle_o && command_i == edit_pkg::NO_COMMAND),
      .busy_o(reading),
      .valid_o(reader_valid),
      .taken_i(text_taken_i),
      .end_o(reader_end),
      .closed_by_etx_o(closed_by_etx),
      .view_i(view),
      .line_end_i(line_end),
      .at_origin_i(!TD830 || position == origin),
      .move_o(reader_move)
  );

  // A key struck just as a job starts may still be at work; the scan waits for it.
  page_scanner scanner (
      .clk_i,
      .forms_i(forms_o),
      .wanted_i(scan_wanted_i && idle_o && (scanning || command_i == edit_pkg::NO_COMMAND)),
      .whole_i(scan_whole_i),
      .busy_o(scanning),
      .scan_o,
      .taken_i(scan_taken_i),
      .code_i(view.code),
      .tab_stop_i(view.tab_stop),
      .at_cursor_i(view.at_cursor),
      .page_start_i(view.page_start),
      .line_end_i(line_end),
      .move_o(scanner_move)
  );

  short_message short_message (
      .clk_i,
      .position_i(message_i == edit_pkg::SEND_POSITION),
      .cursor_i(cursor_o),
      .number_i,
      .wanted_i(text_wanted_i),
      .char_o(short_char),
      .taken_i(text_taken_i),
      .end_o(short_end)
  );

  assign text_valid_o = !from_page || reader_valid;
  assign text_o = from_page ? char : short_char;
  assign text_end_o = from_page ? reader_end : short_end;
endmodule
