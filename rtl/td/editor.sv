// Carries out one command at a time as a walk over the page, a cell a cycle. Inserts, deletes and
// rolls all swap a carried character with each cell on the way. No run of characters from the
// line costs much more than one pass over the page each, which is what makes time fill needless.
module editor #(
    parameter bit TD830 = 0  // which generation's commands it has
) (
    input logic clk_i,
    input logic rst_i,  // clears the page and the tab stops

    // Options, and states kept elsewhere
    input logic [6:0]      last_row_i,
    input logic [6:0]      alarm_row_i,
    input logic [6:0]      alarm_column_i,
    input logic            overflow_inhibit_i,
    input logic            wrap_inhibit_i,
    input td_pkg::search_t search_i,
    input logic            closed_by_etx_i,  // as TO_CLOSING_ETX asks

    // Commands
    input  edit_pkg::command_e command_i,  // held, with its operands, until done_o
    input  logic [6:0]         operand_i,  // a character, or GO_TO's column
    input  logic [6:0]         row_i,
    input  logic               place_forms_i,  // PLACE's forms mode
    output logic               done_o,
    output logic               idle_o,

    output walk_pkg::position_t cursor_o,
    output logic                forms_o,
    output logic                alarm_o,  // one cycle

    // Walker
    input  walk_pkg::position_t position_i,
    input  walk_pkg::view_t     view_i,
    input  logic                line_end_i,
    output walk_pkg::move_e     move_o,
    output logic                write_o,
    output logic [6:0]          write_char_o,
    output logic                write_stop_o,
    output logic                stop_o
);
  localparam logic [13:0] Home = '0;

  typedef enum logic [4:0] {
    IDLE,
    FINISH,         // return to the cursor
    LEARN_ZONE,     // back to the delimiter that governs the cursor; the command then starts again
    ARRIVE,         // the cursor comes here
    ADVANCE,        // the same after a character, unless its field has ended
    TO_STOP,        // on to a tab stop, a line's start or the closing ETX
    ANY_OPENER,     // is there a form?
    REWIND,         // back to the cursor, to FIND from there
    FIND,           // on to the next field or search character
    FIND_BACK,      // back to the field before
    ENTER,          // on to the end of a right-justified field
    TO_MARK,        // back to a right-justified field's start
    MARK,           // leave the tab identifier there
    TO_END,         // on to the end of the line, page or field, to shift left from there
    SHIFT_LEFT,
    SHIFT_RIGHT,
    ERASE,          // from here to the page's end; in a form, only its fields
    ERASE_STOPS,
    TO_BOTTOM,      // lines move a column at a time, from the top or the bottom row
    COLUMN_START,
    COLUMN,
    TO_LINE_START,
    LIFT,           // two lines change places: take up a character,
    EXCHANGE,       // swap it with that of the other line,
    PUT_BACK,       // and put that one in its place
    FOLLOW_LINE,    // the cursor goes with its line
    POWER_UP        // ERASE, with the tab stops
  } state_e;

  state_e state_q, state_d;
  walk_pkg::position_t cursor_d, message_start_q;
  edit_pkg::zone_e zone_q, zone_d;  // the cursor's, if zone_known_q
  edit_pkg::zone_e walk_zone_q, walk_zone_d;
  logic [6:0] carry_q, carry_d;
  logic zone_known_q, zone_known_d, forms_d, alarm_d;
  logic moved_q, moved_d;            // the walk has left the cursor
  logic correcting_q, correcting_d;  // a search character was typed over
  logic own_field_q, own_field_d;    // BACK_TAB has yet to leave the cursor's field

  assign idle_o = state_q == IDLE;
  assign done_o = state_q == FINISH;

  // The commands that sound the end-of-page alarm if they bring the cursor to its place.
  function automatic logic advances(input edit_pkg::command_e command);
    case (command)
      edit_pkg::PUT, edit_pkg::PUT_TYPED, edit_pkg::MARK_END, edit_pkg::RIGHT, edit_pkg::TAB,
      edit_pkg::TAB_MARKED, edit_pkg::SKIP, edit_pkg::TO_CLOSING_ETX: advances = 1'b1;
      default: advances = 1'b0;
    endcase
  endfunction

  // Of the walker's cell
  logic boundary;        // it is a delimiter of a form
  logic on_search_char;
  logic span_end;        // it is the last that an insert, delete or clear reaches
  logic at_stop;
  logic rings;           // the cursor would sound the alarm by coming here
  logic stays_at_end;    // it is the page's last, and typing does not wrap

  // Of the command
  logic needs_zone;
  logic writable;        // the cursor is not in a protected field
  logic inserting, upward, rolling, forming, seeks_char;

  always_comb begin
    state_d = state_q;
    cursor_d = cursor_o;
    forms_d = forms_o;
    carry_d = carry_q;
    zone_d = zone_q;
    zone_known_d = zone_known_q;
    walk_zone_d = walk_zone_q;
    moved_d = moved_q;
    correcting_d = correcting_q;
    own_field_d = own_field_q;
    alarm_d = 1'b0;

    move_o = walk_pkg::STAY;
    write_o = 1'b0;
    write_char_o = carry_q;
    write_stop_o = 1'b0;
    stop_o = 1'b0;

    boundary = 1'b0;
    on_search_char = 1'b0;
    span_end = 1'b0;
    at_stop = 1'b0;
    rings = 1'b0;
    stays_at_end = 1'b0;
    needs_zone = 1'b0;
    writable = 1'b0;
    inserting = 1'b0;
    upward = 1'b0;
    rolling = 1'b0;
    forming = 1'b0;
    seeks_char = 1'b0;

    if (state_q != IDLE || command_i != edit_pkg::NO_COMMAND) begin
      boundary = forms_o && edit_pkg::is_delimiter(view_i.code);
      on_search_char = search_i.on && view_i.code == search_i.code && !boundary;
      writable = !forms_o || zone_q != edit_pkg::PROTECTED;
      span_end = view_i.page_end || (!forms_o && line_end_i && (
          command_i == edit_pkg::INSERT_IN_LINE || command_i == edit_pkg::DELETE_IN_LINE
          || command_i == edit_pkg::CLEAR_LINE_END));
      inserting = command_i != edit_pkg::CLEAR_LINE_END;
      upward = command_i == edit_pkg::ROLL_UP || command_i == edit_pkg::DELETE_LINE
          || command_i == edit_pkg::MOVE_LINE_UP;
      rolling = command_i == edit_pkg::ROLL_UP || command_i == edit_pkg::ROLL_DOWN;
      forming = command_i == edit_pkg::FORMS_ON || command_i == edit_pkg::FORMS_TOGGLE;
      seeks_char = correcting_q || command_i == edit_pkg::SKIP || forming;
      stays_at_end = wrap_inhibit_i && command_i == edit_pkg::PUT_TYPED && view_i.page_end;
      rings = position_i == {alarm_row_i, alarm_column_i} && advances(command_i);

      case (state_q)
        IDLE: begin
          state_d = FINISH;
          carry_d = ascii_pkg::SP;
          moved_d = 1'b0;
          correcting_d = 1'b0;
          case (command_i)
            edit_pkg::PUT, edit_pkg::PUT_TYPED: begin
              needs_zone = 1'b1;
              carry_d = operand_i;
              write_char_o = operand_i;
              correcting_d = command_i == edit_pkg::PUT_TYPED && on_search_char;
              if (correcting_d) begin
                write_o = 1'b1;
                state_d = stays_at_end ? FINISH : REWIND;
              end else if (forms_o && zone_q == edit_pkg::RIGHT_JUSTIFIED) begin
                state_d = TO_END;
              end else if (writable) begin
                write_o = 1'b1;
                move_o  = walk_pkg::NEXT;
                state_d = stays_at_end ? FINISH : ADVANCE;
              end
            end
            edit_pkg::MARK_END:
            if (!forms_o) begin
              write_o = operand_i[0];
              write_char_o = ascii_pkg::ETX;
              move_o = walk_pkg::NEXT;
              if (operand_i[1]) state_d = ARRIVE;
            end
            edit_pkg::NEW_LINE, edit_pkg::NEW_LINE_MARKED: begin
              needs_zone = command_i == edit_pkg::NEW_LINE_MARKED;
              write_o = needs_zone && writable;
              write_char_o = ascii_pkg::CR;
              move_o = walk_pkg::NEXT;
              state_d = TO_STOP;
            end
            edit_pkg::UP: begin
              move_o  = walk_pkg::ABOVE;
              state_d = ARRIVE;
            end
            edit_pkg::DOWN: begin
              move_o  = walk_pkg::BELOW;
              state_d = ARRIVE;
            end
            edit_pkg::LEFT: begin
              move_o  = walk_pkg::PREVIOUS;
              state_d = ARRIVE;
            end
            edit_pkg::RIGHT: begin
              move_o  = walk_pkg::NEXT;
              state_d = ARRIVE;
            end
            edit_pkg::HOME: begin
              move_o  = walk_pkg::TO_HOME;
              state_d = ARRIVE;
            end
            edit_pkg::GO_TO: begin
              cursor_d.row = row_i;
              cursor_d.column = operand_i;
              zone_known_d = 1'b0;
            end
            edit_pkg::RETRACE:
            if (!TD830) begin
              cursor_d = message_start_q;
              zone_known_d = 1'b0;
            end
            edit_pkg::TO_CLOSING_ETX: if (!TD830 && closed_by_etx_i) state_d = TO_STOP;
            edit_pkg::TAB, edit_pkg::TAB_MARKED: begin
              needs_zone = command_i == edit_pkg::TAB_MARKED;
              write_o = needs_zone && writable;
              write_char_o = ascii_pkg::HT;
              move_o = walk_pkg::NEXT;
              state_d = forms_o ? REWIND : TO_STOP;
              if (forms_o && needs_zone && zone_q == edit_pkg::RIGHT_JUSTIFIED) begin
                write_o = 1'b0;
                move_o = walk_pkg::PREVIOUS;
                state_d = TO_MARK;
              end
            end
            edit_pkg::BACK_TAB: begin
              needs_zone = 1'b1;
              own_field_d = writable;
              walk_zone_d = boundary ? edit_pkg::PROTECTED : edit_pkg::PLAIN;
              if (view_i.page_start) walk_zone_d = edit_pkg::PROTECTED;
              move_o  = walk_pkg::PREVIOUS;
              state_d = forms_o ? FIND_BACK : TO_STOP;
            end
            edit_pkg::SKIP: if (search_i.on || (forms_o && overflow_inhibit_i)) state_d = REWIND;
            edit_pkg::TOGGLE_STOP: begin
              write_stop_o = !forms_o;
              stop_o = !view_i.tab_stop;
            end
            edit_pkg::SET_STOP: begin
              write_stop_o = !forms_o;
              stop_o = 1'b1;
            end
            edit_pkg::CLEAR_STOPS: begin
              move_o  = walk_pkg::TO_HOME;
              state_d = ERASE_STOPS;
            end
            edit_pkg::INSERT_IN_LINE, edit_pkg::INSERT_IN_PAGE, edit_pkg::CLEAR_LINE_END: begin
              needs_zone = 1'b1;
              if (writable) state_d = SHIFT_RIGHT;
            end
            edit_pkg::DELETE_IN_LINE, edit_pkg::DELETE_IN_PAGE: begin
              needs_zone = 1'b1;
              if (writable) state_d = TO_END;
            end
            edit_pkg::INSERT_LINE, edit_pkg::DELETE_LINE, edit_pkg::ROLL_UP, edit_pkg::ROLL_DOWN:
            if (!forms_o) begin
              move_o = walk_pkg::TO_HOME;
              state_d = upward ? COLUMN_START : TO_BOTTOM;
            end
            edit_pkg::CLEAR_PAGE_END: begin
              needs_zone = 1'b1;
              walk_zone_d = zone_q;
              state_d = ERASE;
            end
            edit_pkg::CLEAR_PAGE, edit_pkg::CLEAR_PAGE_AND_STOPS, edit_pkg::BEGIN_CLEARED: begin
              cursor_d = Home;
              zone_known_d = 1'b0;
              if (command_i == edit_pkg::BEGIN_CLEARED) forms_d = 1'b0;
              walk_zone_d = edit_pkg::PROTECTED;
              move_o = walk_pkg::TO_HOME;
              state_d = ERASE;
            end
            edit_pkg::FORMS_ON, edit_pkg::FORMS_TOGGLE: begin
              forms_d = 1'b0;
              if (!forms_o || command_i == edit_pkg::FORMS_ON) begin
                cursor_d = Home;
                zone_known_d = 1'b0;
                move_o = walk_pkg::TO_HOME;
                state_d = ANY_OPENER;
              end
            end
            edit_pkg::FORMS_OFF, edit_pkg::BEGIN_MESSAGE: forms_d = 1'b0;
            edit_pkg::PLACE:
            if (TD830) begin
              cursor_d.row = row_i;
              cursor_d.column = operand_i;
              zone_known_d = 1'b0;
              forms_d = place_forms_i;
            end
            edit_pkg::SAME_LINE, edit_pkg::SAME_LINE_MARKED:
            if (TD830) begin
              needs_zone = command_i == edit_pkg::SAME_LINE_MARKED;
              write_o = needs_zone && writable;
              write_char_o = ascii_pkg::CR;
              state_d = TO_LINE_START;
            end
            edit_pkg::MOVE_LINE_UP, edit_pkg::MOVE_LINE_DOWN:
            if (TD830 && !forms_o) state_d = TO_LINE_START;
            edit_pkg::FILL_PAGE:
            if (TD830) begin
              cursor_d = Home;
              forms_d = 1'b0;
              carry_d = operand_i;
              move_o = walk_pkg::TO_HOME;
              state_d = ERASE;
            end
            default: ;
          endcase
          if (needs_zone && forms_o && !zone_known_q) begin
            write_o = 1'b0;
            move_o = walk_pkg::STAY;
            state_d = LEARN_ZONE;
          end
        end

        LEARN_ZONE:
        if (boundary || view_i.page_start) begin
          zone_d = view_i.at_cursor ? edit_pkg::PROTECTED : edit_pkg::zone_after(view_i.code);
          zone_known_d = 1'b1;
          move_o = walk_pkg::TO_CURSOR;
          state_d = IDLE;
        end else begin
          move_o = walk_pkg::PREVIOUS;
        end

        ARRIVE: begin
          cursor_d = position_i;
          zone_known_d = 1'b0;
          state_d = FINISH;
          alarm_d = rings;
        end

        ADVANCE:
        if (boundary || (forms_o && view_i.page_start)) begin
          state_d = overflow_inhibit_i ? FINISH : REWIND;
        end else begin
          cursor_d = position_i;
          state_d = FINISH;
          alarm_d = rings;
        end

        TO_STOP: begin
          case (command_i)
            edit_pkg::NEW_LINE, edit_pkg::NEW_LINE_MARKED: at_stop = view_i.line_start;
            edit_pkg::TO_CLOSING_ETX: at_stop = view_i.code == ascii_pkg::ETX || view_i.page_end;
            default: at_stop = view_i.tab_stop;
          endcase
          if (at_stop) state_d = ARRIVE;
          else move_o = command_i == edit_pkg::BACK_TAB ? walk_pkg::PREVIOUS : walk_pkg::NEXT;
        end

        ANY_OPENER:
        if (edit_pkg::opens_field(view_i.code)) begin
          forms_d = 1'b1;
          walk_zone_d = edit_pkg::PROTECTED;
          state_d = search_i.on ? REWIND : FIND;
        end else if (view_i.page_end) begin
          state_d = FINISH;
        end else begin
          move_o = walk_pkg::NEXT;
        end

        REWIND: begin
          walk_zone_d = edit_pkg::PROTECTED;
          move_o = walk_pkg::TO_CURSOR;
          state_d = FIND;
        end

        // walk_zone_q is the zone that the cell before this one opened.
        FIND:
        if (walk_zone_q != edit_pkg::PROTECTED && !boundary) begin
          state_d = ENTER;
        end else if (seeks_char && on_search_char && (moved_q || forming)) begin
          state_d = ARRIVE;
        end else if (stays_at_end && !correcting_q) begin
          state_d = FINISH;
        end else if (moved_q && view_i.at_cursor) begin
          move_o  = correcting_q ? walk_pkg::NEXT : walk_pkg::STAY;
          state_d = correcting_q ? ARRIVE : FINISH;
        end else begin
          walk_zone_d = forms_o && !view_i.page_end ? edit_pkg::zone_after(view_i.code)
                                                    : edit_pkg::PROTECTED;
          moved_d = 1'b1;
          move_o = walk_pkg::NEXT;
        end

        // walk_zone_q is PLAIN if the cell after this one could be a field's first.
        FIND_BACK:
        if (walk_zone_q == edit_pkg::PLAIN && !own_field_q
            && edit_pkg::opens_field(view_i.code)) begin
          walk_zone_d = edit_pkg::zone_after(view_i.code);
          move_o = walk_pkg::NEXT;
          state_d = ENTER;
        end else if (view_i.at_cursor && !writable) begin
          state_d = FINISH;
        end else begin
          own_field_d = own_field_q && !boundary;
          walk_zone_d = boundary || view_i.page_start ? edit_pkg::PROTECTED : edit_pkg::PLAIN;
          move_o = walk_pkg::PREVIOUS;
        end

        // Only a right-justified field is walked; own_field_q says that it has stepped back in.
        ENTER:
        if (walk_zone_q == edit_pkg::PLAIN || (view_i.page_end && !boundary) || own_field_q) begin
          cursor_d = position_i;
          zone_d = walk_zone_q;
          zone_known_d = 1'b1;
          alarm_d = rings;
          state_d = FINISH;
        end else if (boundary) begin
          own_field_d = 1'b1;
          move_o = walk_pkg::PREVIOUS;
        end else begin
          move_o = walk_pkg::NEXT;
        end

        TO_MARK: begin
          move_o  = boundary ? walk_pkg::NEXT : walk_pkg::PREVIOUS;
          state_d = boundary ? MARK : TO_MARK;
        end

        MARK: begin
          write_o = 1'b1;
          write_char_o = ascii_pkg::HT;
          state_d = REWIND;
        end

        TO_END:
        if (boundary) begin
          move_o  = walk_pkg::PREVIOUS;
          state_d = SHIFT_LEFT;
        end else if (span_end) begin
          state_d = SHIFT_LEFT;
        end else begin
          move_o = walk_pkg::NEXT;
        end

        SHIFT_LEFT: begin
          write_o = !boundary;
          carry_d = view_i.code;
          moved_d = 1'b1;
          move_o = walk_pkg::PREVIOUS;
          if (command_i == edit_pkg::PUT || command_i == edit_pkg::PUT_TYPED) begin
            if (!moved_q) begin
              cursor_d = position_i;
              alarm_d  = rings && !view_i.at_cursor;
            end
            if (boundary) state_d = FINISH;
          end else if (view_i.at_cursor) begin
            state_d = FINISH;
          end
        end

        SHIFT_RIGHT: begin
          write_o = !boundary;
          move_o  = walk_pkg::NEXT;
          if (inserting) carry_d = view_i.code;
          if (boundary || span_end) state_d = FINISH;
        end

        ERASE, POWER_UP: begin
          if (boundary) walk_zone_d = edit_pkg::zone_after(view_i.code);
          write_o = !forms_o || (!boundary && walk_zone_q != edit_pkg::PROTECTED);
          write_stop_o = command_i == edit_pkg::CLEAR_PAGE_AND_STOPS || state_q == POWER_UP;
          move_o = walk_pkg::NEXT;
          if (view_i.page_end) state_d = state_q == POWER_UP ? IDLE : FINISH;
        end

        ERASE_STOPS: begin
          write_stop_o = 1'b1;
          move_o = walk_pkg::NEXT;
          if (line_end_i) state_d = FINISH;
        end

        // Each column is walked once round, from the row that falls off the page back to that row.
        TO_BOTTOM: begin
          move_o  = walk_pkg::ABOVE;
          state_d = COLUMN_START;
        end
        COLUMN_START: begin
          carry_d = rolling ? view_i.code : ascii_pkg::SP;
          move_o  = upward ? walk_pkg::ABOVE : walk_pkg::BELOW;
          state_d = COLUMN;
        end
        COLUMN: begin
          write_o = rolling || position_i.row >= cursor_o.row;
          if (write_o) carry_d = view_i.code;
          move_o = upward ? walk_pkg::ABOVE : walk_pkg::BELOW;
          if (position_i.row == (upward ? '0 : last_row_i)) begin
            move_o  = walk_pkg::NEXT;
            state_d = line_end_i ? FINISH : COLUMN_START;
          end
        end

        // Two lines change places a column at a time.
        TO_LINE_START:
        if (!view_i.line_start) move_o = walk_pkg::PREVIOUS;
        else state_d = upward || command_i == edit_pkg::MOVE_LINE_DOWN ? LIFT : ARRIVE;
        LIFT, FOLLOW_LINE: begin
          carry_d = view_i.code;
          move_o  = upward ? walk_pkg::ABOVE : walk_pkg::BELOW;
          state_d = state_q == LIFT ? EXCHANGE : ARRIVE;
        end
        EXCHANGE: begin
          write_o = 1'b1;
          carry_d = view_i.code;
          state_d = PUT_BACK;
          move_o = upward ? walk_pkg::BELOW : walk_pkg::ABOVE;
        end
        PUT_BACK: begin
          write_o = 1'b1;
          move_o  = line_end_i ? walk_pkg::TO_CURSOR : walk_pkg::NEXT;
          state_d = line_end_i ? FOLLOW_LINE : LIFT;
        end

        default: begin  // FINISH
          own_field_d = 1'b0;
          move_o = walk_pkg::TO_CURSOR;
          state_d = IDLE;
        end
      endcase

      if (!forms_o || (write_o && edit_pkg::is_delimiter(write_char_o))) zone_known_d = 1'b0;
    end

    if (rst_i) begin
      write_o = 1'b0;
      move_o  = walk_pkg::TO_HOME;
    end
  end

  always_ff @(posedge clk_i) begin
    state_q <= state_d;
    cursor_o <= cursor_d;
    forms_o <= forms_d;
    carry_q <= carry_d;
    zone_q <= zone_d;
    zone_known_q <= zone_known_d;
    walk_zone_q <= walk_zone_d;
    moved_q <= moved_d;
    correcting_q <= correcting_d;
    own_field_q <= own_field_d;
    alarm_o <= alarm_d;
    if (done_o && edit_pkg::begins_message(command_i)) message_start_q <= cursor_o;
    if (rst_i) begin
      state_q <= POWER_UP;
      carry_q <= ascii_pkg::SP;
      cursor_o <= Home;
      message_start_q <= Home;
      forms_o <= 1'b0;
      zone_known_q <= 1'b0;
      own_field_q <= 1'b0;
      alarm_o <= 1'b0;
    end
  end

`ifdef BLOCKTERM_ASSERTIONS
  // A walk reads its command to the end.
  `ASSERT(CommandHeld, idle_o || state_q == POWER_UP || $stable(command_i))
  `ASSERT(WalkerRestsOnCursor, !idle_o || command_i == edit_pkg::NO_COMMAND || view_i.at_cursor)
  `ASSERT(FormKeepsDelimiters, !(write_o && boundary))
`endif
endmodule
