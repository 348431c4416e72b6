// The line port's options, and its channels to and from a link.
package line_pkg;
  // What counts as clear-to-send.
  typedef enum logic [1:0] {
    CTS_FROM_PIN,
    CTS_AFTER_RTS,  // cts_delay_ms after RTS, whatever the pin says
    CTS_AFTER_PIN   // cts_delay_ms after the pin
  } cts_source_e;

  typedef struct packed {
    logic        synchronous;
    logic        ebcdic;            // eight bits without parity
    logic        direct;            // TDI or BDI: no data set, and the terminal hears itself
    logic        parity_defeat;     // no character counts as damaged
    logic        fast_crystal;      // as in baud_generator
    logic [8:0]  divisor;           // as in acia
    logic [6:0]  acia_control;
    cts_source_e cts_source;
    logic [8:0]  cts_delay_ms;
    logic        rts_hold;          // as in turnaround
    logic        turnaround_delay;
  } options_t;

  typedef struct packed {
    logic       valid;        // one cycle; the rest holds until the next character
    logic       damaged;
    logic       pad;          // eight ones on a synchronous line
    logic       after_pause;  // the line was quiet for two character times
    logic [7:0] code;
  } received_t;

  // From the link: a character passes in a cycle with both `valid` and grant_t's `ready`.
  typedef struct packed {
    logic       request;     // the line is wanted
    logic       hold_chain;  // terminals further down the chain must stay off it
    logic       hang_up;     // one cycle: drop DTR
    logic       more;        // the transmission goes on, even if no character is offered now
    logic       valid;
    logic       no_parity;   // all eight bits are data
    logic [7:0] code;
  } offer_t;

  // Back to the link
  typedef struct packed {
    logic granted;           // the request has met clear-to-send
    logic ready;
    logic busy;              // a character is still going out
    logic turning;           // a delay after the last transmission, or a hang-up, is running
    logic chain_wants_line;  // a terminal further down has raised RTS
  } grant_t;

  // The loop test's outcome, which holds while the test is asked for.
  typedef struct packed {
    logic done;
    logic wrong;      // other data came back
    logic timed_out;  // none did
  } loop_result_t;

  // From a serial_printer to its printer_clock
  typedef struct packed {
    logic       run;
    logic [3:0] rate;  // 110, 150, 200, 600, 1200, 2400, 4800, 9600; from 8 on, 300
  } printer_timing_t;
endpackage
