// The M46-102's codes, its options, and the channels between its blocks.
package m46_pkg;
  localparam logic [10:0] Columns = 11'd80;
  localparam int AnswerBackLength = 20;

  // The codes from 60 hex up, by the manual's names
  typedef enum logic [6:0] {
    PRINT = 7'h60,
    BFK1  = 7'h62,  // a function key, which is only sent
    EEOL,           // erase to the end of the line
    IC,             // insert a character
    IL,             // insert a line
    CS,             // clear the screen, but for protected areas
    RIGHT,
    DOWN,
    HOME,
    XMIT,
    OTHER_XMIT,     // what XMT may send instead; it does nothing here
    LCA,            // load the cursor's address
    RCA,            // read it
    SDP,            // set a lamp of the data panel
    CDP,            // clear them all
    REL,            // release the keyboard
    BFK2  = 7'h72,
    EEOP,           // erase to the end of the page
    DC,             // delete a character
    DL,             // delete a line
    CM,             // clear the memory
    LEFT,
    UP,
    SPS,            // start a protected area
    EPS,            // end it
    SBS,            // start blinking
    EBS,            // end it
    LOCK,           // the keyboard
    HLO             // halt a PRINT
  } code_e;

  // Option registers 80 to 97 hex, last first
  typedef struct packed {
    logic [8*AnswerBackLength-1:0] answer_back;  // ends at a NUL or EOT
    logic [11:0] spare;
    logic        has_printer;
    logic        block_cursor;
    logic        cr_symbol;
    logic        negative;
    logic        eol_bell;
    logic        auto_line_feed;
    logic        roll_up;
    logic        other_transmit_code;
    logic        check_even;
    logic        check_odd;
    logic        send_mark;
    logic        send_odd;
    logic        receive_inhibit;
    logic        two_stop_bits;
    logic        half_duplex;
    logic        external_clock;
    logic [3:0]  rate;  // 110 150 300 600 1200 1800 2400 4800 9600
  } registers_t;

  typedef struct packed {
    logic       external_clock;   // in place of the crystal
    logic [8:0] divisor;          // as in acia
    logic [1:0] divider;          // the same
    logic       two_stop_bits;
    logic       send_odd;
    logic       send_mark;        // in place of parity
    logic       check;            // parity and the stop bit
    logic       check_odd;
    logic       receive_inhibit;  // drop what arrives during XMIT
  } line_options_t;

  typedef struct packed {
    logic roll_up;         // LF on the bottom row rolls the page
    logic auto_line_feed;  // CR also does LF
    logic eol_bell;
    logic cr_symbol;       // CR leaves a symbol
  } edit_options_t;

  // The core's
  typedef struct packed {
    edit_options_t edit;
    logic          half_duplex;
    logic          other_transmit_code;
    logic          has_printer;
    logic          negative;
    logic          block_cursor;
  } options_t;

  // From the line
  typedef struct packed {
    logic       valid;  // one cycle
    logic       damaged;
    logic [6:0] code;
  } received_t;

  // To the line: a character passes in a cycle with both `valid` and grant_t's `ready`.
  typedef struct packed {
    logic       valid;
    logic       transmitting;  // XMIT is under way
    logic       send_break;
    logic [6:0] code;
  } offer_t;

  // Back from the line
  typedef struct packed {
    logic ready;
    logic sending;  // a character is still going out
  } grant_t;

  // What a code in the queue is
  typedef enum logic [2:0] {
    RECEIVED,
    COLUMN,              // the first after LCA
    ROW,                 // the second
    PANEL_LAMP,          // the one after SDP
    KEY_SENT,            // in full duplex
    KEY_SHOWN,           // in Local
    KEY_SENT_AND_SHOWN,  // in half duplex
    BREAK                // the key, which has no code
  } kind_e;

  typedef struct packed {
    kind_e      kind;
    logic [6:0] code;
  } entry_t;

  // An entry on offer, into the queue or out of it. Back comes `ready`, which takes it.
  typedef struct packed {
    logic   valid;
    entry_t entry;
  } queued_t;

  // To the editor, for one cycle while it is not busy
  typedef struct packed {
    logic   edit;  // carry out the entry
    logic   read;  // give the cells from the cursor on
    entry_t entry;
  } order_t;

  // Those cells, from the editor
  typedef struct packed {
    logic       valid;
    logic [6:0] code;
  } text_t;

  // Back to the editor
  typedef struct packed {
    logic taken;
    logic enough;  // with `taken`: no further cell is wanted
  } demand_t;

  // A word of the page memory
  typedef struct packed {
    logic       in_area;  // between an SPS and its EPS, both included
    logic [6:0] code;
  } cell_t;

  typedef struct packed {
    logic [15:0] panel;
    logic        ctrl;
    logic        lock;
    logic        remote;
    logic        in_local;
  } lamps_t;

  // What the refresh needs to know of the core
  typedef struct packed {
    lamps_t     lamps;
    logic [6:0] cursor_row;
    logic [6:0] cursor_column;
    logic       blink_dark;
    logic       negative;
    logic       block_cursor;
  } display_t;

  function automatic logic [10:0] address_below(input logic [10:0] address);
    address_below = address + Columns;
  endfunction

  function automatic logic is_coordinate(input logic [2:0] kind);
    is_coordinate = kind == m46_pkg::COLUMN || kind == m46_pkg::ROW;
  endfunction

  function automatic logic is_printable(input logic [6:0] code);
    is_printable = code >= ascii_pkg::SP && code < m46_pkg::PRINT;
  endfunction

  // SPS, EPS, SBS and EBS, which take a cell and look blank
  function automatic logic is_mark(input logic [6:0] code);
    is_mark = code >= m46_pkg::SPS && code <= m46_pkg::EBS;
  endfunction

  function automatic logic bounds_area(input logic [6:0] code);
    bounds_area = code == m46_pkg::SPS || code == m46_pkg::EPS;
  endfunction
endpackage
