// Walks the range that XMT sends and offers its characters one by one. It has the walker while
// busy_o, and leaves it on the cursor.
module page_reader (
    input logic clk_i,

    // What decides the range
    input options_pkg::range_e      range_i,
    input options_pkg::form_range_e form_range_i,
    input logic                     line_at_a_time_i,
    input logic                     transmit_page_i,
    input logic                     forms_i,
    input logic                     searching_i,

    // Text
    input  logic wanted_i,  // high for the whole text; low resets the reader
    output logic busy_o,
    output logic valid_o,   // the character is the walker's
    input  logic taken_i,
    output logic last_o,
    output logic closed_by_etx_o,  // the last text ran from the cursor to an ETX

    // Walker
    input  walk_pkg::view_t view_i,
    input  logic            line_end_i,
    input  logic            at_origin_i,  // the start-of-transmission point
    output walk_pkg::move_e move_o
);
  typedef enum logic [2:0] {
    IDLE,
    PLAN,        // choose the start and the limit
    FIND_ETX,    // an ETX ahead of the cursor makes the text run from the cursor to it
    LEARN_ZONE,  // back to the delimiter that governs the start
    READ,
    ENDED
  } state_e;

  typedef enum logic [1:0] {AT_PAGE_END, AT_CURSOR, AT_TERMINATOR} limit_e;

  state_e state_q;
  limit_e limit_q;
  edit_pkg::zone_e zone_q;
  logic after_cr_q, after_tab_q, past_cursor_q, in_cursor_field_q, limit_passed_q;
  logic sent_q;  // something has gone that the operator could have typed
  logic started_q;  // the walk has come to the text's start

  assign busy_o = state_q != IDLE;
  assign last_o = state_q == ENDED;

  // The kind of range
  logic verbatim;     // a form in search mode goes whole, with its delimiters
  logic fields_only;
  logic whole, from_origin, from_cursor, standard;

  // Of the walker's cell
  edit_pkg::zone_e opened;
  logic boundary, etx, started, backs_up, in_cursor_field, limit_passed, stopped;
  logic after_cr, after_tab;  // it lies in the stretch that a stored CR or HT stands for
  logic sendable, step;

  always_comb begin
    verbatim = 1'b0;
    fields_only = 1'b0;
    whole = 1'b0;
    from_origin = 1'b0;
    from_cursor = 1'b0;
    standard = 1'b0;
    opened = edit_pkg::PROTECTED;
    boundary = 1'b0;
    etx = 1'b0;
    started = 1'b0;
    backs_up = 1'b0;
    in_cursor_field = 1'b0;
    limit_passed = 1'b0;
    stopped = 1'b0;
    after_cr = 1'b0;
    after_tab = 1'b0;
    sendable = 1'b0;
    step = 1'b0;
    valid_o = 1'b0;
    move_o = walk_pkg::STAY;

    if (busy_o) begin
      verbatim = forms_i && searching_i;
      fields_only = forms_i && !searching_i;
      from_origin = fields_only && transmit_page_i;
      whole = verbatim || from_origin || (forms_i && form_range_i == options_pkg::FORM_WHOLE);
      standard = forms_i ? form_range_i == options_pkg::FORM_STANDARD
                         : range_i == options_pkg::RANGE_STANDARD;
      from_cursor = !forms_i && !standard && range_i != options_pkg::RANGE_HOME_TO_CURSOR;

      opened = view_i.code == ascii_pkg::FS
          ? edit_pkg::TRANSMITTED : edit_pkg::zone_after(view_i.code);
      boundary = fields_only && edit_pkg::is_delimiter(view_i.code);
      etx = view_i.code == ascii_pkg::ETX;

      // An origin inside a right-justified field moves back to the field's start.
      backs_up = state_q == READ && !started_q && at_origin_i && !boundary
          && zone_q == edit_pkg::RIGHT_JUSTIFIED;
      started = started_q || (at_origin_i && !backs_up);

      // A right-justified field that holds the cursor outlasts the limit.
      in_cursor_field = !boundary && started && !from_origin
          && (in_cursor_field_q || (view_i.at_cursor && zone_q == edit_pkg::RIGHT_JUSTIFIED));
      if (limit_q == AT_CURSOR) limit_passed = view_i.at_cursor && (sent_q || in_cursor_field);
      if (limit_q == AT_TERMINATOR
          && (from_origin ? started : past_cursor_q || view_i.at_cursor)) begin
        limit_passed = etx || (!forms_i && range_i == options_pkg::RANGE_CURSOR_TO_GS
                               && view_i.code == ascii_pkg::GS);
      end
      limit_passed = limit_passed || limit_passed_q;
      stopped = limit_passed && !in_cursor_field;

      after_cr = after_cr_q && !view_i.line_start;
      after_tab = after_tab_q && (forms_i ? !boundary : !view_i.tab_stop);
      sendable = started && !etx && view_i.code != ascii_pkg::EOT && view_i.code != ascii_pkg::SYN
          && !after_cr && !boundary && (!fields_only || zone_q != edit_pkg::PROTECTED)
          && (!after_tab || (zone_q == edit_pkg::RIGHT_JUSTIFIED && view_i.code != ascii_pkg::SP));
      valid_o = state_q == READ && sendable && !stopped;
      step = state_q == READ && !stopped && !backs_up && (taken_i || !sendable);

      case (state_q)
        PLAN: if (whole || !(standard || from_cursor)) move_o = walk_pkg::TO_HOME;
        FIND_ETX:
        if (etx) move_o = view_i.at_cursor ? walk_pkg::TO_HOME : walk_pkg::TO_CURSOR;
        else move_o = walk_pkg::NEXT;
        LEARN_ZONE:
        if (fields_only && !boundary && !view_i.page_start) move_o = walk_pkg::PREVIOUS;
        else if (!boundary || view_i.code != ascii_pkg::GS) move_o = walk_pkg::TO_CURSOR;
        default: if (step) move_o = walk_pkg::NEXT;
      endcase
      if (!wanted_i) move_o = walk_pkg::TO_CURSOR;
    end
  end

  logic row_done;
  assign row_done = line_at_a_time_i && limit_q == AT_CURSOR && started && line_end_i
      && !in_cursor_field;

  always_ff @(posedge clk_i) begin
    if (!wanted_i) begin
      state_q <= IDLE;
    end else begin
      case (state_q)
        IDLE: state_q <= PLAN;
        PLAN: begin
          after_cr_q <= 1'b0;
          after_tab_q <= 1'b0;
          past_cursor_q <= 1'b0;
          in_cursor_field_q <= 1'b0;
          limit_passed_q <= 1'b0;
          sent_q <= 1'b0;
          closed_by_etx_o <= 1'b0;
          zone_q <= edit_pkg::PROTECTED;
          limit_q <= from_origin || from_cursor ? AT_TERMINATOR : whole ? AT_PAGE_END : AT_CURSOR;
          started_q <= from_cursor || (whole && !from_origin);
          state_q <= standard && !whole ? FIND_ETX : READ;
        end
        FIND_ETX:
        if (etx && !view_i.at_cursor) begin
          limit_q <= AT_TERMINATOR;
          started_q <= 1'b1;
          state_q <= LEARN_ZONE;
        end else if (etx || view_i.page_end) begin
          state_q <= READ;
        end
        LEARN_ZONE:
        if (move_o != walk_pkg::PREVIOUS) begin
          if (boundary) zone_q <= opened;
          state_q <= READ;
        end
        READ:
        if (backs_up) begin
          started_q <= 1'b1;
          state_q <= LEARN_ZONE;
        end else begin
          if (limit_q == AT_TERMINATOR && limit_passed && etx) closed_by_etx_o <= 1'b1;
          if (stopped || (step && (view_i.page_end || row_done))) state_q <= ENDED;
          if (step) begin
            if (boundary) zone_q <= opened;
            after_cr_q <= after_cr || (sendable && !forms_i && view_i.code == ascii_pkg::CR);
            after_tab_q <= after_tab || (sendable && !verbatim && view_i.code == ascii_pkg::HT);
            past_cursor_q <= past_cursor_q || view_i.at_cursor;
            in_cursor_field_q <= in_cursor_field;
            limit_passed_q <= limit_passed;
            started_q <= started;
            sent_q <= sent_q || (sendable && zone_q != edit_pkg::TRANSMITTED);
          end
        end
        default: ;
      endcase
    end
  end
endmodule
