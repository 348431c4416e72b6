// The non-spatial memory of the B9351 and the Sanders 620: a stream of items that ends with NUL.
// An item is a character or a layout code, and takes one word; a new line (LF) takes two. Up to
// four monitors share the memory, each with its own stream, cursor and phase.
package stream_pkg;
  localparam logic [4:0] Rows = 5'd25;

  typedef enum logic [2:0] {
    MULTIPOINT, POINT_TO_POINT, SWITCHED, MULTIPLEXOR, RESPONSE, NON_RESPONSE
  } procedure_e;

  typedef struct packed {
    procedure_e procedure;
    logic       synchronous;
    logic       contention;
    logic       omits_check;  // the B9351's adapters without a block check
    logic       numbered;
    logic       letter_numbers;
    logic [6:0] address1;
    logic [6:0] address2;
    logic [6:0] group_select;
    logic [6:0] group_poll1;
    logic [6:0] group_poll2;
  } link_options_t;

  // The keys that act on the line; each lasts one cycle.
  typedef struct packed {
    logic xmt;
    logic enquire;
    logic break_text;
    logic disconnect;
  } line_keys_t;

  localparam logic [6:0] Columns = 7'd80;
  localparam logic [6:0] SandersColumns = 7'd64;
  localparam int Monitors = 4;
  localparam int AddressBits = 10;
  localparam int PlaceBits = 12;

  // Option register B0 hex
  typedef struct packed {
    logic       store_etx;
    logic       contention;
    logic       format_access;
    logic [1:0] monitor_bits;
    procedure_e procedure;
  } straps_t;

  // The options of the core, apart from its link's
  typedef struct packed {
    logic       sanders;          // else a B9351
    logic       multiplexor;      // a text starts with the number of its monitor
    logic       switched;
    logic       store_etx;        // a received ETX takes a position in memory
    logic       format_access;    // the keyboard may alter a controlled format
    logic [1:0] monitor_bits;     // 0, 1 or 2, for one, two or four monitors
    logic [3:0] fitted_monitors;  // a bit for each
    logic       has_printer;
    logic [2:0] printer_rate;     // as in serial_printer
  } options_t;

  // A place on the screen, from 0. Places compare in reading order.
  typedef struct packed {
    logic [4:0] row;
    logic [6:0] column;
  } place_t;

  // What the editor can do, at the cursor of one monitor.
  typedef enum logic [4:0] {
    NONE,
    WRITE,         // the code replaces the character there, and the cursor advances
    STORE_ETX,     // the same with ETX, but the cursor stays
    INSERT,        // the code, and the cursor advances
    INSERT_SPACE,
    INSERT_LINE,
    DELETE,        // a character, but no layout code
    DELETE_LINE,
    DELETE_TAB,
    RIGHT,         // stores a space if the cell is unassigned
    LEFT,
    BACK_LINE,     // to the start of the row, and from there to the row above
    HOME,
    POSITION,      // to the order's row and column
    NEW_LINE,
    TAB,
    VARIABLE_TAB,
    SET_TAB,       // the variable stop
    NEXT_FIELD,
    CLEAR,         // blanks the fields of a format; without one, as ERASE
    ERASE,         // empties the memory, format and all
    FORMAT_ON,
    FORMAT_OFF,
    CONVERSE,      // the Sanders's conversation mode
    BEGIN,         // a message
    RESTORE,       // the cursor to where that began
    MARK,          // the cursor's position in memory, as the start of what is sent or printed
    PREPARE,       // a selective send
    ACKNOWLEDGED   // by the host: a conversation goes on in a new row
  } command_e;

  // The manual's phases, with Send told apart by what is sent or printed. Only the predicates below
  // rely on the order.
  typedef enum logic [3:0] {
    KEYBOARD,
    WAIT,              // for a message
    RECEIVE,
    ERROR,
    PRINT_SELECTIVE,   // from the mark
    PRINT_FRAME,       // from home
    UNCHANGED = 4'd7,  // only in a job
    SEND_SELECTIVE,
    SEND_FRAME,
    SEND_POSITIVE,     // a report: ACK
    SEND_NEGATIVE      // NAK
  } phase_e;

  // One command for each of some monitors, and the phase that they enter afterwards.
  typedef struct packed {
    logic [3:0] monitors;   // a bit for each
    command_e   command;
    logic [6:0] code;       // for POSITION, the column
    logic [4:0] row;        // for POSITION
    phase_e     phase;
    logic       ends_text;  // only a monitor in the Receive phase changes its phase
    logic       good;       // a monitor whose memory overflowed enters Error instead
  } job_t;

  // A job's command for one monitor, to the editor. Back comes `done`.
  typedef struct packed {
    logic       start;    // one cycle
    command_e   command;  // read with `start`
    logic [1:0] monitor;  // this and the rest hold until `done`
    logic [6:0] code;
    logic [4:0] row;
  } order_t;

  // To the message source or the printer. Back comes the monitor that it serves.
  typedef struct packed {
    logic [Monitors-1:0] monitors;  // those whose phase asks for it
    phase_e              phase;     // of the one that it serves
  } call_t;

  // What stream_store can do. The run is the items from a remembered one up to the present one.
  typedef enum logic [2:0] {
    STAY,
    REWIND,  // to the first item
    STEP,    // to the next item, where the run then starts
    EXTEND,  // to the next item, so that the run grows
    SPLICE,  // replace the run, and stand at its start
    EMPTY    // the monitor's stream
  } operation_e;

  // From the editor to its store. Back come `ready`, `fits` and the item.
  typedef struct packed {
    operation_e operation;
    logic       with_item;  // SPLICE replaces the present item too,
    logic [1:0] count;      // with so many words
    logic [6:0] code;       // of this code
  } action_t;

  // How far a walk along the stream has come. A field is the characters between a US and an RS.
  typedef struct packed {
    logic [9:0] index;        // in words from the start of the monitor's stream
    place_t     place;
    logic       field_open;   // after a US that no RS has closed
    logic       field_start;  // no character lies between here and that US
  } progress_t;

  // The editor's use of the memory. The word at `address` comes a cycle later.
  typedef struct packed {
    logic [9:0] address;
    logic       write;
    logic [9:0] write_address;
    logic [6:0] write_data;
  } access_t;

  // A reader's. Back comes `granted`, and a cycle after both the word.
  typedef struct packed {
    logic                   request;
    logic [AddressBits-1:0] address;
  } read_t;

  // A part of memory to be sent or printed
  typedef struct packed {
    logic [9:0] address;
    logic       field_open;  // as in progress_t
    logic [6:0] stop;        // it ends before this character, or with the data
  } range_t;

  // An item of that range. Back comes `take`.
  typedef struct packed {
    logic       valid;
    logic       last;      // the range has ended, and there is no item
    logic       in_field;
    logic [6:0] code;
  } item_t;

  typedef struct packed {
    logic power_or_conversation;  // the B9351's, or the Sanders's
    logic on_line;
    logic error;
    logic format;
    logic send;
    logic receive;
    logic keyboard;
  } lamps_t;

  // What the refresh needs to know of the core
  typedef struct packed {
    logic       sanders;
    logic [1:0] monitor;  // the one that is shown
    logic [9:0] base;     // of its stream
    place_t     cursor;
    lamps_t     lamps;
  } display_t;

  function automatic logic is_print(input logic [3:0] phase);
    is_print = phase == stream_pkg::PRINT_SELECTIVE || phase == stream_pkg::PRINT_FRAME;
  endfunction

  function automatic logic is_send(input logic [3:0] phase);
    is_send = phase >= stream_pkg::SEND_SELECTIVE;
  endfunction

  function automatic logic is_send_or_print(input logic [3:0] phase);
    is_send_or_print = phase >= stream_pkg::PRINT_SELECTIVE;
  endfunction

  function automatic logic is_report(input logic [3:0] phase);
    is_report = phase >= stream_pkg::SEND_POSITIVE;
  endfunction

  function automatic logic is_layout(input logic [6:0] code);
    is_layout = code == ascii_pkg::HT || code == ascii_pkg::LF || code == ascii_pkg::VT
        || code == ascii_pkg::CR;
  endfunction

  function automatic logic is_character(input logic [6:0] code);
    is_character = code != ascii_pkg::NUL && !is_layout(code);
  endfunction

  function automatic logic is_delimiter(input logic [6:0] code);
    is_delimiter = code == ascii_pkg::US || code == ascii_pkg::RS;
  endfunction

  function automatic logic [1:0] words_of(input logic [6:0] code);
    words_of = code == ascii_pkg::LF ? 2'd2 : 2'd1;
  endfunction

  // The 64 characters have no lower case: 60 to 7F hex become 40 to 5F.
  function automatic logic [6:0] upper_case(input logic [6:0] code);
    upper_case = {code[6], code[5] && !code[6], code[4:0]};
  endfunction

  // A stream may go on below the last row.
  function automatic logic is_on_screen(input logic [4:0] row);
    is_on_screen = row < Rows;
  endfunction

  // The Sanders has a 65th position, which is not displayed.
  function automatic logic [6:0] last_column(input logic sanders);
    last_column = sanders ? SandersColumns : Columns - 7'd1;
  endfunction

  // The fixed tab stops divide a row into zones of eight columns.
  function automatic logic [3:0] tab_zone(input logic [6:0] column);
    tab_zone = 4'(column >> 3);
  endfunction

  function automatic logic [3:0] last_tab_zone(input logic sanders);
    last_tab_zone = tab_zone(sanders ? SandersColumns - 7'd1 : Columns - 7'd1);
  endfunction

  // The place_t of the next item, if `code` is at `row` and `column`. It may be below the screen.
  function automatic logic [PlaceBits-1:0] place_after(
      input logic [4:0] row, input logic [6:0] column, input logic [6:0] code, input logic sanders);
    if (code == ascii_pkg::HT && tab_zone(column) < last_tab_zone(sanders)) begin
      place_after = {row, tab_zone(column) + 4'd1, 3'd0};
    end else if (is_layout(code) || column == last_column(sanders)) begin
      place_after = {row + (code == ascii_pkg::VT ? 5'd4 : 5'd1), 7'd0};
    end else begin
      place_after = {row, column + 7'd1};
    end
  endfunction

  // The lowest of a set of monitors that is not empty
  function automatic logic [1:0] first_of(input logic [3:0] monitors);
    casez (monitors)
      4'b???1: first_of = 2'd0;
      4'b??10: first_of = 2'd1;
      4'b?100: first_of = 2'd2;
      default: first_of = 2'd3;
    endcase
  endfunction

  // The monitors have equal parts of the memory.
  function automatic logic [9:0] base_of(input logic [1:0] monitor, input logic [1:0] monitor_bits);
    base_of = {monitor_bits[1] ? monitor : {monitor[0] && monitor_bits[0], 1'b0}, 8'd0};
  endfunction

  // In words, without the closing NUL: the manual's four less than the part.
  function automatic logic [9:0] capacity_of(input logic [1:0] monitor_bits);
    capacity_of = monitor_bits[1] ? 10'd252 : monitor_bits[0] ? 10'd508 : 10'd1020;
  endfunction
endpackage
