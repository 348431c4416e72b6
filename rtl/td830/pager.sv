// Pages, the display's window and the data comm pointer. The editor knows one page and one cursor;
// the pager gives it the right ones before each command, and carries out the page commands itself.
module pager (
    input logic clk_i,
    input logic rst_i,

    input logic [6:0] last_row_i,     // of a page
    input logic [6:0] last_line_i,    // of memory
    input logic [4:0] shown_rows_i,
    input logic       hold_i,         // start no command
    input logic       settled_i,      // the registers are not changing

    input  edit_pkg::command_e command_i,  // held, with its operands, until done_o
    input  logic [6:0]         operand_i,
    input  logic [6:0]         row_i,
    input  logic               from_host_i,
    output logic               done_o,
    output logic               idle_o,

    // Editor
    output edit_pkg::command_e  command_o,
    output logic [6:0]          operand_o,
    output logic [6:0]          row_o,
    output logic                place_forms_o,
    output logic [6:0]          first_line_o,  // of its page
    input  logic                done_i,
    input  edit_pkg::position_t cursor_i,
    input  logic                forms_i,

    // Display
    output logic [6:0] top_line_o,
    output logic [4:0] cursor_row_o,  // from the top line
    output logic [6:0] cursor_column_o,
    output logic       cursor_forms_o,
    output logic [4:0] cursor_page_o,
    output logic [4:0] pointer_page_o,
    output logic       other_page_o   // the pointer has gone to a page that is not the cursor's
);
  typedef enum logic [2:0] {IDLE, PASS, SWAP, SEEK, PLACE, FINISH, FOLLOW} state_e;
  state_e state_q;

  // The editor has the pointer if pointer_active_q, and `other` is then the cursor.
  edit_pkg::position_t other_q, target_q;
  logic [31:0] forms_q;
  logic [6:0] other_first_q, seek_first_q, cursor_line, after_window, next_first, base;
  logic [4:0] page_q, other_page_q, seek_page_q, wanted_q;
  logic apart_q, pointer_active_q, has_next, wants_pointer, placing;

  assign idle_o = state_q == IDLE;
  assign done_o = state_q == FINISH;
  assign placing = state_q == SWAP || state_q == PLACE;
  assign command_o = placing ? edit_pkg::PLACE : state_q == PASS ? command_i : edit_pkg::NO_COMMAND;
  assign {row_o, operand_o} = placing ? target_q : {row_i, operand_i};
  assign place_forms_o = forms_q[page_q];

  assign cursor_page_o = pointer_active_q ? other_page_q : page_q;
  assign pointer_page_o = page_q;
  assign cursor_line = (pointer_active_q ? other_first_q : first_line_o)
      + (pointer_active_q ? other_q.row : cursor_i.row);
  assign cursor_row_o = 5'(cursor_line - top_line_o);
  assign cursor_column_o = pointer_active_q ? other_q.column : cursor_i.column;
  assign cursor_forms_o = forms_q[cursor_page_o];

  // Sums that can pass line 127 are compared in eight bits.
  logic [7:0] window_end;
  assign window_end = 8'(top_line_o) + 8'(shown_rows_i);
  assign after_window = window_end[6:0] - first_line_o;
  assign base = state_q == SEEK ? seek_first_q : first_line_o;
  assign next_first = base + last_row_i + 1'b1;
  assign has_next = 8'(next_first) + 8'(last_row_i) <= 8'(last_line_i)
      && (state_q == SEEK ? seek_page_q : page_q) != '1;
  assign wants_pointer = apart_q && (from_host_i || command_i == edit_pkg::ALIGN)
      && command_i != edit_pkg::REJOIN;

  always_ff @(posedge clk_i) begin
    other_page_o <= 1'b0;
    case (state_q)
      IDLE:
      if (command_i != edit_pkg::NO_COMMAND && !hold_i) begin
        {seek_page_q, seek_first_q, target_q} <= '0;
        if (wants_pointer != pointer_active_q) begin
          page_q <= other_page_q;
          first_line_o <= other_first_q;
          target_q <= other_q;
          other_page_q <= page_q;
          other_first_q <= first_line_o;
          other_q <= cursor_i;
          {pointer_active_q, state_q} <= {wants_pointer, SWAP};
        end else begin
          state_q <= FINISH;
          case (command_i)
            edit_pkg::SELECT_PAGE:
            if (operand_i[6:5] == '0) {wanted_q, state_q} <= {operand_i[4:0], SEEK};
            edit_pkg::ALIGN: {apart_q, pointer_active_q, top_line_o} <= {2'b00, first_line_o};
            edit_pkg::REJOIN: apart_q <= 1'b0;
            edit_pkg::PREVIOUS_PAGE: {wanted_q, state_q} <= {page_q - 1'b1, SEEK};
            edit_pkg::NEXT_PAGE, edit_pkg::NEXT_SCREEN:
            if (command_i == edit_pkg::NEXT_SCREEN && !pointer_active_q && !window_end[7]
                && after_window <= last_row_i) begin
              top_line_o <= window_end[6:0];
              target_q.row <= after_window;
              state_q <= PLACE;
            end else begin
              {wanted_q, state_q} <= {has_next ? page_q + 1'b1 : 5'd0, SEEK};
            end
            edit_pkg::SCROLL_UP:
            if (cursor_i.row != last_row_i || has_next) begin
              top_line_o <= top_line_o + 1'b1;
              target_q.column <= cursor_i.column;
              state_q <= PLACE;
              if (cursor_i.row != last_row_i) target_q.row <= cursor_i.row + 1'b1;
              else {page_q, first_line_o} <= {page_q + 1'b1, next_first};
            end
            edit_pkg::SCROLL_DOWN:
            if (top_line_o != '0) begin
              top_line_o <= top_line_o - 1'b1;
              target_q.column <= cursor_i.column;
              state_q <= PLACE;
              target_q.row <= cursor_i.row == '0 ? last_row_i : cursor_i.row - 1'b1;
              if (cursor_i.row == '0) begin
                page_q <= page_q - 1'b1;
                first_line_o <= first_line_o + ~last_row_i;
              end
            end
            default: state_q <= PASS;
          endcase
        end
      end else if (settled_i && 8'(cursor_line) >= window_end) begin
        state_q <= FOLLOW;
      end
      PASS:
      if (done_i) begin
        if (command_i == edit_pkg::BEGIN_MESSAGE || command_i == edit_pkg::BEGIN_CLEARED) begin
          forms_q <= '0;
        end else for (int i = 0; i < 32; i++) if (page_q == 5'(i)) forms_q[i] <= forms_i;
        state_q <= FINISH;
      end
      SWAP: if (done_i) state_q <= IDLE;
      SEEK:
      if (seek_page_q != wanted_q && has_next) begin
        {seek_page_q, seek_first_q} <= {seek_page_q + 1'b1, next_first};
      end else if (command_i != edit_pkg::SELECT_PAGE) begin
        page_q <= seek_page_q;
        first_line_o <= seek_first_q;
        state_q <= PLACE;
        if (!pointer_active_q) top_line_o <= seek_first_q;
      end else if (seek_page_q == wanted_q) begin
        if (!apart_q && wanted_q != page_q) begin
          other_page_q <= page_q;
          other_first_q <= first_line_o;
          other_q <= cursor_i;
          {apart_q, pointer_active_q} <= '1;
        end
        other_page_o <= wanted_q != cursor_page_o;
        page_q <= seek_page_q;
        first_line_o <= seek_first_q;
        state_q <= PLACE;
      end else begin
        state_q <= FINISH;
      end
      PLACE: if (done_i) state_q <= FINISH;
      FINISH: state_q <= FOLLOW;
      default:
      if (cursor_line < top_line_o) top_line_o <= cursor_line;
      else if (8'(cursor_line) >= window_end) top_line_o <= top_line_o + 1'b1;
      else state_q <= IDLE;
    endcase

    if (rst_i) begin
      state_q <= IDLE;
      {forms_q, page_q, first_line_o, top_line_o, apart_q, pointer_active_q} <= '0;
    end
  end
endmodule
