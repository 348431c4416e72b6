// The one command set onto which host codes, ESC sequences and keys are mapped.
package edit_pkg;
  typedef enum logic [5:0] {
    NO_COMMAND,

    // For the editor
    PUT,               // the operand, from the host
    PUT_TYPED,         // the operand, from the keyboard: it may correct a search character
    MARK_END,          // ETX under the cursor
    NEW_LINE,
    NEW_LINE_MARKED,   // leaving CR behind
    UP, DOWN, LEFT, RIGHT, HOME,
    GO_TO,
    TAB,
    TAB_MARKED,        // leaving HT behind
    BACK_TAB,
    SKIP,
    TOGGLE_STOP, SET_STOP, CLEAR_STOPS,
    INSERT_IN_LINE, INSERT_IN_PAGE, DELETE_IN_LINE, DELETE_IN_PAGE,
    INSERT_LINE, DELETE_LINE, ROLL_UP, ROLL_DOWN,
    CLEAR_LINE_END, CLEAR_PAGE_END, CLEAR_PAGE, CLEAR_PAGE_AND_STOPS,
    FORMS_ON, FORMS_OFF,
    BEGIN_MESSAGE,     // ends forms mode and remembers the cursor
    BEGIN_CLEARED,     // the same on a cleared page
    RETRACE,           // back to where the message began

    // For the decoder itself
    ALARM,
    NEGATIVE_ON, NEGATIVE_OFF, LOCKOUT_ON, LOCKOUT_OFF, SEARCH_ON, SEARCH_OFF,
    HOLD_RECEIVE,
    ASK_SEQUENCE, ASK_POSITION, ASK_SEARCH_CHAR, DROP_ONE, DROP_THREE
  } command_e;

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

  typedef enum logic [1:0] {PROTECTED, PLAIN, RIGHT_JUSTIFIED} zone_e;

  typedef enum logic [1:0] {SEND_PAGE, SEND_POSITION, SEND_NUMBER} message_e;

  function automatic logic is_delimiter(input logic [6:0] char);
    is_delimiter = char == ascii_pkg::US || char == ascii_pkg::RS || char == ascii_pkg::GS;
  endfunction

  // The zone_e that a delimiter opens; PROTECTED for any other character.
  function automatic logic [1:0] zone_after(input logic [6:0] char);
    zone_after = {char == ascii_pkg::GS, char == ascii_pkg::US};
  endfunction
endpackage
