// The non-spatial memory of the B9351 and the Sanders 620: a stream of characters and layout codes
// that ends with NUL. A place on the screen is {row, column}, so places compare in reading order.
package stream_pkg;
  localparam logic [4:0] Rows = 5'd25;

  typedef enum logic [2:0] {
    MULTIPOINT, POINT_TO_POINT, SWITCHED, MULTIPLEXOR, RESPONSE, NON_RESPONSE
  } procedure_e;

  typedef enum logic [4:0] {
    NONE, WRITE, STORE_ETX, INSERT, INSERT_SPACE, INSERT_LINE, DELETE, DELETE_LINE, DELETE_TAB,
    RIGHT, LEFT, BACK_LINE, HOME, POSITION, NEW_LINE, TAB, VARIABLE_TAB, SET_TAB, NEXT_FIELD,
    CLEAR, ERASE, FORMAT_ON, FORMAT_OFF, CONVERSE,
    BEGIN,        // a message
    RESTORE,      // the cursor to where that began
    MARK,         // the cursor's position in memory, as the start of what is sent
    PREPARE,      // a selective send
    ACKNOWLEDGED  // by the host
  } command_e;

  // The phases, with Send told apart by what is sent.
  typedef enum logic [3:0] {
    KEYBOARD, WAIT, RECEIVE, ERROR, PRINT_SELECTIVE, PRINT_FRAME, UNCHANGED = 4'd7,
    SEND_SELECTIVE, SEND_FRAME, SEND_POSITIVE, SEND_NEGATIVE
  } phase_e;

  // One command for each of some monitors, and the phase that they enter afterwards.
  typedef struct packed {
    logic [3:0]  monitors;
    logic [4:0]  command;    // command_e
    logic [6:0]  code;       // for POSITION, the column
    logic [4:0]  row;
    logic [3:0]  phase;      // phase_e
    logic        ends_text;  // only a monitor in the Receive phase changes its phase
    logic        good;       // a monitor whose memory overflowed enters Error instead
  } job_t;

  // A part of memory to be sent or printed
  typedef struct packed {
    logic [9:0] address;
    logic       opened;  // it starts after a US that no RS has closed
    logic [6:0] stop;    // it ends before this character, or with the data
  } range_t;

  typedef enum logic [2:0] {STAY, REWIND, STEP, EXTEND, SPLICE, EMPTY} operation_e;

  function automatic logic is_layout(input logic [6:0] code);
    is_layout = code == ascii_pkg::HT || code == ascii_pkg::LF || code == ascii_pkg::VT
        || code == ascii_pkg::CR;
  endfunction

  // The Sanders has a 65th position, which is not displayed.
  function automatic logic [6:0] last_column(input logic sanders);
    last_column = sanders ? 7'd64 : 7'd79;
  endfunction

  // Where the next character goes if `code` is at `place`.
  function automatic logic [11:0] after(input logic [11:0] place, input logic [6:0] code,
                                        input logic sanders);
    if (code == ascii_pkg::HT && place[6:3] < (sanders ? 4'd7 : 4'd9)) begin
      after = {place[11:7], place[6:3] + 4'd1, 3'd0};
    end else if (is_layout(code) || place[6:0] == last_column(sanders)) begin
      after = {place[11:7] + (code == ascii_pkg::VT ? 5'd4 : 5'd1), 7'd0};
    end else begin
      after = {place[11:7], place[6:0] + 7'd1};
    end
  endfunction

  function automatic logic [11:0] wrapped(input logic [11:0] place);
    wrapped = place[11:7] >= Rows ? '0 : place;
  endfunction

  // The memory is halved `halvings` times among the monitors.
  function automatic logic [9:0] base_of(input logic [1:0] monitor, input logic [1:0] halvings);
    base_of = {halvings[1] ? monitor : {monitor[0] && halvings[0], 1'b0}, 8'd0};
  endfunction

  // The 64 characters have no lower case.
  function automatic logic [6:0] folded(input logic [6:0] code);
    folded = {code[6], code[5] && !code[6], code[4:0]};
  endfunction
endpackage
