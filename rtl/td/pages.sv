// The display memory as the rest of the terminal sees it: a TD820's one page, or a TD830's several,
// among which the pager chooses.
module pages #(
    parameter bit TD830 = 0,
    parameter int ADDRESS_BITS = 11
) (
    input logic clk_i,
    input logic rst_i,

    // Options
    input options_pkg::page_t options_i,
    input logic [6:0]         last_line_i,  // of memory
    input logic [4:0]         shown_rows_i,

    // Orders
    input  edit_pkg::order_t order_i,
    input  logic             hold_i,  // start no order
    input  td_pkg::search_t  search_i,
    output logic             done_o,
    output logic             idle_o,
    output logic             alarm_o,
    output logic             walking_o,  // for an order, a text or a scan

    // The page of the last order
    output walk_pkg::position_t cursor_o,
    output logic                forms_o,

    output td_pkg::window_t    window_o,
    output td830_pkg::paging_t paging_o,
    output logic               selected_o,  // one cycle: the page that the host named exists

    // The text of the terminal's message
    input  link_pkg::demand_t demand_i,
    output link_pkg::text_t   text_o,

    // Every cell, for the printer and the tape
    input  job_pkg::scan_request_t scan_request_i,
    output job_pkg::scan_t         scan_o,
    input  logic                   scan_taken_i,

    // Past the editor, as in `page`
    input  td830_pkg::direct_t direct_i,
    output logic [6:0]         direct_char_o,

    // Refresh
    input  logic                    dot_clk_i,
    input  logic                    refresh_read_i,
    input  logic [ADDRESS_BITS-1:0] refresh_address_i,
    output logic [6:0]              refresh_char_o
);
  edit_pkg::edit_t edit;
  logic [6:0] first_line;
  logic page_done, page_idle;

  logic unused_for_buffer;
  assign unused_for_buffer = ^{direct_i.write_buffer, direct_i.address[11], direct_i.data[7]};

  page #(.TD830(TD830), .ADDRESS_BITS(ADDRESS_BITS)) page (
      .clk_i,
      .rst_i,
      .options_i,
      .first_line_i(first_line),
      .edit_i(edit),
      .search_i,
      .done_o(page_done),
      .idle_o(page_idle),
      .cursor_o,
      .forms_o,
      .alarm_o,
      .walking_o,
      .demand_i,
      .text_o,
      .scan_request_i,
      .scan_o,
      .scan_taken_i,
      .direct_read_i(direct_i.read_display),
      .direct_write_i(direct_i.write_display),
      .direct_address_i(direct_i.address[ADDRESS_BITS-1:0]),
      .direct_char_i(direct_i.data[6:0]),
      .direct_char_o,
      .dot_clk_i,
      .refresh_read_i,
      .refresh_address_i,
      .refresh_char_o
  );

  if (TD830) begin : g_pager
    logic pager_idle;
    assign idle_o = pager_idle && page_idle;

    pager pager (
        .clk_i,
        .rst_i,
        .last_row_i(options_i.last_row),
        .last_line_i,
        .shown_rows_i,
        .order_i,
        .hold_i,
        .done_o,
        .idle_o(pager_idle),
        .edit_o(edit),
        .first_line_o(first_line),
        .done_i(page_done),
        .cursor_i(cursor_o),
        .forms_i(forms_o),
        .window_o,
        .paging_o,
        .selected_o
    );
  end else begin : g_one_page
    logic unused_td830;
    assign unused_td830 = ^{last_line_i, shown_rows_i, hold_i, order_i.from_host};

    assign edit.command = order_i.command;
    assign edit.operand = order_i.operand;
    assign edit.row = order_i.row;
    assign edit.forms = 1'b0;
    assign first_line = '0;
    assign done_o = page_done;
    assign idle_o = page_idle;

    assign window_o.top_line = '0;
    assign window_o.cursor_row = cursor_o.row;
    assign window_o.cursor_column = cursor_o.column;
    assign window_o.forms = forms_o;
    assign paging_o = '0;
    assign selected_o = 1'b0;
  end
endmodule
