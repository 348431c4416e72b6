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
    input logic [16:0]      any_i  // the blocks' other inputs
);
  options_pkg::page_t options;
  edit_pkg::order_t decoded, order, page_order;
  edit_pkg::position_t last_q, cursor;
  logic [6:0] search_char, first_line;
  logic new_size, live, from_host, searching, done, page_done, forms, place_forms;

  always_ff @(posedge clk_i) begin
    if (new_size) last_q <= {page_options_i.last_row, page_options_i.last_column};
  end

  always_comb begin
    options = page_options_i;
    {options.last_row, options.last_column} = last_q;
  end

  assign order = other_order_i.command == edit_pkg::NO_COMMAND ? decoded : other_order_i;

  /* verilator lint_off PINMISSING */  // outputs that do not bear on the cursor
  decoder #(.TD830(TD830)) decoder (
      .clk_i, .rst_i, .controls_i, .text_valid_i, .text_i, .key_valid_i, .key_i,
      .options_i(decoder_options_i), .last_row_i(last_q.row), .last_column_i(last_q.column),
      .panel_i(any_i[0]), .new_options_i(any_i[1]), .pause_i(any_i[2]), .diverted_i(any_i[3]),
      .divert_ctrl_i(any_i[4]), .done_i(done || any_i[5]), .page_selected_i(any_i[15]),
      .delivered_i(any_i[16]),
      .device_error_i(1'b0), .queued_i(1'b0), .queued_message_i(edit_pkg::SEND_PAGE),
      .command_o(decoded.command), .operand_o(decoded.operand), .row_o(decoded.row),
      .from_host_o(from_host), .searching_o(searching), .search_char_o(search_char)
  );

  page #(.TD830(TD830)) page (
      .clk_i, .rst_i, .options_i(options), .first_line_i(first_line), .place_forms_i(place_forms),
      .command_i(page_order.command), .operand_i(page_order.operand), .row_i(page_order.row),
      .searching_i(searching), .search_char_i(search_char),
      .message_i(any_i[8:6]), .number_i('0), .text_wanted_i(any_i[9]), .text_taken_i(any_i[10]),
      .scan_wanted_i(any_i[11]), .scan_whole_i(any_i[12]), .scan_taken_i(any_i[13]),
      .direct_read_i(1'b0), .direct_write_i(1'b0), .direct_address_i('0), .direct_char_i('0),
      .dot_clk_i(clk_i), .refresh_read_i(1'b0), .refresh_address_i('0),
      .done_o(page_done), .cursor_o(cursor), .forms_o(forms)
  );

  if (TD830) begin : g_td830
    pager pager (
        .clk_i, .rst_i, .last_row_i(last_q.row), .last_line_i, .shown_rows_i,
        .hold_i(any_i[14]), .from_host_i(from_host), .done_o(done),
        .command_i(order.command), .operand_i(order.operand), .row_i(order.row),
        .command_o(page_order.command), .operand_o(page_order.operand), .row_o(page_order.row),
        .place_forms_o(place_forms), .first_line_o(first_line),
        .done_i(page_done), .cursor_i(cursor), .forms_i(forms)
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
    assign unused_td830 = ^{last_line_i, shown_rows_i, any_i[14], from_host, forms};
    assign {page_order, done, first_line, place_forms} = {order, page_done, 8'd0};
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
          page_done && page_order.command == edit_pkg::GO_TO && cursor == last_q && roomy);
      key_wraps_it_to_the_corner: cover (
          page_done && page_order.command == edit_pkg::LEFT && cursor == last_q && roomy);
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
