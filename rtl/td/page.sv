// One page: its memory, and the editor, reader and scanner, which take turns at one walker.
module page #(
    parameter bit TD830 = 0,
    parameter int ADDRESS_BITS = 11
) (
    input logic clk_i,
    input logic rst_i,
    input options_pkg::page_t options_i,
    input logic [6:0] first_line_i,  // of the page in memory

    // Editing
    input  edit_pkg::edit_t     edit_i,  // held until done_o
    input  td_pkg::search_t     search_i,
    output logic                done_o,
    output logic                idle_o,
    output walk_pkg::position_t cursor_o,
    output logic                forms_o,
    output logic                alarm_o,
    output logic                walking_o,  // for the editor, the reader or the scanner

    // The text of the terminal's message
    input  link_pkg::demand_t demand_i,
    output link_pkg::text_t   text_o,

    // Every cell, for the printer and the tape
    input  job_pkg::scan_request_t scan_request_i,
    output job_pkg::scan_t         scan_o,
    input  logic                   scan_taken_i,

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
  walk_pkg::position_t position;
  walk_pkg::view_t view;
  walk_pkg::move_e move, editor_move, reader_move, scanner_move;
  logic [ADDRESS_BITS-1:0] address, here_address;
  logic [6:0] char, write_char;
  logic line_end, write, write_stop, stop;

  // Whose turn it is. A key struck just as a text or a job starts may still be at work; the reader
  // and the scanner wait for it.
  edit_pkg::command_e command;
  logic reading, scanning, read_wanted, scan_wanted;

  assign read_wanted = demand_i.wanted && idle_o && edit_i.command == edit_pkg::NO_COMMAND;
  assign scan_wanted = scan_request_i.wanted && idle_o
      && (scanning || edit_i.command == edit_pkg::NO_COMMAND);
  assign command = reading || scanning ? edit_pkg::NO_COMMAND : edit_i.command;
  assign move = reading ? reader_move : scanning ? scanner_move : editor_move;
  assign walking_o = move != walk_pkg::STAY;

  logic [ADDRESS_BITS-1:0] memory_address, memory_write_address;
  logic [6:0] memory_write_char;
  logic memory_write;

  assign memory_write = write || direct_write_i;
  assign memory_write_address = direct_write_i ? direct_address_i : here_address;
  assign memory_write_char = direct_write_i ? direct_char_i : write_char;
  assign memory_address = direct_read_i ? direct_address_i : address;
  assign direct_char_o = char;

  dual_port_ram #(.ADDRESS_BITS(ADDRESS_BITS)) memory (
      .clk_i,
      .write_i(memory_write),
      .write_address_i(memory_write_address),
      .write_data_i(memory_write_char),
      .address_i(memory_address),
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
      .move_i(move),
      .write_stop_i(write_stop),
      .stop_i(stop),
      .position_o(position),
      .view_o(view),
      .line_end_o(line_end),
      .address_o(address),
      .here_address_o(here_address),
      .char_i(char)
  );

  logic closed_by_etx;

  editor #(.TD830(TD830)) editor (
      .clk_i,
      .rst_i,
      .last_row_i(options_i.last_row),
      .alarm_row_i(options_i.alarm_row),
      .alarm_column_i(options_i.alarm_column),
      .overflow_inhibit_i(options_i.overflow_inhibit),
      .wrap_inhibit_i(options_i.wrap_inhibit),
      .search_i,
      .closed_by_etx_i(closed_by_etx),
      .command_i(command),
      .operand_i(edit_i.operand),
      .row_i(edit_i.row),
      .place_forms_i(edit_i.forms),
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

  // The start-of-transmission point. A TD820 has none, so every cell counts as at or after it.
  walk_pkg::position_t origin_q;
  logic at_origin;

  assign at_origin = !TD830
      || position == (options_i.line_at_a_time ? {cursor_o.row, 7'd0} : origin_q);

  always_ff @(posedge clk_i) begin
    if (rst_i || !TD830) origin_q <= '0;
    else if (done_o && edit_i.command == edit_pkg::SET_ORIGIN) origin_q <= cursor_o;
  end

  assign text_o.code = char;

  page_reader reader (
      .clk_i,
      .range_i(options_i.range),
      .form_range_i(options_i.form_range),
      .line_at_a_time_i(options_i.line_at_a_time),
      .transmit_page_i(options_i.transmit_page),
      .forms_i(forms_o),
      .searching_i(search_i.on),
      .wanted_i(read_wanted),
      .busy_o(reading),
      .valid_o(text_o.valid),
      .taken_i(demand_i.taken),
      .last_o(text_o.last),
      .closed_by_etx_o(closed_by_etx),
      .view_i(view),
      .line_end_i(line_end),
      .at_origin_i(at_origin),
      .move_o(reader_move)
  );

  page_scanner scanner (
      .clk_i,
      .forms_i(forms_o),
      .wanted_i(scan_wanted),
      .whole_i(scan_request_i.whole),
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

`ifdef BLOCKTERM_ASSERTIONS
  `ASSERT(OneAtTheWalker, !(reading && scanning) && (idle_o || !(reading || scanning)))
  `ASSERT(OneWriter, !(write && direct_write_i))
  `ASSERT(DirectReadOnlyInReset, !direct_read_i)
  `ASSERT(TextTakenOnlyWhenValid, !(demand_i.wanted && demand_i.taken) || text_o.valid)
`endif
endmodule
