// Carries out one order on one monitor: finds the item under the cursor, stores the fillers that
// lead to an unassigned cell, edits, and keeps the cursor inside the fields of a format.
module stream_editor (
    input logic       clk_i,
    input logic       rst_i,
    input logic       sanders_i,
    input logic       format_access_i,  // formats are kept, but not enforced
    input logic [1:0] monitor_bits_i,

    input  stream_pkg::order_t order_i,
    output logic               done_o,  // one cycle

    // For each monitor, from the low bits up
    output logic [47:0] cursors_o,         // stream_pkg::place_t
    output logic [39:0] marks_o,           // the index where a selective send or print starts
    output logic [3:0]  marks_in_field_o,  // it is after a US that no RS has closed
    output logic [3:0]  formatted_o,       // a format is in force
    output logic [3:0]  overflowed_o,      // something did not fit since BEGIN

    output logic conversing_o,  // the Sanders is in conversation mode

    // Memory
    output stream_pkg::access_t access_o,
    input  logic [6:0]          word_i
);
  localparam int PlaceBits = stream_pkg::PlaceBits;
  localparam int IndexBits = stream_pkg::AddressBits;
  localparam logic [6:0] NoTabStop = '1;

  // Every state but IDLE waits until the store is ready.
  typedef enum logic [3:0] {
    IDLE,       // until an order starts
    PLAN,       // moves the cursor, and chooses the walk that the command needs
    LOCATE,     // walks to the item that covers the cursor, or to the end of the stream
    ACT,        // edits there, or stores one filler and locates again
    GATHER,     // DELETE_LINE: takes the rest of the row into the run, then replaces it
    ADVANCE,    // puts the cursor after the item that was stored
    SEEK,       // in a format: walks on to a cell of a field, round the screen
    SEEK_BACK,  // LEFT in a format: finds the last such cell before the cursor
    BLANK,      // CLEAR in a format: walks the stream, and puts a space in each such cell
    BLANKED,    // steps over that space
    DONE        // gives the cursor back to the monitor
  } state_e;

  // The order under way
  state_e state_q, state_d;
  stream_pkg::command_e command_q, command_d;  // one command may go on as another
  stream_pkg::place_t cursor_q, cursor_d;
  stream_pkg::place_t found_q;  // by SEEK_BACK so far
  logic second_pass_q, second_pass_d;  // SEEK has started again from home
  logic [1:0] monitor;

  // What else each monitor keeps
  logic [PlaceBits-1:0] message_start_q[stream_pkg::Monitors];
  logic [6:0] tab_stop_q[stream_pkg::Monitors];  // the variable one
  logic [3:0] format_q;
  logic [6:0] tab_stop;
  logic formatted;

  assign monitor = order_i.monitor;
  assign formatted_o = format_access_i ? '0 : format_q;
  assign formatted = formatted_o[monitor];
  assign tab_stop = tab_stop_q[monitor];

  stream_pkg::action_t action;
  stream_pkg::progress_t here;
  logic ready, fits, in_field, fills_memory, at_end, at_character, active;

  stream_store store (
      .clk_i,
      .rst_i,
      .sanders_i,
      .monitor_bits_i,
      .monitor_i(monitor),
      .ready_o(ready),
      .action_i(action),
      .fits_o(fits),
      .here_o(here),
      .in_field_o(in_field),
      .fills_memory_o(fills_memory),
      .access_o,
      .word_i
  );

  assign at_end = word_i == ascii_pkg::NUL;
  assign at_character = stream_pkg::is_character(word_i);
  assign active = state_q != IDLE;
  assign done_o = state_q == DONE && ready;

  stream_pkg::place_t position, message_start, target;
  logic needs_filler;

  assign position.row = order_i.row;
  assign position.column = order_i.code;
  assign message_start = message_start_q[monitor];

  stream_motion motion (
      .active_i(active),
      .sanders_i,
      .command_i(command_q),
      .cursor_i(cursor_q),
      .position_i(position),
      .message_start_i(message_start),
      .tab_stop_i(tab_stop),
      .at_end_i(at_end),
      .target_o(target),
      .needs_filler_o(needs_filler)
  );

  stream_pkg::place_t after_item, after_cursor;
  logic [6:0] filler;  // the item that leads furthest towards the cursor

  always_comb begin
    after_item = '0;
    after_cursor = '0;
    filler = '0;
    if (active) begin
      after_item = stream_pkg::place_after(here.place.row, here.place.column, word_i, sanders_i);
      after_cursor =
          stream_pkg::place_after(cursor_q.row, cursor_q.column, ascii_pkg::SP, sanders_i);
      if (here.place.row != cursor_q.row) begin
        filler = ascii_pkg::LF;
      end else if (stream_pkg::tab_zone(here.place.column)
                   != stream_pkg::tab_zone(cursor_q.column)) begin
        filler = ascii_pkg::HT;
      end else begin
        filler = ascii_pkg::SP;
      end
    end
  end

  logic sets_mark;
  logic no_field;  // SEEK has been round the screen in vain, which ends the format

  always_comb begin
    state_d = state_q;
    command_d = command_q;
    cursor_d = cursor_q;
    second_pass_d = second_pass_q;
    action.operation = stream_pkg::STAY;
    action.with_item = 1'b0;
    action.count = 2'd1;
    action.code = order_i.code;
    sets_mark = 1'b0;
    no_field = 1'b0;

    if (state_q == IDLE) begin
      if (order_i.start) begin
        state_d = PLAN;
        command_d = order_i.command;
        cursor_d = cursors_o[PlaceBits*monitor+:PlaceBits];
      end
    end else if (ready) begin
      case (state_q)
        PLAN: begin
          state_d = LOCATE;
          cursor_d = target;
          second_pass_d = 1'b0;
          case (command_q)
            stream_pkg::NONE, stream_pkg::BEGIN, stream_pkg::SET_TAB, stream_pkg::FORMAT_OFF: begin
              state_d = DONE;
            end
            stream_pkg::ERASE, stream_pkg::CLEAR: begin
              if (formatted && command_q == stream_pkg::CLEAR) begin
                action.operation = stream_pkg::REWIND;
                state_d = BLANK;
              end else begin
                action.operation = stream_pkg::EMPTY;
                cursor_d = '0;
                state_d = DONE;
              end
            end
            stream_pkg::PREPARE: begin
              command_d = conversing_o ? stream_pkg::STORE_ETX : stream_pkg::MARK;
            end
            stream_pkg::ACKNOWLEDGED: if (!conversing_o) state_d = DONE;
            stream_pkg::WRITE: begin  // a format takes no delimiter or layout code
              if (formatted && order_i.code < ascii_pkg::SP && order_i.code != ascii_pkg::GS) begin
                state_d = DONE;
              end
            end
            stream_pkg::RIGHT, stream_pkg::NEXT_FIELD: begin
              if (formatted) begin
                cursor_d = stream_pkg::is_on_screen(after_cursor.row) ? after_cursor : '0;
              end
            end
            stream_pkg::LEFT: begin
              if (formatted) begin
                action.operation = stream_pkg::REWIND;
                cursor_d = cursor_q;
                state_d = SEEK_BACK;
              end
            end
            stream_pkg::HOME, stream_pkg::BACK_LINE, stream_pkg::NEW_LINE, stream_pkg::POSITION,
            stream_pkg::RESTORE, stream_pkg::FORMAT_ON, stream_pkg::CONVERSE, stream_pkg::MARK: ;
            default: begin  // inserts, deletes, tabs and STORE_ETX, which a format bars
              if (formatted
                  || (command_q == stream_pkg::VARIABLE_TAB && tab_stop == NoTabStop)) begin
                cursor_d = cursor_q;
                state_d = DONE;
              end
            end
          endcase
        end

        LOCATE: begin
          if (here.place > cursor_q) action.operation = stream_pkg::REWIND;
          else if (!at_end && after_item <= cursor_q) action.operation = stream_pkg::STEP;
          else state_d = formatted && command_q != stream_pkg::MARK ? SEEK : ACT;
        end

        ACT: begin
          state_d = DONE;
          if (sanders_i) cursor_d = here.place;  // its cursor never rests in an unassigned cell
          if (needs_filler && here.place != cursor_q) begin
            action.operation = stream_pkg::SPLICE;
            action.code = filler;
            action.count = stream_pkg::words_of(filler);
            state_d = LOCATE;
          end else begin
            case (command_q)
              stream_pkg::WRITE, stream_pkg::RIGHT, stream_pkg::STORE_ETX,
              stream_pkg::ACKNOWLEDGED: begin
                if (command_q == stream_pkg::STORE_ETX) action.code = ascii_pkg::ETX;
                else state_d = ADVANCE;
                if (command_q != stream_pkg::RIGHT || (sanders_i ? at_end : !at_character)) begin
                  action.operation = stream_pkg::SPLICE;
                end
                // On the B9351 a layout code stays, unless this takes its last cell.
                action.with_item = !at_end && (sanders_i || after_item == after_cursor);
              end
              stream_pkg::INSERT: begin
                action.operation = stream_pkg::SPLICE;
                state_d = ADVANCE;
              end
              stream_pkg::INSERT_SPACE: action.operation = stream_pkg::SPLICE;
              stream_pkg::INSERT_LINE: begin
                action.operation = stream_pkg::SPLICE;
                action.code = ascii_pkg::LF;
                action.count = stream_pkg::words_of(ascii_pkg::LF);
              end
              stream_pkg::DELETE, stream_pkg::DELETE_TAB, stream_pkg::DELETE_LINE: begin
                action.with_item = 1'b1;
                action.count = '0;
                if (command_q == stream_pkg::DELETE) begin
                  if (at_character) action.operation = stream_pkg::SPLICE;
                end else if (here.place == cursor_q && word_i ==
                    (command_q == stream_pkg::DELETE_TAB ? ascii_pkg::HT : ascii_pkg::LF)) begin
                  action.operation = stream_pkg::SPLICE;
                end else if (command_q == stream_pkg::DELETE_LINE) begin
                  state_d = GATHER;
                end
              end
              stream_pkg::MARK, stream_pkg::CONVERSE: sets_mark = 1'b1;
              default: ;
            endcase
          end
        end

        GATHER: begin
          if (!at_end && here.place.row == cursor_q.row) begin
            action.operation = stream_pkg::EXTEND;
          end else begin
            action.operation = stream_pkg::SPLICE;
            action.code = ascii_pkg::LF;
            action.count = stream_pkg::words_of(ascii_pkg::LF);
            state_d = DONE;
          end
        end

        ADVANCE: begin
          state_d = DONE;
          // Outside a format the Sanders's cursor stops at the end of the screen or the memory.
          if (!stream_pkg::is_on_screen(after_item.row)) begin
            if (formatted || !sanders_i) cursor_d = '0;
          end else if (formatted || !sanders_i || !fills_memory) begin
            cursor_d = after_item;
          end
          if (formatted) begin  // on to a field's cell, as after any move
            command_d = stream_pkg::POSITION;
            second_pass_d = 1'b0;
            state_d = LOCATE;
          end
          if (command_q == stream_pkg::ACKNOWLEDGED) begin
            command_d = stream_pkg::MARK;
            state_d = LOCATE;
          end
        end

        SEEK: begin
          if (at_end || !stream_pkg::is_on_screen(here.place.row)) begin
            action.operation = stream_pkg::REWIND;
            second_pass_d = 1'b1;
            no_field = second_pass_q;
            if (second_pass_q) state_d = DONE;
          end else if (in_field && (second_pass_q || here.place >= cursor_q)
                       && (here.field_start || command_q != stream_pkg::NEXT_FIELD)) begin
            cursor_d = here.place;
            state_d = DONE;
            if (command_q == stream_pkg::WRITE) begin
              action.operation = stream_pkg::SPLICE;
              action.with_item = 1'b1;
              state_d = ADVANCE;
            end
          end else begin
            action.operation = stream_pkg::STEP;
          end
        end

        SEEK_BACK: begin
          if (at_end || here.place >= cursor_q) begin
            cursor_d = found_q;
            state_d = DONE;
          end else begin
            action.operation = stream_pkg::STEP;
          end
        end

        BLANK, BLANKED: begin
          if (at_end) begin
            action.operation = stream_pkg::REWIND;
            command_d = stream_pkg::HOME;
            state_d = PLAN;
          end else if (in_field && state_q == BLANK) begin
            action.operation = stream_pkg::SPLICE;
            action.with_item = 1'b1;
            state_d = BLANKED;
          end else begin
            action.operation = stream_pkg::STEP;
            state_d = BLANK;
          end
        end

        default: state_d = IDLE;  // DONE
      endcase
    end
  end

  always_ff @(posedge clk_i) begin
    state_q       <= state_d;
    command_q     <= command_d;
    cursor_q      <= cursor_d;
    second_pass_q <= second_pass_d;

    if (active) begin
      // What a command changes without a walk
      if (state_q == PLAN && ready) begin
        found_q <= cursor_q;
        case (command_q)
          stream_pkg::BEGIN: begin
            message_start_q[monitor] <= cursor_q;
            overflowed_o[monitor] <= 1'b0;
            if (!sanders_i) format_q[monitor] <= 1'b0;
          end
          stream_pkg::FORMAT_ON, stream_pkg::FORMAT_OFF, stream_pkg::CONVERSE: begin
            format_q[monitor] <= command_q == stream_pkg::FORMAT_ON;
            conversing_o <= command_q == stream_pkg::CONVERSE;
          end
          stream_pkg::WRITE: begin
            if (format_access_i && order_i.code == ascii_pkg::US) format_q[monitor] <= 1'b1;
          end
          stream_pkg::SET_TAB: if (!formatted) tab_stop_q[monitor] <= cursor_q.column;
          stream_pkg::DELETE_TAB: begin
            if (!formatted && tab_stop == cursor_q.column) tab_stop_q[monitor] <= NoTabStop;
          end
          default: ;
        endcase
      end

      if (state_q == SEEK_BACK && action.operation == stream_pkg::STEP && in_field) begin
        found_q <= here.place;
      end
      if (no_field || action.operation == stream_pkg::EMPTY) format_q[monitor] <= 1'b0;

      for (int i = 0; i < stream_pkg::Monitors; i++) begin
        if (monitor == 2'(i)) begin
          if (done_o) cursors_o[PlaceBits*i+:PlaceBits] <= cursor_q;
          if (sets_mark) begin  // with nothing after its cursor, a B9351 sends from home
            marks_o[IndexBits*i+:IndexBits] <= at_end && !sanders_i ? '0 : here.index;
            marks_in_field_o[i] <= here.field_open && !at_end;
          end
          if (action.operation == stream_pkg::EMPTY) marks_o[IndexBits*i+:IndexBits] <= '0;
        end
      end

      // What does not fit ends the order.
      if (action.operation == stream_pkg::SPLICE && !fits) begin
        overflowed_o[monitor] <= 1'b1;
        state_q <= DONE;
      end
    end

    if (rst_i) begin
      state_q      <= IDLE;
      conversing_o <= 1'b0;
      format_q     <= '0;
      for (int i = 0; i < stream_pkg::Monitors; i++) tab_stop_q[i] <= NoTabStop;
    end
  end

`ifdef BLOCKTERM_ASSERTIONS
  // An order starts only when the last one is done.
  `ASSERT(StartOnlyWhenIdle, !order_i.start || state_q == IDLE)
  // Every order leaves the cursor on the screen.
  `ASSERT(CursorOnScreen, !done_o || (stream_pkg::is_on_screen(cursor_q.row)
                                      && cursor_q.column <= stream_pkg::last_column(sanders_i)))
`endif
endmodule
