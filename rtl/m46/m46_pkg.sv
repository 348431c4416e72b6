// The M46-102's codes and switches, and what waits in its queue.
package m46_pkg;
  typedef enum logic [6:0] {
    PRINT = 7'h60, BFK1 = 7'h62, EEOL, IC, IL, CS, RIGHT, DOWN, HOME, XMIT, OTHER_XMIT, LCA, RCA,
    SDP, CDP, REL, BFK2 = 7'h72, EEOP, DC, DL, CM, LEFT, UP, SPS, EPS, SBS, EBS, LOCK, HLO
  } code_e;

  typedef enum logic [2:0] {
    RECEIVED,
    COLUMN, ROW, PANEL_LAMP,  // what follows LCA and SDP
    KEY_SENT, KEY_SHOWN, KEY_SENT_AND_SHOWN,
    BREAK
  } kind_e;

  typedef struct packed {
    logic [2:0] kind;  // kind_e
    logic [6:0] code;
  } entry_t;

  localparam int AnswerBackLength = 20;

  // Registers 80 to 97 hex, last first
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
  } options_t;

  // The codes that take a cell and look blank.
  function automatic logic is_mark(input logic [6:0] code);
    is_mark = code >= m46_pkg::SPS && code <= m46_pkg::EBS;
  endfunction

  function automatic logic bounds_area(input logic [6:0] code);
    bounds_area = code == m46_pkg::SPS || code == m46_pkg::EPS;
  endfunction
endpackage
