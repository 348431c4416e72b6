// The cursor stays on a page of any size, whatever text and keys the decoder is given and whatever
// the page holds. The tape and the TD830's services may put in commands of their own at any time.
module cursor_proof #(
    parameter bit TD830 = 0
) (
    input logic clk_i,
    input logic rst_i,

    input options_pkg::page_t     page_options_i,
    input options_pkg::decoder_t  decoder_options_i,
    input options_pkg::controls_t controls_i,
    input logic [6:0]             last_line_i,
    input logic [4:0]             shown_rows_i,

    input logic             text_valid_i,
    input logic [7:0]       text_i,
    input logic             key_valid_i,
    input logic [7:0]       key_i,
    input edit_pkg::order_t other_order_i,

    // The blocks' other inputs
    input logic                   panel_i,
    input logic                   fresh_page_i,
    input logic                   pause_i,
    input logic                   hold_i,
    input logic                   service_done_i,
    input logic                   page_delivered_i,
    input td830_pkg::diversion_t  diversion_i,
    input link_pkg::demand_t      demand_i,
    input job_pkg::scan_request_t scan_request_i,
    input logic                   scan_taken_i
);
  options_pkg::page_t options;
  edit_pkg::order_t decoded, order;
  td_pkg::search_t search;
  walk_pkg::position_t last_q, cursor;
  logic new_size, live, done;

  always_ff @(posedge clk_i) begin
    if (new_size) last_q <= {page_options_i.last_row, page_options_i.last_column};
  end

  always_comb begin
    options = page_options_i;
    options.last_row = last_q.row;
    options.last_column = last_q.column;
  end

  assign order = other_order_i.command == edit_pkg::NO_COMMAND ? decoded : other_order_i;

  /* verilator lint_off PINMISSING */  // outputs that do not bear on the cursor
  decoder #(.TD830(TD830)) decoder (
      .clk_i, .rst_i, .controls_i, .text_valid_i, .text_i, .key_valid_i, .key_i,
      .options_i(decoder_options_i), .last_row_i(last_q.row), .last_column_i(last_q.column),
      .panel_i, .fresh_page_i, .pause_i, .diversion_i, .page_delivered_i,
      .done_i(done || service_done_i), .order_o(decoded), .search_o(search)
  );

  // As in `pages`. Yosys could not probe a pager in there from a generate block here.
  edit_pkg::edit_t edit;
  logic [6:0] first_line;
  logic edit_done, forms;

  page #(.TD830(TD830)) page (
      .clk_i, .rst_i, .options_i(options), .first_line_i(first_line), .edit_i(edit),
      .search_i(search), .demand_i, .scan_request_i, .scan_taken_i,
      .direct_read_i(1'b0), .direct_write_i(1'b0), .direct_address_i('0), .direct_char_i('0),
      .dot_clk_i(clk_i), .refresh_read_i(1'b0), .refresh_address_i('0),
      .done_o(edit_done), .cursor_o(cursor), .forms_o(forms)
  );

  if (TD830) begin : g_td830
    pager pager (
        .clk_i, .rst_i, .last_row_i(last_q.row), .last_line_i, .shown_rows_i,
        .order_i(order), .hold_i, .done_o(done), .edit_o(edit), .first_line_o(first_line),
        .done_i(edit_done), .cursor_i(cursor), .forms_i(forms)
    );
    /* verilator lint_on PINMISSING */

    // While the editor has the data comm pointer, the pager keeps the cursor.
    wire [13:0] kept = pager.other_q;
    wire [13:0] target = pager.target_q;
    wire apart = pager.apart_q;
    wire pointer_active = pager.pointer_active_q;
    wire placing = pager.placing;
    wire [2:0] pager_state = pager.state_q;
    localparam logic [2:0] Seek = 3'd3;

    always_comb begin
      if (live) begin
        kept_cursor_is_on_page: assert (!(apart || pointer_active) || on_page(kept));
        if (placing || pager_state == Seek) assert (on_page(target));
        pointer_leaves_cursor: cover (pointer_active && kept != '0);
      end
    end
  end else begin : g_td820
    logic unused_td830;
    assign unused_td830 = ^{last_line_i, shown_rows_i, hold_i, order.from_host, forms};

    assign edit = {order.command, order.operand, order.row, 1'b0};
    assign done = edit_done;
    assign first_line = '0;
  end

  function automatic logic on_page(input logic [13:0] place);
    on_page = place[13:7] <= last_q.row && place[6:0] <= last_q.column;
  endfunction

  function automatic logic jumps(input logic [6:0] command);
    jumps = command == edit_pkg::GO_TO || command == edit_pkg::PLACE;
  endfunction

  always_comb begin
    only_the_decoder_jumps: assume (!jumps(other_order_i.command));
    if (live) begin
      cursor_is_on_page: assert (on_page(cursor));

      host_sends_it_to_the_corner: cover (
          edit_done && edit.command == edit_pkg::GO_TO && cursor == last_q && roomy);
      key_wraps_it_to_the_corner: cover (
          edit_done && edit.command == edit_pkg::LEFT && cursor == last_q && roomy);
    end
  end

  // Lemmas
  localparam logic [4:0] PowerUp = 5'd26;
  wire [13:0] position = page.position;
  wire [13:0] message_start = page.editor.message_start_q;
  wire [4:0] editor_state = page.editor.state_q;
  wire reading = page.reading;
  wire scanning = page.scanning;
  wire prepared = decoder.prepared_q;
  wire [6:0] sequence_command = decoder.tables.sequence_command;

  logic roomy;
  assign roomy = last_q.row != '0 && last_q.column != '0;

  page_reset page_reset (
      .clk_i, .rst_i, .starts_o(new_size), .live_o(live),
      .powering_up_i(editor_state == PowerUp),
      .walker_lent_i(reading || scanning), .walker_home_i(position == '0)
  );

  always_comb begin
    if (live) begin
      assert (on_page(position) && on_page(message_start));
      assert (decoded.command != edit_pkg::PLACE);
      if (decoded.command == edit_pkg::GO_TO) assert (on_page({decoded.row, decoded.operand}));
      if (prepared) assert (decoded.command == edit_pkg::NO_COMMAND && !jumps(sequence_command));
    end
  end
endmodule
