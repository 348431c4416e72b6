// Print and tape jobs, and the peripherals' channels to the terminal and to their devices.
package job_pkg;
  // The predicates below rely on this order.
  typedef enum logic [4:0] {
    NO_JOB,
    REPORT_SUCCESS,  // ends a test that the host asked for
    // Printer
    PRINT_ALL,
    PRINT_FIELDS,    // of a form, only the unprotected text
    PRINT_CONTROL,   // the page holds a control message for the TC4001
    PRINT_FOREVER,   // again and again, until LOCAL
    // Tape. A job that sends reads into a cleared page, and then enters Transmit.
    WRITE,
    WRITE_FIELDS,
    WRITE_MARK,
    READ_RECORD,
    SEND_RECORD,
    READ_PAGE,
    SEND_PAGE,
    SEND_FILE,       // page after page, up to a tape mark
    BACKSPACE,
    REWIND,
    SEARCH_DRIVE1,
    SEARCH_DRIVE2
  } job_e;

  function automatic logic uses_printer(input job_e kind);
    uses_printer = kind >= job_pkg::PRINT_ALL && kind < job_pkg::WRITE;
  endfunction

  function automatic logic uses_tape(input job_e kind);
    uses_tape = kind >= job_pkg::WRITE;
  endfunction

  function automatic logic reads_tape(input job_e kind);
    reads_tape = kind >= job_pkg::READ_RECORD && kind <= job_pkg::SEND_FILE;
  endfunction

  function automatic logic reads_pages(input job_e kind);
    reads_pages = kind >= job_pkg::READ_PAGE && kind <= job_pkg::SEND_FILE;
  endfunction

  function automatic logic searches(input job_e kind);
    searches = kind >= job_pkg::SEARCH_DRIVE1;
  endfunction

  typedef struct packed {
    job_e        kind;
    logic [11:0] number;  // a search's three BCD digits; otherwise bit 0 is the drive
  } job_t;

  // A character of an ESC, CTRL or DLE sequence, for one cycle.
  typedef struct packed {
    logic       first;      // straight after ESC or CTRL; or the DLE itself
    logic       further;    // any later one
    logic       last;       // with further: it ends the sequence
    logic       from_key;
    logic [6:0] code;
  } sequence_char_t;

  // The TD830's device tests.
  typedef struct packed {
    logic printer;    // one cycle
    logic tape;       // one cycle
    logic from_host;  // holds while the test's jobs are queued; the host is told of success
  } tests_t;

  // What becomes of the jobs that have not begun
  typedef struct packed {
    logic may_start;  // their message has ended and been answered
    logic drop;
  } permit_t;

  // The terminal's message for the host
  typedef struct packed {
    logic waiting;
    logic delivered;  // one cycle
  } outgoing_t;

  // What the peripherals are doing.
  typedef struct packed {
    logic occupied;         // the terminal is in neither Receive nor Transmit
    logic busy;             // there is work that does not wait for another terminal or an operator
    logic hide_cursor;      // a tape job is running
    logic awaiting_digits;  // occupied, but the keyboard is in use for a card's secret digits
    logic working;          // as on sleep_control
  } status_t;

  // What they announce, each for one cycle.
  typedef struct packed {
    logic send_page;      // Transmit, for a page read from tape
    logic send_own_text;  // Transmit, for a card or the stars of a test
    logic printer_failed;
    logic tape_failed;
    logic error;          // any device has failed
    logic alarm;
  } events_t;

  // A request for the page's cells. `taken` goes beside it, since it depends on the answer.
  typedef struct packed {
    logic wanted;  // high for the whole scan; low starts it afresh
    logic whole;   // the scan runs to the end of the page, and not to the cursor
  } scan_request_t;

  // Back from the page, cell by cell from home.
  typedef struct packed {
    logic       valid;
    logic       ended;     // there are no more cells
    logic       in_field;  // true of every cell outside forms mode
    logic       line_end;
    logic       tab_stop;
    logic [6:0] code;
  } scan_t;

  typedef enum logic [1:0] {B9354, A9249, TC4001} printer_e;

  typedef enum logic [2:0] {
    TAPE_WRITE, TAPE_READ, TAPE_MARK, TAPE_BACKSPACE, TAPE_REWIND, TAPE_SEARCH_RECORDS,
    TAPE_SEARCH_MARKS
  } tape_command_e;

  // The devices' pins, as in docs/peripherals.md. The inputs are asynchronous.
  typedef struct packed {
    logic       request;
    logic       txd;     // the serial printers'
    logic [6:0] data;    // the parallel printer's
    logic       strobe;
  } to_printer_t;

  typedef struct packed {
    logic grant;
    logic ready;
    logic ack;  // answers strobe
  } from_printer_t;

  typedef struct packed {
    logic          request;
    logic          go;      // command, drive and number hold while it lasts
    tape_command_e command;
    logic          drive;
    logic [11:0]   number;  // of a search, in BCD
    logic          ack;     // answers strobe
    logic [6:0]    data;
  } to_tape_t;

  typedef struct packed {
    logic       grant;
    logic       done;    // answers go
    logic [1:0] status;  // with done: 0 good, 1 a tape mark was read, 2 failed
    logic       strobe;  // the controller offers a character, or asks for one
    logic [6:0] data;
  } from_tape_t;

  typedef struct packed {
    logic present;
    logic clock;
    logic data;
  } from_card_t;
endpackage
