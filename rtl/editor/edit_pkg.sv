// The one command set onto which host codes, ESC sequences and keys are mapped.
package edit_pkg;
  typedef enum logic [6:0] {
    NO_COMMAND,

    // For the editor
    PUT,               // the operand, from the host
    PUT_TYPED,         // the operand, from the keyboard: it may correct a search character
    MARK_END,          // operand bit 0: ETX under the cursor; bit 1: step right
    NEW_LINE,
    NEW_LINE_MARKED,   // leaving CR behind
    SAME_LINE, SAME_LINE_MARKED,
    UP, DOWN, LEFT, RIGHT, HOME,
    GO_TO,
    PLACE,             // the same on another page, with its forms mode
    TAB,
    TAB_MARKED,        // leaving HT behind
    BACK_TAB,
    SKIP,
    TOGGLE_STOP, SET_STOP, CLEAR_STOPS,
    INSERT_IN_LINE, INSERT_IN_PAGE, DELETE_IN_LINE, DELETE_IN_PAGE,
    INSERT_LINE, DELETE_LINE, ROLL_UP, ROLL_DOWN, MOVE_LINE_UP, MOVE_LINE_DOWN,
    CLEAR_LINE_END, CLEAR_PAGE_END, CLEAR_PAGE, CLEAR_PAGE_AND_STOPS,
    FILL_PAGE,         // with the operand, out of forms mode
    FORMS_ON, FORMS_OFF, FORMS_TOGGLE,
    BEGIN_MESSAGE,     // ends forms mode and remembers the cursor
    BEGIN_CLEARED,     // the same on a cleared page
    RETRACE,           // back to where the message began
    TO_CLOSING_ETX,    // on to the ETX, if the terminal's last message ran from the cursor to one
    SET_ORIGIN,        // the start-of-transmission point
    TOUCH,             // nothing, but on the page of whoever asks

    // For the pager
    SELECT_PAGE, NEXT_PAGE, PREVIOUS_PAGE, NEXT_SCREEN, SCROLL_UP, SCROLL_DOWN,
    ALIGN,             // the cursor goes to the data comm pointer
    REJOIN,            // the pointer goes to the cursor

    // For the decoder itself
    ALARM, TOGGLE_ALARM, TRANSMIT,
    NEGATIVE_ON, NEGATIVE_OFF, LOCKOUT_ON, LOCKOUT_OFF, SEARCH_ON, SEARCH_OFF,
    HOLD_RECEIVE,
    ASK_SEQUENCE, ASK_POSITION, ASK_SEARCH_CHAR, ASK_PAGE, ASK_CONTROL_CHAR, DROP_ONE, DROP_THREE,

    // For the TD830's services; these come last
    ASK_REGISTERS, ASK_TEST, DIVERTED,
    SET_CASE_BIT, CLEAR_CASE_BIT  // its lower-case lockout is register 0092/6
  } command_e;

  typedef struct packed {
    logic [6:0] command;  // command_e
    logic [6:0] operand;
    logic [6:0] row;
  } order_t;

  typedef struct packed {
    logic [6:0] row;
    logic [6:0] column;
  } position_t;

  typedef enum logic [2:0] {STAY, NEXT, PREVIOUS, BELOW, ABOVE, TO_HOME, TO_CURSOR} move_e;

  // The walker's surroundings.
  typedef struct packed {
    logic [6:0] code;
    logic       tab_stop;
    logic       at_cursor;
    logic       line_start;
    logic       page_start;
    logic       page_end;
  } view_t;

  typedef enum logic [1:0] {PROTECTED, PLAIN, RIGHT_JUSTIFIED, TRANSMITTED} zone_e;

  typedef enum logic [2:0] {
    SEND_PAGE, SEND_POSITION, SEND_NUMBER, SEND_SERVICE, SEND_PERIPHERAL
  } message_e;

  function automatic logic is_delimiter(input logic [6:0] char);
    is_delimiter = char >= ascii_pkg::FS && char <= ascii_pkg::US;
  endfunction

  // The zone_e of the field that a delimiter opens; PROTECTED for any other character.
  function automatic logic [1:0] zone_after(input logic [6:0] char);
    zone_after = {char == ascii_pkg::GS, char == ascii_pkg::US};
  endfunction

  function automatic logic [11:0] characters_in(input logic [6:0] lines,
      input logic [6:0] last_column);
    characters_in = 12'(lines) * {5'd0, last_column + 7'd1};
  endfunction
endpackage
