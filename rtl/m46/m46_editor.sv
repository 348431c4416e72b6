// The page and the cursor. Every command is a walk, one cell a cycle. Beside its code each cell has
// a flag that says it lies in a protected area; a survey of the page renews the flags whenever an
// SPS or EPS may have changed them.
module m46_editor (
    input logic clk_i,
    input logic rst_i,  // clears the page

    input m46_pkg::edit_options_t options_i,
    input logic                   locked_i,  // the host may write in protected areas

    input  m46_pkg::order_t     order_i,
    output logic                editing_o,  // from the cycle after an order until it is done
    output walk_pkg::position_t cursor_o,
    output logic                eol_bell_o,  // one cycle

    // The cells from the cursor on, until there are enough or the page ends
    output m46_pkg::text_t   text_o,
    input  m46_pkg::demand_t demand_i,

    // The refresh's port of the memory
    input  logic        dot_clk_i,
    input  logic        refresh_read_i,
    input  logic [10:0] refresh_address_i,
    output logic [6:0]  refresh_code_o
);
  localparam logic [6:0] LastRow = 7'd23, LastColumn = 7'd79, BellColumn = 7'd71;

  typedef enum logic [4:0] {
    IDLE,          // until an order comes
    RETURN,        // the walker goes back to the cursor
    DECODE,        // chooses the walk, and makes its first move
    PUT,           // writes the code in the first cell that may be written
    LINE_START,    // after CR, in the first column
    LINE_FEED,     // goes down, or starts a roll
    SEEK_STOP,     // TAB: on to the cell after the next EPS
    SKIP,          // takes the cursor along, on to the first unprotected cell
    SKIP_BACK,     // the same, backwards
    ERASE,         // blanks unprotected cells, to the end of the row or the page
    WIPE,          // blanks every cell, and ends every area
    PUSH_RIGHT,    // IC: moves the rest of the row by a cell
    PULL,          // DC, DL and a roll: moves what follows back, by a cell or a row
    BLANK_BACK,    // blanks the cell or the row that this leaves
    TO_LAST_CELL,  // IL: from home, backwards round the edge
    PUSH_DOWN,     // and from there back to the cursor, moving each cell down a row
    BEGIN_SURVEY,  // every edit ends here, and goes home
    SURVEY,        // renews every cell's flag
    END_EDIT,      // back to the cursor, which skips on after text
    READ           // offers cell after cell
  } state_e;

  state_e state_q, state_d;
  walk_pkg::position_t here, cursor_d;
  walk_pkg::view_t view;
  walk_pkg::move_e move;
  m46_pkg::cell_t present, written, refresh_cell;
  logic [10:0] address, here_address, write_address;
  logic write, line_end;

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
      .char_i(present.code)
  );

  dual_port_ram #(.WIDTH($bits(present))) memory (
      .clk_i,
      .write_i(write),
      .write_address_i(write_address),
      .write_data_i(written),
      .address_i(address),
      .data_o(present),
      .second_clk_i(dot_clk_i),
      .second_read_i(refresh_read_i),
      .second_address_i(refresh_address_i),
      .second_data_o(refresh_cell)
  );

  logic [3:0] unused;
  assign unused = {view.tab_stop, view.at_cursor, view.page_start, refresh_cell.in_area};
  assign refresh_code_o = refresh_cell.code;

  // The order under way
  m46_pkg::entry_t entry_q;
  logic [6:0] code;
  logic [6:0] coordinate;  // which comes in ones complement
  logic [6:0] carried_q;   // by PUSH_RIGHT, from the cell before
  logic skips_q;           // the cursor must leave a protected cell
  logic needs_survey_q;
  logic takes_cell, is_text, shifts_page, rolls, pulls_rows, at_cursor;

  // What the last survey found
  logic any_inside_q, any_outside_q;  // a cell in an area, and one in none
  logic area_open_q;                  // during a survey: an SPS awaits its EPS
  logic protection;                   // none holds if every cell would be protected
  logic guarded, writable, in_area;   // the present cell

  assign protection = any_inside_q && any_outside_q;
  assign guarded = protection && present.in_area;
  assign writable = locked_i || !guarded;
  assign in_area = area_open_q || view.code == m46_pkg::SPS;

  assign code = entry_q.code;
  assign coordinate = ~entry_q.code;
  assign takes_cell = m46_pkg::is_printable(code) || code == ascii_pkg::STX
      || code == ascii_pkg::ETX || code == ascii_pkg::SUB || code == m46_pkg::SBS
      || code == m46_pkg::EBS || (locked_i && m46_pkg::is_mark(code));
  assign is_text = takes_cell || code == ascii_pkg::CR || code == ascii_pkg::LF;
  assign shifts_page = code == m46_pkg::IL || code == m46_pkg::DL;
  assign rolls = here.row == LastRow && options_i.roll_up && (locked_i || !protection);
  assign pulls_rows = code != m46_pkg::DC;
  assign at_cursor = here == cursor_o;

  assign editing_o = state_q != IDLE;
  assign text_o.valid = state_q == READ;
  assign text_o.code = view.code;
  assign eol_bell_o = state_q == PUT && !locked_i && !guarded && options_i.eol_bell
      && here.column == BellColumn;

  // Where the cursor goes, which the walker needs to know first
  always_comb begin
    cursor_d = cursor_o;
    case (state_q)
      DECODE: begin
        if (entry_q.kind == m46_pkg::COLUMN) begin
          if (coordinate <= LastColumn) cursor_d.column = coordinate;
        end else if (entry_q.kind == m46_pkg::ROW) begin
          if (7'(coordinate[4:0]) <= LastRow) cursor_d.row = 7'(coordinate[4:0]);
        end else if (code == ascii_pkg::CR || (shifts_page && !protection)) begin
          cursor_d.column = '0;
        end
      end
      BEGIN_SURVEY: if (takes_cell) cursor_d = here;
      SKIP, SKIP_BACK: cursor_d = here;
      WIPE: cursor_d = '0;
      default: ;
    endcase
  end

  // Outside a walk the walker stands on the cursor.
  always_comb begin
    state_d = state_q;
    move = walk_pkg::TO_CURSOR;
    write = 1'b0;
    write_address = here_address;
    written.in_area = present.in_area;
    written.code = ascii_pkg::SP;

    case (state_q)
      IDLE: state_d = order_i.edit ? DECODE : order_i.read ? READ : IDLE;
      DECODE: begin
        state_d = RETURN;
        if (!m46_pkg::is_coordinate(entry_q.kind)) begin
          case (code)
            m46_pkg::RIGHT, m46_pkg::DOWN: begin
              move = code == m46_pkg::RIGHT ? walk_pkg::NEXT : walk_pkg::BELOW;
              state_d = SKIP;
            end
            m46_pkg::LEFT, m46_pkg::UP: begin
              move = code == m46_pkg::LEFT ? walk_pkg::PREVIOUS : walk_pkg::ABOVE;
              state_d = SKIP_BACK;
            end
            m46_pkg::HOME, m46_pkg::CS: begin
              move = walk_pkg::TO_HOME;
              state_d = SKIP;
            end
            m46_pkg::CM: begin
              move = walk_pkg::TO_HOME;
              state_d = WIPE;
            end
            m46_pkg::EEOL, m46_pkg::EEOP: state_d = ERASE;
            m46_pkg::IC: if (!protection) state_d = PUSH_RIGHT;
            m46_pkg::IL: begin
              if (!protection) begin
                move = walk_pkg::TO_HOME;
                state_d = TO_LAST_CELL;
              end
            end
            m46_pkg::DC, m46_pkg::DL: if (!protection) state_d = PULL;
            ascii_pkg::HT: state_d = SEEK_STOP;
            ascii_pkg::LF: state_d = LINE_FEED;
            ascii_pkg::CR: begin
              write = options_i.cr_symbol && writable && view.code == ascii_pkg::SP;
              written.code = ascii_pkg::CR;
              state_d = LINE_START;
            end
            default: if (takes_cell) state_d = PUT;
          endcase
        end
      end
      PUT: begin
        write = writable;
        written.code = code;
        move = walk_pkg::NEXT;
        if (writable) state_d = BEGIN_SURVEY;
      end
      LINE_START: state_d = options_i.auto_line_feed ? LINE_FEED : SKIP;
      LINE_FEED: begin
        move = rolls ? walk_pkg::TO_HOME : walk_pkg::BELOW;
        state_d = rolls ? PULL : SKIP;
      end
      SEEK_STOP: begin
        move = walk_pkg::NEXT;
        if (view.code == m46_pkg::EPS || view.page_end) state_d = SKIP;
      end
      SKIP, SKIP_BACK: begin
        if (guarded && skips_q) move = state_q == SKIP ? walk_pkg::NEXT : walk_pkg::PREVIOUS;
        else state_d = code == m46_pkg::CS ? ERASE : RETURN;
      end
      ERASE: begin
        write = !guarded;
        move = walk_pkg::NEXT;
        if (view.page_end || (line_end && (code == m46_pkg::EEOL || code == m46_pkg::IL))) begin
          state_d = BEGIN_SURVEY;
        end
      end
      WIPE: begin
        write = 1'b1;
        written.in_area = 1'b0;
        move = walk_pkg::NEXT;
        if (view.page_end) state_d = RETURN;
      end
      PUSH_RIGHT: begin
        write = 1'b1;
        written.code = carried_q;
        move = walk_pkg::NEXT;
        if (line_end) state_d = BEGIN_SURVEY;
      end
      PULL: begin  // the first cell or row is not moved, but overwritten
        if (pulls_rows) write = here.row != (code == m46_pkg::DL ? cursor_o.row : '0);
        else write = !at_cursor;
        write_address = here_address - (pulls_rows ? m46_pkg::Columns : 11'd1);
        written = present;
        if (pulls_rows ? view.page_end : line_end) begin
          move = walk_pkg::STAY;
          state_d = BLANK_BACK;
        end else begin
          move = walk_pkg::NEXT;
        end
      end
      BLANK_BACK: begin
        write = 1'b1;
        move = walk_pkg::PREVIOUS;
        if (!pulls_rows || view.line_start) state_d = BEGIN_SURVEY;
      end
      TO_LAST_CELL: begin
        move = walk_pkg::PREVIOUS;
        state_d = PUSH_DOWN;
      end
      PUSH_DOWN: begin
        write = here.row != LastRow;
        write_address = m46_pkg::address_below(here_address);
        written = present;
        if (at_cursor) state_d = ERASE;
        else move = walk_pkg::PREVIOUS;
      end
      BEGIN_SURVEY: begin
        move = walk_pkg::TO_HOME;
        state_d = needs_survey_q ? SURVEY : END_EDIT;
      end
      SURVEY: begin
        write = 1'b1;
        written.in_area = in_area;
        written.code = view.code;
        move = walk_pkg::NEXT;
        if (view.page_end) state_d = END_EDIT;
      end
      END_EDIT: state_d = is_text ? SKIP : RETURN;
      READ: begin
        move = demand_i.taken ? walk_pkg::NEXT : walk_pkg::STAY;
        if (demand_i.taken && (demand_i.enough || view.page_end)) state_d = RETURN;
      end
      default: state_d = IDLE;  // RETURN
    endcase

    if (rst_i) begin
      move = walk_pkg::TO_HOME;
      state_d = WIPE;
    end
  end

  always_ff @(posedge clk_i) begin
    state_q   <= state_d;
    cursor_o  <= cursor_d;
    carried_q <= state_q == PUSH_RIGHT ? view.code : ascii_pkg::SP;

    case (state_q)
      IDLE: entry_q <= order_i.entry;
      DECODE: begin
        skips_q <= !locked_i || !is_text;
        // While protection holds, only a written character or a roll can disturb an SPS or its EPS.
        needs_survey_q <= any_inside_q && !any_outside_q;
      end
      PUT: needs_survey_q <= m46_pkg::bounds_area(code) || m46_pkg::bounds_area(view.code);
      LINE_FEED: needs_survey_q <= any_inside_q;
      WIPE: begin
        any_inside_q  <= 1'b0;
        any_outside_q <= 1'b1;
      end
      BEGIN_SURVEY: begin
        if (needs_survey_q) begin
          any_inside_q  <= 1'b0;
          any_outside_q <= 1'b0;
          area_open_q   <= 1'b0;
        end
      end
      SURVEY: begin
        any_inside_q  <= any_inside_q || in_area;
        any_outside_q <= any_outside_q || !in_area;
        area_open_q   <= in_area && view.code != m46_pkg::EPS;
      end
      default: ;
    endcase
  end

`ifdef BLOCKTERM_ASSERTIONS
  // An order comes only when the last one is done.
  `ASSERT(OrderOnlyWhenIdle, !(order_i.edit || order_i.read) || !editing_o)
  // Between orders the cursor is on the page, and the walker stands on it.
  `ASSERT(CursorOnPage, editing_o || (cursor_o.row <= LastRow && cursor_o.column <= LastColumn))
  `ASSERT(WalkerRestsOnCursor, editing_o || at_cursor)
  // No shift writes outside the page.
  `ASSERT(WritesOnPage, !write || write_address < (11'(LastRow) + 1) * m46_pkg::Columns)
`endif
endmodule
