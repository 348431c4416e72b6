// The codes of the keyboard port. A code below 80 hex is the ASCII character itself.
package key_pkg;
  typedef enum logic [7:0] {
    XMT = 8'h80, RCV, LOCAL, SPCFY,
    // Five keys, each followed by its shifted meaning
    CTRL, CTRL_LOCK, HOME, CLEAR, TAB, TAB_SET, EOL, EOP, INS_LINE, DEL_LINE,
    RETURN, RTAB, SKIP, UP, DOWN, LEFT, RIGHT, INS_CHAR, DEL_CHAR,
    // The B9351's and the Sanders 620's
    FRAME_SEND = 8'hD0, PRINT_ALL, REPORT, ENQUIRE, REPEAT, ERROR, RESET, DISCONNECT, VTAB, TAB_DEL,
    MONITOR, ERASE, FORMAT, TYPE, CONV,
    // Switches that only the encoder sees. A keypad key is 80 hex plus its character.
    SHIFT = 8'hA0, SHIFT_LOCK, PAD_COMMA = 8'hAC, PAD_9 = 8'hB9,
    // The M46-102's. No key from F0 hex up repeats.
    LINE_FEED = 8'hEE, RUBOUT, REMOTE, BREAK, PRINT, HERE_IS, EOT, ESC, BFK1, BFK2, CLEAR_MEMORY
  } key_e;

  typedef struct packed {
    logic       struck;  // one cycle
    logic [7:0] code;    // holds until the next stroke
  } stroke_t;

  function automatic logic repeats(input logic [7:0] code);
    repeats = code < key_pkg::REMOTE && !(code >= key_pkg::XMT && code <= key_pkg::CTRL_LOCK);
  endfunction
endpackage
