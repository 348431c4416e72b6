// Carries out one command on one monitor: finds the item under the cursor, stores what leads to an
// unassigned cell, edits, and keeps the cursor inside the fields of a format.
module stream_editor (
    input logic clk_i,
    input logic rst_i,
    input logic sanders_i,
    input logic format_access_i,
    input logic [1:0] halvings_i,

    // The operands hold from start_i to done_o.
    input  logic       start_i,
    input  logic [1:0] monitor_i,
    input  logic [4:0] command_i,  // stream_pkg::command_e
    input  logic [6:0] char_i,
    input  logic [4:0] row_i,
    output logic       done_o,

    // For each monitor, from the low bits up
    output logic [47:0] cursors_o,
    output logic [39:0] marks_o,
    output logic [3:0]  marks_opened_o,  // as stream_pkg::range_t's `opened`
    output logic [3:0]  formatted_o,
    output logic [3:0]  overflowed_o,  // since BEGIN
    output logic        conversing_o,

    output logic [9:0] address_o,
    input  logic [6:0] word_i,
    output logic       write_o,
    output logic [9:0] write_address_o,
    output logic [6:0] write_data_o
);
  typedef enum logic [3:0] {
    IDLE, PLAN, LOCATE, ACT, GATHER, ADVANCE, SEEK, SEEK_BACK, BLANK, BLANKED, DONE
  } state_e;
  localparam logic [6:0] NoStop = '1;

  logic [3:0] state_q, state_d, format_q;
  logic [4:0] command_q, command_d;
  logic [11:0] cursor_q, cursor_d, found_q, origin_q[4], place, next, next_cell, moved;
  logic [9:0] index;
  logic [6:0] stop_q[4], stop, char, filler;
  logic [2:0] operation;
  logic [1:0] count;
  logic ready, whole, fits, opened, in_field, opens_field, last, lapped_q, lapped_d;
  logic formatted, at_end, is_character, needs_filler, no_field, marks;

  stream_store store (
      .clk_i,
      .rst_i,
      .sanders_i,
      .halvings_i,
      .monitor_i,
      .ready_o(ready),
      .operation_i(operation),
      .whole_i(whole),
      .count_i(count),
      .char_i(char),
      .fits_o(fits),
      .index_o(index),
      .place_o(place),
      .opened_o(opened),
      .in_field_o(in_field),
      .opens_field_o(opens_field),
      .last_o(last),
      .address_o,
      .word_i,
      .write_o,
      .write_address_o,
      .write_data_o
  );

  assign formatted_o = format_access_i ? '0 : format_q;
  assign formatted = formatted_o[monitor_i];
  assign stop = stop_q[monitor_i];
  assign done_o = state_q == DONE && ready;
  assign at_end = word_i == ascii_pkg::NUL;
  assign is_character = !at_end && !stream_pkg::is_layout(word_i);

  // Where a command puts the cursor before anything is stored, and what an unassigned cell needs.
  always_comb begin
    {moved, next, next_cell, filler, needs_filler} = {cursor_q, 32'd0};
    if (state_q != IDLE) begin
      next = stream_pkg::after(place, word_i, sanders_i);
      next_cell = stream_pkg::after(cursor_q, ascii_pkg::SP, sanders_i);
      filler = place[11:7] != cursor_q[11:7] ? ascii_pkg::LF
          : place[6:3] != cursor_q[6:3] ? ascii_pkg::HT : ascii_pkg::SP;
      case (command_q)
        stream_pkg::HOME, stream_pkg::FORMAT_ON: moved = '0;
        stream_pkg::POSITION: moved = {row_i, char_i};
        stream_pkg::RESTORE: moved = origin_q[monitor_i];
        stream_pkg::LEFT, stream_pkg::BACK_LINE:
        if (cursor_q[6:0] != '0) moved[6:0] = command_q == stream_pkg::LEFT ? cursor_q[6:0] - 1'b1 : '0;
        else if (cursor_q != '0) moved = {cursor_q[11:7] - 1'b1, sanders_i ? 7'd64 : 7'd0};
        stream_pkg::NEW_LINE: {moved, needs_filler} = {cursor_q[11:7] + 1'b1, 7'd0, at_end};
        stream_pkg::TAB: {moved, needs_filler} = {stream_pkg::after(cursor_q, ascii_pkg::HT, 1'b0), at_end};
        stream_pkg::VARIABLE_TAB: begin
          moved = {cursor_q[11:7] + 5'(stop <= cursor_q[6:0]), stop};
          needs_filler = at_end;
        end
        stream_pkg::WRITE, stream_pkg::RIGHT, stream_pkg::INSERT, stream_pkg::INSERT_SPACE,
        stream_pkg::INSERT_LINE, stream_pkg::DELETE_LINE: needs_filler = 1'b1;
        default: ;
      endcase
      if (moved[11:7] == stream_pkg::Rows) moved[11:7] = '0;
    end
  end

  always_comb begin
    {state_d, command_d, cursor_d, lapped_d} = {state_q, command_q, cursor_q, lapped_q};
    {operation, whole, count, char} = {3'(stream_pkg::STAY), 1'b0, 2'd1, char_i};
    {no_field, marks} = '0;
    if (state_q == IDLE) begin
      if (start_i) begin
        {state_d, command_d, cursor_d} = {4'(PLAN), command_i, cursors_o[12*monitor_i+:12]};
      end
    end else if (ready) begin
      case (state_q)
        PLAN: begin
          {state_d, cursor_d, lapped_d} = {4'(LOCATE), moved, 1'b0};
          case (command_q)
            stream_pkg::NONE, stream_pkg::BEGIN, stream_pkg::SET_TAB, stream_pkg::FORMAT_OFF:
            state_d = DONE;
            stream_pkg::ERASE, stream_pkg::CLEAR:
            if (formatted && command_q == stream_pkg::CLEAR) begin
              {state_d, operation} = {4'(BLANK), 3'(stream_pkg::REWIND)};
            end else begin
              {state_d, operation, cursor_d} = {4'(DONE), 3'(stream_pkg::EMPTY), 12'd0};
            end
            stream_pkg::PREPARE: begin
              command_d = conversing_o ? stream_pkg::STORE_ETX : stream_pkg::MARK;
            end
            stream_pkg::ACKNOWLEDGED: if (!conversing_o) state_d = DONE;
            stream_pkg::WRITE:
            if (formatted && char_i < ascii_pkg::SP && char_i != ascii_pkg::GS) state_d = DONE;
            stream_pkg::RIGHT, stream_pkg::NEXT_FIELD:
            if (formatted) cursor_d = stream_pkg::wrapped(next_cell);
            stream_pkg::LEFT:
            if (formatted) {state_d, operation, cursor_d} = {4'(SEEK_BACK), 3'(stream_pkg::REWIND), cursor_q};
            stream_pkg::HOME, stream_pkg::BACK_LINE, stream_pkg::NEW_LINE, stream_pkg::POSITION,
            stream_pkg::RESTORE, stream_pkg::FORMAT_ON, stream_pkg::CONVERSE, stream_pkg::MARK: ;
            default:
            if (formatted || (command_q == stream_pkg::VARIABLE_TAB && stop == NoStop)) begin
              {state_d, cursor_d} = {4'(DONE), cursor_q};
            end
          endcase
        end

        LOCATE:
        if (place > cursor_q) operation = stream_pkg::REWIND;
        else if (!at_end && next <= cursor_q) operation = stream_pkg::STEP;
        else state_d = formatted && command_q != stream_pkg::MARK ? SEEK : ACT;

        ACT: begin
          state_d = DONE;
          if (sanders_i) cursor_d = place;
          if (needs_filler && place != cursor_q) begin
            {operation, char} = {3'(stream_pkg::SPLICE), filler};
            if (filler == ascii_pkg::LF) count = 2'd2;
            state_d = LOCATE;
          end else begin
            case (command_q)
              stream_pkg::WRITE, stream_pkg::RIGHT, stream_pkg::STORE_ETX, stream_pkg::ACKNOWLEDGED: begin
                if (command_q == stream_pkg::STORE_ETX) char = ascii_pkg::ETX;
                else state_d = ADVANCE;
                if (command_q != stream_pkg::RIGHT || (sanders_i ? at_end : !is_character)) begin
                  operation = stream_pkg::SPLICE;
                end
                whole = !at_end && (sanders_i || next == next_cell);
              end
              stream_pkg::INSERT: {state_d, operation} = {4'(ADVANCE), 3'(stream_pkg::SPLICE)};
              stream_pkg::INSERT_SPACE: operation = stream_pkg::SPLICE;
              stream_pkg::INSERT_LINE: {operation, count, char} = {3'(stream_pkg::SPLICE), 2'd2, 7'(ascii_pkg::LF)};
              stream_pkg::DELETE, stream_pkg::DELETE_TAB, stream_pkg::DELETE_LINE: begin
                {whole, count} = {1'b1, 2'd0};
                if (command_q == stream_pkg::DELETE ? is_character : place == cursor_q
                    && word_i == (command_q == stream_pkg::DELETE_TAB ? ascii_pkg::HT : ascii_pkg::LF)) begin
                  operation = stream_pkg::SPLICE;
                end else if (command_q == stream_pkg::DELETE_LINE) begin
                  state_d = GATHER;
                end
              end
              stream_pkg::MARK, stream_pkg::CONVERSE: marks = 1'b1;
              default: ;
            endcase
          end
        end

        GATHER:
        if (!at_end && place[11:7] == cursor_q[11:7]) operation = stream_pkg::EXTEND;
        else {state_d, operation, count, char} = {4'(DONE), 3'(stream_pkg::SPLICE), 2'd2, 7'(ascii_pkg::LF)};

        ADVANCE: begin
          state_d = DONE;
          if (formatted || !sanders_i || (next[11:7] < stream_pkg::Rows && !last)) begin
            cursor_d = stream_pkg::wrapped(next);
          end
          if (formatted) {state_d, command_d, lapped_d} = {4'(LOCATE), 5'(stream_pkg::POSITION), 1'b0};
          if (command_q == stream_pkg::ACKNOWLEDGED) {state_d, command_d} = {4'(LOCATE), 5'(stream_pkg::MARK)};
        end

        SEEK:
        if (at_end || place[11:7] >= stream_pkg::Rows) begin
          {operation, lapped_d, no_field} = {3'(stream_pkg::REWIND), 1'b1, lapped_q};
          if (lapped_q) state_d = DONE;
        end else if (in_field && (lapped_q || place >= cursor_q)
                     && (opens_field || command_q != stream_pkg::NEXT_FIELD)) begin
          {state_d, cursor_d} = {4'(DONE), place};
          if (command_q == stream_pkg::WRITE) {state_d, operation, whole} = {4'(ADVANCE), 3'(stream_pkg::SPLICE), 1'b1};
        end else begin
          operation = stream_pkg::STEP;
        end

        SEEK_BACK:
        if (at_end || place >= cursor_q) {state_d, cursor_d} = {4'(DONE), found_q};
        else operation = stream_pkg::STEP;

        BLANK, BLANKED:
        if (at_end) begin
          {state_d, command_d, operation} = {4'(PLAN), 5'(stream_pkg::HOME), 3'(stream_pkg::REWIND)};
        end else if (in_field && state_q == BLANK) begin
          {state_d, operation, whole} = {4'(BLANKED), 3'(stream_pkg::SPLICE), 1'b1};
        end else begin
          {state_d, operation} = {4'(BLANK), 3'(stream_pkg::STEP)};
        end

        default: state_d = IDLE;
      endcase
    end
  end

  logic refused;
  assign refused = operation == stream_pkg::SPLICE && !fits;

  always_ff @(posedge clk_i) begin
    {state_q, command_q, cursor_q, lapped_q} <= {state_d, command_d, cursor_d, lapped_d};
    if (state_q == PLAN && ready) begin
      found_q <= cursor_q;
      case (command_q)
        stream_pkg::BEGIN: begin
          origin_q[monitor_i] <= cursor_q;
          overflowed_o[monitor_i] <= 1'b0;
          if (!sanders_i) format_q[monitor_i] <= 1'b0;
        end
        stream_pkg::FORMAT_ON, stream_pkg::FORMAT_OFF, stream_pkg::CONVERSE: begin
          format_q[monitor_i] <= command_q == stream_pkg::FORMAT_ON;
          conversing_o <= command_q == stream_pkg::CONVERSE;
        end
        stream_pkg::WRITE: if (format_access_i && char_i == ascii_pkg::US) format_q[monitor_i] <= 1'b1;
        stream_pkg::SET_TAB: if (!formatted) stop_q[monitor_i] <= cursor_q[6:0];
        stream_pkg::DELETE_TAB: if (!formatted && stop == cursor_q[6:0]) stop_q[monitor_i] <= NoStop;
        default: ;
      endcase
    end
    if (state_q == SEEK_BACK && operation == stream_pkg::STEP && in_field) found_q <= place;
    if (no_field || operation == stream_pkg::EMPTY) format_q[monitor_i] <= 1'b0;
    if (state_q != IDLE) begin
      for (int i = 0; i < 4; i++) begin
        if (monitor_i == 2'(i)) begin
          if (done_o) cursors_o[12*i+:12] <= cursor_q;
          if (marks) marks_o[10*i+:10] <= at_end && !sanders_i ? '0 : index;
          if (marks) marks_opened_o[i] <= opened && !at_end;
          if (operation == stream_pkg::EMPTY) marks_o[10*i+:10] <= '0;
        end
      end
    end
    if (refused) begin
      overflowed_o[monitor_i] <= 1'b1;
      state_q <= DONE;
    end
    if (rst_i) begin
      state_q <= IDLE;
      conversing_o <= 1'b0;
      format_q <= '0;
      for (int i = 0; i < 4; i++) stop_q[i] <= NoStop;
    end
  end
endmodule
