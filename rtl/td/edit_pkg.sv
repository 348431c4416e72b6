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

  // A command on its way to the pages or the services. Its giver holds it until it is done.
  typedef struct packed {
    command_e   command;
    logic [6:0] operand;    // a character, GO_TO's column, or SELECT_PAGE's page
    logic [6:0] row;        // GO_TO's
    logic       from_host;  // the host's text set it going, not a key
  } order_t;

  // The same at the editor, once its page has been chosen.
  typedef struct packed {
    command_e   command;
    logic [6:0] operand;
    logic [6:0] row;
    logic       forms;  // PLACE's
  } edit_t;

  // What kind of field a cell is in. TRANSMITTED is protected, but goes to the host.
  typedef enum logic [1:0] {PROTECTED, PLAIN, RIGHT_JUSTIFIED, TRANSMITTED} zone_e;

  function automatic logic is_for_services(input command_e command);
    is_for_services = command >= edit_pkg::ASK_REGISTERS;
  endfunction

  function automatic logic begins_message(input command_e command);
    begins_message = command == edit_pkg::BEGIN_MESSAGE || command == edit_pkg::BEGIN_CLEARED;
  endfunction

  function automatic logic is_delimiter(input logic [6:0] char);
    is_delimiter = char >= ascii_pkg::FS && char <= ascii_pkg::US;
  endfunction

  // The zone of the field that a delimiter opens; PROTECTED for any other character.
  function automatic zone_e zone_after(input logic [6:0] char);
    zone_after = char == ascii_pkg::US ? edit_pkg::PLAIN
        : char == ascii_pkg::GS ? edit_pkg::RIGHT_JUSTIFIED : edit_pkg::PROTECTED;
  endfunction

  function automatic logic opens_field(input logic [6:0] char);
    opens_field = char == ascii_pkg::US || char == ascii_pkg::GS;
  endfunction
endpackage
