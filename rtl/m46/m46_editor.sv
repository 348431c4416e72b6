// The page and the cursor. Every command is a walk, one cell a cycle. Beside its code each cell has
// a flag that says it lies in a protected area; a survey of the page renews the flags whenever an
// SPS or EPS may have changed them.
module m46_editor (
    input logic clk_i,
    input logic rst_i,  // clears the page

    input logic roll_up_i,
    input logic auto_line_feed_i,
    input logic eol_bell_i,
    input logic cr_symbol_i,
    input logic locked_i,

    input  logic                edit_i,  // one cycle, while not busy
    input  m46_pkg::entry_t     entry_i,
    output logic                busy_o,
    output edit_pkg::position_t cursor_o,
    output logic                bell_o,

    // The cells from the cursor on, until the last one asked for or the end of the page
    input  logic       read_i,
    output logic       cell_valid_o,
    output logic [6:0] cell_o,
    input  logic       next_cell_i,
    input  logic       last_cell_i,

    input  logic        dot_clk_i,
    input  logic        refresh_read_i,
    input  logic [10:0] refresh_address_i,
    output logic [6:0]  refresh_code_o
);
  localparam logic [6:0] LastColumn = 7'd79, LastRow = 7'd23, BellColumn = 7'd71;
  localparam logic [10:0] Columns = 11'd80;

  typedef enum logic [4:0] {
    IDLE, RETURN, DECODE, PUT, LINE_START, LINE_FEED, SEEK_STOP, SKIP, SKIP_BACK, ERASE, WIPE,
    PUSH_RIGHT, PULL, BLANK_BACK, TO_LAST_CELL, PUSH_DOWN, BEGIN_SURVEY, SURVEY, END_EDIT, READ
  } state_e;

  logic [4:0] state_q, state_d;  // state_e
  edit_pkg::position_t here, cursor_d;
  edit_pkg::view_t view;
  logic [2:0] move;  // edit_pkg::move_e
  m46_pkg::entry_t entry_q;
  logic [10:0] address, here_address, write_address;
  logic [7:0] word, written;
  logic [6:0] code, operand, carried_q;
  logic write, line_end, at_cursor, flag, unused_refresh_flag;
  logic [2:0] unused_view;
  logic any_flag_q, any_free_q, open_q, in_area, resurvey_q, skips_q;
  logic protection, guarded, writable, takes_cell, is_text, by_rows, shifts, rolls;

  walker walker (
      .clk_i,
      .first_line_i(7'd0),
      .last_row_i(LastRow),
      .last_column_i(LastColumn),
      .fixed_tabs_i(1'b1),
      .cursor_i(cursor_d),
      .move_i(move),
      .write_stop_i(1'b0),
      .stop_i(1'b0),
      .position_o(here),
      .view_o(view),
      .line_end_o(line_end),
      .address_o(address),
      .here_address_o(here_address),
      .char_i(word[6:0])
  );

  dual_port_ram #(.WIDTH(8)) memory (
      .clk_i,
      .write_i(write),
      .write_address_i(write_address),
      .write_data_i(written),
      .address_i(address),
      .data_o(word),
      .second_clk_i(dot_clk_i),
      .second_read_i(refresh_read_i),
      .second_address_i(refresh_address_i),
      .second_data_o({unused_refresh_flag, refresh_code_o})
  );

  assign unused_view = {view.tab_stop, view.at_cursor, view.page_start};
  assign at_cursor = here == cursor_o;

  assign {code, operand} = {entry_q.code, ~entry_q.code};
  assign flag = word[7];
  assign protection = any_flag_q && any_free_q;
  assign guarded = protection && flag;
  assign writable = locked_i || !guarded;
  assign in_area = open_q || view.code == m46_pkg::SPS;
  assign takes_cell = (code >= ascii_pkg::SP && code < m46_pkg::PRINT) || code == ascii_pkg::STX
      || code == ascii_pkg::ETX || code == ascii_pkg::SUB || code == m46_pkg::SBS
      || code == m46_pkg::EBS || (locked_i && m46_pkg::is_mark(code));
  assign is_text = takes_cell || code == ascii_pkg::CR || code == ascii_pkg::LF;
  assign shifts = !protection && (code == m46_pkg::IC || code == m46_pkg::DC || code == m46_pkg::IL
      || code == m46_pkg::DL);
  assign rolls = here.row == LastRow && roll_up_i && (locked_i || !protection);
  assign by_rows = code != m46_pkg::DC;

  assign busy_o = state_q != IDLE;
  assign cell_valid_o = state_q == READ;
  assign cell_o = view.code;
  assign bell_o = state_q == PUT && !locked_i && !guarded && eol_bell_i && here.column == BellColumn;

  // Where the cursor goes, which the walker needs to know first
  always_comb begin
    cursor_d = cursor_o;
    case (state_q)
      DECODE: begin
        if (entry_q.kind == m46_pkg::COLUMN) begin
          if (operand <= LastColumn) cursor_d.column = operand;
        end else if (entry_q.kind == m46_pkg::ROW) begin
          if (7'(operand[4:0]) <= LastRow) cursor_d.row = 7'(operand[4:0]);
        end else if (code == ascii_pkg::CR || (shifts && code[0])) begin  // IL and DL are odd
          cursor_d.column = '0;
        end
      end
      BEGIN_SURVEY: if (takes_cell) cursor_d = here;
      SKIP, SKIP_BACK: cursor_d = here;
      WIPE: cursor_d = '0;
      default: ;
    endcase
  end

  // Outside a walk the walker stands on the cursor. An edit ends in BEGIN_SURVEY.
  always_comb begin
    state_d = state_q;
    move = edit_pkg::TO_CURSOR;
    {write, write_address, written} = {1'b0, here_address, flag, ascii_pkg::SP};

    case (state_q)
      IDLE: state_d = edit_i ? DECODE : read_i ? READ : IDLE;
      DECODE: begin
        state_d = RETURN;
        if (entry_q.kind != m46_pkg::COLUMN && entry_q.kind != m46_pkg::ROW) begin
          case (code)
            m46_pkg::RIGHT: {state_d, move} = {SKIP, edit_pkg::NEXT};
            m46_pkg::DOWN: {state_d, move} = {SKIP, edit_pkg::BELOW};
            m46_pkg::LEFT: {state_d, move} = {SKIP_BACK, edit_pkg::PREVIOUS};
            m46_pkg::UP: {state_d, move} = {SKIP_BACK, edit_pkg::ABOVE};
            m46_pkg::HOME, m46_pkg::CS: {state_d, move} = {SKIP, edit_pkg::TO_HOME};
            m46_pkg::CM: {state_d, move} = {WIPE, edit_pkg::TO_HOME};
            m46_pkg::EEOL, m46_pkg::EEOP: state_d = ERASE;
            m46_pkg::IC: if (shifts) state_d = PUSH_RIGHT;
            m46_pkg::IL: if (shifts) {state_d, move} = {TO_LAST_CELL, edit_pkg::TO_HOME};
            m46_pkg::DC, m46_pkg::DL: if (shifts) state_d = PULL;
            ascii_pkg::HT: state_d = SEEK_STOP;
            ascii_pkg::LF: state_d = LINE_FEED;
            ascii_pkg::CR: begin
              write = cr_symbol_i && writable && view.code == ascii_pkg::SP;
              written = {flag, ascii_pkg::CR};
              state_d = LINE_START;
            end
            default: if (takes_cell) state_d = PUT;
          endcase
        end
      end
      PUT: begin
        {write, written, move} = {writable, flag, code, edit_pkg::NEXT};
        if (writable) state_d = BEGIN_SURVEY;
      end
      LINE_START: state_d = auto_line_feed_i ? LINE_FEED : SKIP;
      LINE_FEED: begin
        state_d = rolls ? PULL : SKIP;
        move = rolls ? edit_pkg::TO_HOME : edit_pkg::BELOW;
      end
      SEEK_STOP: begin
        move = edit_pkg::NEXT;
        if (view.code == m46_pkg::EPS || view.page_end) state_d = SKIP;
      end
      SKIP, SKIP_BACK: begin
        if (guarded && skips_q) move = state_q == SKIP ? edit_pkg::NEXT : edit_pkg::PREVIOUS;
        else state_d = code == m46_pkg::CS ? ERASE : RETURN;
      end
      ERASE: begin
        {write, move} = {!guarded, edit_pkg::NEXT};
        if (view.page_end || (line_end && (code == m46_pkg::EEOL || code == m46_pkg::IL))) begin
          state_d = BEGIN_SURVEY;
        end
      end
      WIPE: begin
        {write, written, move} = {2'b10, ascii_pkg::SP, edit_pkg::NEXT};
        if (view.page_end) state_d = RETURN;
      end
      PUSH_RIGHT: begin
        {write, written, move} = {1'b1, flag, carried_q, edit_pkg::NEXT};
        if (line_end) state_d = BEGIN_SURVEY;
      end
      PULL: begin  // by a cell for DC, else by a row; what comes first is overwritten
        write = code == m46_pkg::DC ? !at_cursor : here.row != (code == m46_pkg::DL ? cursor_o.row : '0);
        {write_address, written} = {here_address - (by_rows ? Columns : 11'd1), word};
        if (by_rows ? view.page_end : line_end) {state_d, move} = {BLANK_BACK, edit_pkg::STAY};
        else move = edit_pkg::NEXT;
      end
      BLANK_BACK: begin
        {write, move} = {1'b1, edit_pkg::PREVIOUS};
        if (!by_rows || view.line_start) state_d = BEGIN_SURVEY;
      end
      TO_LAST_CELL: {state_d, move} = {PUSH_DOWN, edit_pkg::PREVIOUS};
      PUSH_DOWN: begin
        {write, write_address, written} = {here.row != LastRow, here_address + Columns, word};
        if (at_cursor) state_d = ERASE;
        else move = edit_pkg::PREVIOUS;
      end
      BEGIN_SURVEY: {state_d, move} = {resurvey_q ? SURVEY : END_EDIT, edit_pkg::TO_HOME};
      SURVEY: begin
        {write, written, move} = {1'b1, in_area, view.code, edit_pkg::NEXT};
        if (view.page_end) state_d = END_EDIT;
      end
      END_EDIT: state_d = is_text ? SKIP : RETURN;
      READ: begin
        move = next_cell_i ? edit_pkg::NEXT : edit_pkg::STAY;
        if (next_cell_i && (last_cell_i || view.page_end)) state_d = RETURN;
      end
      default: state_d = IDLE;
    endcase
    if (rst_i) {state_d, move} = {WIPE, edit_pkg::TO_HOME};
  end

  always_ff @(posedge clk_i) begin
    {state_q, cursor_o} <= {state_d, cursor_d};
    carried_q <= state_q == PUSH_RIGHT ? view.code : ascii_pkg::SP;

    case (state_q)
      IDLE: entry_q <= entry_i;
      DECODE: begin
        skips_q <= !locked_i || !is_text;
        // While protection holds, only a written character or a roll can disturb an SPS or its EPS.
        resurvey_q <= any_flag_q && !any_free_q;
      end
      PUT: resurvey_q <= m46_pkg::bounds_area(code) || m46_pkg::bounds_area(view.code);
      LINE_FEED: resurvey_q <= any_flag_q;
      WIPE: {any_flag_q, any_free_q} <= 2'b01;
      BEGIN_SURVEY: if (resurvey_q) {any_flag_q, any_free_q, open_q} <= '0;
      SURVEY: begin
        any_flag_q <= any_flag_q || in_area;
        any_free_q <= any_free_q || !in_area;
        open_q <= in_area && view.code != m46_pkg::EPS;
      end
      default: ;
    endcase
  end
endmodule
