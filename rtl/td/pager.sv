// Pages, the display's window and the data comm pointer. The editor knows one page and one cursor;
// the pager gives it the right ones before each command, and carries out the page commands itself.
module pager (
    input logic clk_i,
    input logic rst_i,

    // Options
    input logic [6:0] last_row_i,   // of a page
    input logic [6:0] last_line_i,  // of memory
    input logic [4:0] shown_rows_i,

    // Orders
    input  edit_pkg::order_t order_i,  // held until done_o
    input  logic             hold_i,   // start no order
    output logic             done_o,
    output logic             idle_o,

    // Editor
    output edit_pkg::edit_t     edit_o,
    output logic [6:0]          first_line_o,  // of its page
    input  logic                done_i,
    input  walk_pkg::position_t cursor_i,
    input  logic                forms_i,

    output td_pkg::window_t    window_o,
    output td830_pkg::paging_t paging_o,
    output logic               selected_o  // one cycle: the pointer has gone to the named page
);
  localparam int MostPages = 32;

  typedef enum logic [2:0] {
    IDLE,
    PASS,    // the editor carries out the order
    SWAP,    // it changes between the cursor and the pointer; the order then starts again
    SEEK,    // count up to the wanted page from the first
    PLACE,   // the editor goes to its new place
    FINISH,
    FOLLOW   // the window moves a line a cycle until it shows the cursor
  } state_e;

  state_e state_q;
  edit_pkg::command_e command;
  walk_pkg::position_t target_q;
  logic [MostPages-1:0] forms_q;
  logic [6:0] top_line_q;
  logic [4:0] page_q;  // the editor's

  // While the pointer is apart from the cursor, the editor has one of them and this is the other.
  walk_pkg::position_t other_q;
  logic [6:0] other_first_q;
  logic [4:0] other_page_q;
  logic other_forms_q, apart_q, pointer_active_q, selected_other_q;

  logic [6:0] seek_first_q;
  logic [5:0] wanted_q;  // no page has bit 5
  logic [4:0] seek_page_q;

  logic placing, page_forms;
  assign command = order_i.command;
  assign idle_o = state_q == IDLE;
  assign done_o = state_q == FINISH;
  assign placing = state_q == SWAP || state_q == PLACE;
  assign page_forms = forms_q[page_q];

  assign edit_o.command = placing ? edit_pkg::PLACE
      : state_q == PASS ? command : edit_pkg::NO_COMMAND;
  assign edit_o.operand = placing ? target_q.column : order_i.operand;
  assign edit_o.row = placing ? target_q.row : order_i.row;
  assign edit_o.forms = page_forms;

  logic [6:0] cursor_line;
  logic [4:0] cursor_page;
  assign cursor_page = pointer_active_q ? other_page_q : page_q;
  assign cursor_line = (pointer_active_q ? other_first_q : first_line_o)
      + (pointer_active_q ? other_q.row : cursor_i.row);

  assign window_o.top_line = top_line_q;
  assign window_o.cursor_row = {2'b00, 5'(cursor_line - top_line_q)};
  assign window_o.cursor_column = pointer_active_q ? other_q.column : cursor_i.column;
  assign window_o.forms = pointer_active_q ? other_forms_q : page_forms;

  assign paging_o.cursor_page = cursor_page;
  assign paging_o.pointer_page = page_q;
  assign paging_o.other_page = selected_other_q;

  // Sums that can pass line 127 are compared in eight bits.
  logic [7:0] window_end;
  logic [6:0] after_window, next_first;
  logic has_next, wants_pointer;
  assign window_end = 8'(top_line_q) + 8'(shown_rows_i);
  assign after_window = window_end[6:0] - first_line_o;
  assign next_first = seek_first_q + last_row_i + 1'b1;
  assign has_next = 8'(next_first) + 8'(last_row_i) <= 8'(last_line_i) && seek_page_q != '1;
  assign wants_pointer = apart_q && (order_i.from_host || command == edit_pkg::ALIGN)
      && command != edit_pkg::REJOIN;

  // {{n{backward}}, 1'b1} is -1 or +1, so that one adder steps both ways.
  logic [6:0] stepped_top;
  logic backward, scrolling, at_edge, same_page, found, top_rises;
  assign backward = command == edit_pkg::PREVIOUS_PAGE || command == edit_pkg::SCROLL_DOWN;
  assign scrolling = command == edit_pkg::SCROLL_UP || command == edit_pkg::SCROLL_DOWN;
  assign at_edge = cursor_i.row == (backward ? '0 : last_row_i);
  assign same_page = command == edit_pkg::ALIGN || (scrolling && !at_edge);
  assign found = 6'(seek_page_q) == wanted_q;
  assign top_rises = state_q == FOLLOW ? cursor_line < top_line_q : backward;
  assign stepped_top = top_line_q + {{6{top_rises}}, 1'b1};

  always_ff @(posedge clk_i) begin
    selected_o <= 1'b0;
    selected_other_q <= 1'b0;

    case (state_q)
      IDLE:
      if (command != edit_pkg::NO_COMMAND && !hold_i) begin
        seek_page_q <= '0;
        seek_first_q <= '0;
        target_q <= '0;
        wanted_q <= command == edit_pkg::SELECT_PAGE
            ? {order_i.operand[6:5] != '0, order_i.operand[4:0]}
            : 6'(page_q) + (same_page ? 6'd0 : {{5{backward}}, 1'b1});
        if (wants_pointer != pointer_active_q) begin
          page_q <= other_page_q;
          first_line_o <= other_first_q;
          target_q <= other_q;
          other_page_q <= page_q;
          other_first_q <= first_line_o;
          other_q <= cursor_i;
          other_forms_q <= page_forms;
          pointer_active_q <= wants_pointer;
          state_q <= SWAP;
        end else begin
          state_q <= SEEK;
          case (command)
            edit_pkg::SELECT_PAGE, edit_pkg::NEXT_PAGE, edit_pkg::PREVIOUS_PAGE: ;
            edit_pkg::ALIGN: begin
              apart_q <= 1'b0;
              pointer_active_q <= 1'b0;
            end
            edit_pkg::REJOIN: begin
              apart_q <= 1'b0;
              state_q <= FINISH;
            end
            edit_pkg::NEXT_SCREEN:
            if (!pointer_active_q && !window_end[7] && after_window <= last_row_i) begin
              top_line_q <= window_end[6:0];
              target_q.row <= after_window;
              state_q <= PLACE;
            end
            edit_pkg::SCROLL_UP, edit_pkg::SCROLL_DOWN: begin
              target_q.column <= cursor_i.column;
              if (!at_edge) target_q.row <= cursor_i.row + {{6{backward}}, 1'b1};
              else if (backward) target_q.row <= last_row_i;
              if (backward && top_line_q == '0) state_q <= FINISH;
            end
            default: state_q <= PASS;
          endcase
        end
      end

      PASS:
      if (done_i) begin
        if (edit_pkg::begins_message(command)) begin
          forms_q <= '0;
          other_forms_q <= 1'b0;
        end else begin
          for (int i = 0; i < MostPages; i++) if (page_q == 5'(i)) forms_q[i] <= forms_i;
          if (page_q == other_page_q) other_forms_q <= forms_i;
        end
        state_q <= FINISH;
      end

      SWAP: if (done_i) state_q <= IDLE;

      SEEK:
      if (!found && has_next) begin
        seek_page_q  <= seek_page_q + 1'b1;
        seek_first_q <= next_first;
      end else if (found || backward) begin  // back from the first page is the last
        page_q <= seek_page_q;
        first_line_o <= seek_first_q;
        state_q <= command == edit_pkg::ALIGN ? FINISH : PLACE;
        if (command == edit_pkg::SELECT_PAGE) begin
          if (!apart_q && seek_page_q != page_q) begin
            other_page_q <= page_q;
            other_first_q <= first_line_o;
            other_q <= cursor_i;
            other_forms_q <= page_forms;
            apart_q <= 1'b1;
            pointer_active_q <= 1'b1;
          end
          selected_o <= 1'b1;
          selected_other_q <= seek_page_q != cursor_page;
        end else if (!pointer_active_q) begin
          top_line_q <= scrolling ? stepped_top : seek_first_q;
        end
      end else if (scrolling || command == edit_pkg::SELECT_PAGE) begin
        state_q <= FINISH;
      end else begin  // on from the last page is the first
        wanted_q <= '0;
        seek_page_q <= '0;
        seek_first_q <= '0;
      end

      PLACE: if (done_i) state_q <= FINISH;

      FINISH: state_q <= FOLLOW;

      default:  // FOLLOW
      if (top_rises || 8'(cursor_line) >= window_end) top_line_q <= stepped_top;
      else state_q <= IDLE;
    endcase

    if (rst_i) begin
      state_q <= IDLE;
      forms_q <= '0;
      page_q <= '0;
      first_line_o <= '0;
      top_line_q <= '0;
      apart_q <= 1'b0;
      pointer_active_q <= 1'b0;
    end
  end

`ifdef BLOCKTERM_ASSERTIONS
  `ASSERT(PointerOnlyWhenApart, !pointer_active_q || apart_q)
  // The editor finishes only what it was given.
  `ASSERT(DoneOnlyWhenAsked, !done_i || placing || state_q == PASS)
`endif
endmodule
