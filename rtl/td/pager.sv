// Pages, the display's window and the data comm pointer. The editor knows one page and one cursor;
// the pager gives it the right ones before each command, and carries out the page commands itself.
module pager (
    input logic clk_i,
    input logic rst_i,

    input logic [6:0] last_row_i,     // of a page
    input logic [6:0] last_line_i,    // of memory
    input logic [4:0] shown_rows_i,
    input logic       hold_i,         // start no command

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
    input  walk_pkg::position_t cursor_i,
    input  logic                forms_i,

    // Display
    output logic [6:0] top_line_o,
    output logic [4:0] cursor_row_o,  // from the top line
    output logic [6:0] cursor_column_o,
    output logic       cursor_forms_o,
    output logic [4:0] cursor_page_o,
    output logic [4:0] pointer_page_o,
    output logic       selected_o,    // the pointer has gone to the page that the host named
    output logic       other_page_o   // and that is not the cursor's
);
  typedef enum logic [2:0] {IDLE, PASS, SWAP, SEEK, PLACE, FINISH, FOLLOW} state_e;
  state_e state_q;

  // The editor has the pointer if pointer_active_q, and `other` is then the cursor.
  walk_pkg::position_t other_q, target_q;
  logic [31:0] forms_q;
  logic [6:0] other_first_q, seek_first_q, cursor_line, after_window, next_first;
  logic [5:0] wanted_q;  // no page has bit 5
  logic [4:0] page_q, other_page_q, seek_page_q;
  logic apart_q, pointer_active_q, other_forms_q, has_next, wants_pointer, placing;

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
  assign cursor_forms_o = pointer_active_q ? other_forms_q : place_forms_o;

  // Sums that can pass line 127 are compared in eight bits.
  logic [7:0] window_end;
  assign window_end = 8'(top_line_o) + 8'(shown_rows_i);
  assign after_window = window_end[6:0] - first_line_o;
  assign next_first = seek_first_q + last_row_i + 1'b1;
  assign has_next = 8'(next_first) + 8'(last_row_i) <= 8'(last_line_i) && seek_page_q != '1;
  assign wants_pointer = apart_q && (from_host_i || command_i == edit_pkg::ALIGN)
      && command_i != edit_pkg::REJOIN;

  // Every page command names the page that it wants, and SEEK counts up to that from the first.
  logic backward, scrolling, at_edge, same_page, found, top_rises;
  logic [6:0] stepped_top;
  assign backward = command_i == edit_pkg::PREVIOUS_PAGE || command_i == edit_pkg::SCROLL_DOWN;
  assign scrolling = command_i == edit_pkg::SCROLL_UP || command_i == edit_pkg::SCROLL_DOWN;
  assign at_edge = cursor_i.row == (backward ? '0 : last_row_i);
  assign same_page = command_i == edit_pkg::ALIGN || (scrolling && !at_edge);
  assign found = 6'(seek_page_q) == wanted_q;
  assign top_rises = state_q == FOLLOW ? cursor_line < top_line_o : backward;
  assign stepped_top = top_line_o + {{6{top_rises}}, 1'b1};

  always_ff @(posedge clk_i) begin
    {selected_o, other_page_o} <= '0;
    case (state_q)
      IDLE:
      if (command_i != edit_pkg::NO_COMMAND && !hold_i) begin
        {seek_page_q, seek_first_q, target_q} <= '0;
        wanted_q <= command_i == edit_pkg::SELECT_PAGE ? {operand_i[6:5] != '0, operand_i[4:0]}
            : 6'(page_q) + (same_page ? 6'd0 : {{5{backward}}, 1'b1});
        if (wants_pointer != pointer_active_q) begin
          page_q <= other_page_q;
          first_line_o <= other_first_q;
          target_q <= other_q;
          {other_page_q, other_first_q, other_q} <= {page_q, first_line_o, cursor_i};
          other_forms_q <= place_forms_o;
          {pointer_active_q, state_q} <= {wants_pointer, SWAP};
        end else begin
          state_q <= SEEK;
          case (command_i)
            edit_pkg::SELECT_PAGE, edit_pkg::NEXT_PAGE, edit_pkg::PREVIOUS_PAGE: ;
            edit_pkg::ALIGN: {apart_q, pointer_active_q} <= '0;
            edit_pkg::REJOIN: {apart_q, state_q} <= {1'b0, FINISH};
            edit_pkg::NEXT_SCREEN:
            if (!pointer_active_q && !window_end[7] && after_window <= last_row_i) begin
              top_line_o <= window_end[6:0];
              target_q.row <= after_window;
              state_q <= PLACE;
            end
            edit_pkg::SCROLL_UP, edit_pkg::SCROLL_DOWN: begin
              target_q.column <= cursor_i.column;
              if (!at_edge) target_q.row <= cursor_i.row + {{6{backward}}, 1'b1};
              else if (backward) target_q.row <= last_row_i;
              if (backward && top_line_o == '0) state_q <= FINISH;
            end
            default: state_q <= PASS;
          endcase
        end
      end
      PASS:
      if (done_i) begin
        if (command_i == edit_pkg::BEGIN_MESSAGE || command_i == edit_pkg::BEGIN_CLEARED) begin
          {forms_q, other_forms_q} <= '0;
        end else begin
          for (int i = 0; i < 32; i++) if (page_q == 5'(i)) forms_q[i] <= forms_i;
          if (page_q == other_page_q) other_forms_q <= forms_i;
        end
        state_q <= FINISH;
      end
      SWAP: if (done_i) state_q <= IDLE;
      SEEK:
      if (!found && has_next) begin
        {seek_page_q, seek_first_q} <= {seek_page_q + 1'b1, next_first};
      end else if (found || backward) begin  // back from the first page is the last
        {page_q, first_line_o} <= {seek_page_q, seek_first_q};
        state_q <= command_i == edit_pkg::ALIGN ? FINISH : PLACE;
        if (command_i == edit_pkg::SELECT_PAGE) begin
          if (!apart_q && seek_page_q != page_q) begin
            {other_page_q, other_first_q, other_q} <= {page_q, first_line_o, cursor_i};
            other_forms_q <= place_forms_o;
            {apart_q, pointer_active_q} <= '1;
          end
          {selected_o, other_page_o} <= {1'b1, seek_page_q != cursor_page_o};
        end else if (!pointer_active_q) begin
          top_line_o <= scrolling ? stepped_top : seek_first_q;
        end
      end else if (scrolling || command_i == edit_pkg::SELECT_PAGE) begin
        state_q <= FINISH;
      end else begin  // on from the last page is the first
        {wanted_q, seek_page_q, seek_first_q} <= '0;
      end
      PLACE: if (done_i) state_q <= FINISH;
      FINISH: state_q <= FOLLOW;
      default:
      if (top_rises || 8'(cursor_line) >= window_end) top_line_o <= stepped_top;
      else state_q <= IDLE;
    endcase

    if (rst_i) begin
      state_q <= IDLE;
      {forms_q, page_q, first_line_o, top_line_o, apart_q, pointer_active_q} <= '0;
    end
  end
endmodule
