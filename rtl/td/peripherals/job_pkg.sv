// Print and tape jobs, and what the peripherals see of the decoder and the page.
package job_pkg;
  typedef enum logic [4:0] {
    NO_JOB,
    REPORT_SUCCESS,  // ends a test that the host asked for
    PRINT_ALL, PRINT_FIELDS, PRINT_CONTROL, PRINT_FOREVER,
    WRITE, WRITE_FIELDS, WRITE_MARK, READ_RECORD, SEND_RECORD, READ_PAGE, SEND_PAGE, SEND_FILE,
    BACKSPACE, REWIND, SEARCH_DRIVE1, SEARCH_DRIVE2
  } job_e;

  typedef struct packed {
    logic [4:0]  kind;    // job_e
    logic [11:0] number;  // a search's three BCD digits; otherwise bit 0 is the drive
  } job_t;

  // A character of an ESC, CTRL or DLE sequence, for one cycle.
  typedef struct packed {
    logic       first;      // straight after ESC or CTRL; or the DLE itself
    logic       further;
    logic       last;       // with further
    logic       from_key;
    logic [6:0] code;
  } spelled_t;

  // The page, cell by cell from home.
  typedef struct packed {
    logic       valid;
    logic       ended;
    logic       in_field;  // true of every cell outside forms mode
    logic       line_end;
    logic       tab_stop;
    logic [6:0] code;
  } scan_t;

  typedef enum logic [1:0] {B9354, A9249, TC4001} printer_e;
endpackage
