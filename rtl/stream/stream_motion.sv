// Where a command puts the cursor before anything is stored, formats apart, and whether the stream
// must then reach that place.
module stream_motion (
    input logic active_i,  // while low, nothing moves
    input logic sanders_i,

    input stream_pkg::command_e command_i,
    input stream_pkg::place_t   cursor_i,
    input stream_pkg::place_t   position_i,       // for POSITION
    input stream_pkg::place_t   message_start_i,  // for RESTORE
    input logic [6:0]           tab_stop_i,       // for VARIABLE_TAB
    input logic                 at_end_i,         // the stream ends at or before the cursor

    output stream_pkg::place_t target_o,
    output logic               needs_filler_o  // if the cursor's cell is unassigned
);
  always_comb begin
    target_o = cursor_i;
    needs_filler_o = 1'b0;
    if (active_i) begin
      case (command_i)
        stream_pkg::HOME, stream_pkg::FORMAT_ON: target_o = '0;
        stream_pkg::POSITION: target_o = position_i;
        stream_pkg::RESTORE: target_o = message_start_i;
        stream_pkg::LEFT, stream_pkg::BACK_LINE: begin
          if (cursor_i.column != '0) begin
            target_o.column = command_i == stream_pkg::LEFT ? cursor_i.column - 1'b1 : '0;
          end else if (cursor_i != '0) begin
            target_o.row = cursor_i.row - 1'b1;
            target_o.column = sanders_i ? stream_pkg::last_column(sanders_i) : '0;
          end
        end

        // Only the B9351 has these three. Each is stored if it leads past the end of the stream.
        stream_pkg::NEW_LINE: begin
          target_o.row = cursor_i.row + 1'b1;
          target_o.column = '0;
          needs_filler_o = at_end_i;
        end
        stream_pkg::TAB: begin
          target_o = stream_pkg::place_after(cursor_i.row, cursor_i.column, ascii_pkg::HT, 1'b0);
          needs_filler_o = at_end_i;
        end
        stream_pkg::VARIABLE_TAB: begin
          target_o.row = cursor_i.row + 5'(tab_stop_i <= cursor_i.column);
          target_o.column = tab_stop_i;
          needs_filler_o = at_end_i;
        end

        stream_pkg::WRITE, stream_pkg::RIGHT, stream_pkg::INSERT, stream_pkg::INSERT_SPACE,
        stream_pkg::INSERT_LINE, stream_pkg::DELETE_LINE: begin
          needs_filler_o = 1'b1;
        end
        default: ;
      endcase
      if (target_o.row == stream_pkg::Rows) target_o.row = '0;
    end
  end
endmodule
