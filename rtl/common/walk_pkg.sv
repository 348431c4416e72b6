// Places on a page, and the moves and the view of the walker that goes over it.
package walk_pkg;
  // Both count from 0.
  typedef struct packed {
    logic [6:0] row;
    logic [6:0] column;
  } position_t;

  // NEXT and PREVIOUS go in reading order. Every move wraps at the page's edges.
  typedef enum logic [2:0] {STAY, NEXT, PREVIOUS, BELOW, ABOVE, TO_HOME, TO_CURSOR} move_e;

  // The cell that the walker stands on.
  typedef struct packed {
    logic [6:0] code;
    logic       tab_stop;
    logic       at_cursor;
    logic       line_start;
    logic       page_start;
    logic       page_end;
  } view_t;

  function automatic logic [11:0] characters_in(input logic [6:0] lines,
                                                input logic [6:0] last_column);
    characters_in = 12'(lines) * {5'd0, last_column + 7'd1};
  endfunction
endpackage
