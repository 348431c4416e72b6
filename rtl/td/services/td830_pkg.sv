// What the TD830's services share, and their channels to the rest of the terminal.
package td830_pkg;
  // The manual's addresses, and where the registers in force are hidden
  typedef enum logic [9:0] {
    Registers = 10'h080, RegistersInForce = 10'h1C0, StatusLine = 10'h300
  } address_e;

  // Of the status line's 80 places, the page number has those from here on.
  typedef enum logic [6:0] {PageNumberColumn = 7'd73} column_e;

  // Registers that the services themselves deal with, counted from 0080
  typedef enum logic [5:0] {
    Rate          = 6'h01,
    PageLength    = 6'h04,
    LineLength    = 6'h05,
    Address       = 6'h09,
    AciaControl   = 6'h0C,
    MemoryLength  = 6'h11,
    DisplayBits   = 6'h12,
    ScreenLength  = 6'h13,
    DisplayEnd    = 6'h14,
    DisplayStart  = 6'h19,
    BufferStart   = 6'h1C,
    BufferEnd     = 6'h1E,
    RegisterCount = 6'h21
  } register_e;

  // Of DisplayBits: the lower-case lockout
  typedef enum logic [2:0] {CaseBit = 3'd6} display_bit_e;

  // The work RAM's bus. Read data follows its address by a cycle. An idle master drives zeros.
  typedef struct packed {
    logic       write;
    logic [9:0] address;
    logic [7:0] data;
  } bus_t;

  // Whose turn it is at the bus. The configurator works in the turn of the sequence that called it.
  typedef enum logic [2:0] {NOBODY, STATUS, SEQUENCE, KEYS, REPLY} owner_e;

  // The configurator's jobs
  typedef enum logic [2:0] {NO_JOB, RESTART, RESTART_EXTENDED, APPLY, APPLY_AND_STORE} job_e;

  typedef struct packed {
    logic        failed;
    logic [23:0] code;    // six hex digits
  } result_t;

  // The memory test's steps, in order
  typedef enum logic [1:0] {WORK_RAM, BUFFER_RAM, DISPLAY_RAM, BLANK_DISPLAY} memory_e;

  // From the memory test. The address is also that of the word which failed.
  typedef struct packed {
    logic        write;
    logic [11:0] address;
    logic [7:0]  data;
  } probe_t;

  typedef struct packed {
    logic       done;
    logic       failed;
    logic [3:0] cause;  // the lowest bad bit, or A hex for bad addressing
  } outcome_t;

  // The first register in force that would hang the terminal
  typedef struct packed {
    logic       bad;
    logic       pair;   // the value goes on in the next register
    logic [5:0] index;  // from 0080
  } verdict_t;

  // What the configurator needs of the rest of the terminal
  typedef struct packed {
    logic powering_up;    // registers and display memory have yet to be filled
    logic restarting;     // the confidence test holds all else in reset
    logic testing;        // the same, unless a fault has halted the test
    logic repeating;      // the extended test only awaits the space bar, and the screen is blank
    logic clear_pages;
    logic reset_line;
    logic loop_test;
    logic awaiting_line;  // the ACK must go first
  } control_t;

  typedef struct packed {
    logic busy;          // the decoder must wait
    logic keys_busy;     // a key is being looked up or played
    logic claims_pages;  // the pages take the services' orders and no others
    logic holds_pages;   // they must start no order: the status line is being written
  } activity_t;

  // Each lasts one cycle.
  typedef struct packed {
    logic new_options;  // registers have come into force
    logic send_reply;
    logic test_printer;
    logic test_tape;
  } events_t;

  // From the decoder
  typedef struct packed {
    logic in_message;
    logic in_sequence;
    logic interrupted;  // one cycle: the diversion has been cut short
  } decoding_t;

  // A sequence that the services follow, to the decoder
  typedef struct packed {
    logic active;
    logic wants_ctrl;  // it ends with the CTRL key
  } diversion_t;

  // What the status line reports; each lasts one cycle.
  typedef struct packed {
    logic overflow;
    logic tape_failed;
    logic printer_failed;
    logic key_lost;
  } troubles_t;

  // From the pager; pages count from 0.
  typedef struct packed {
    logic [4:0] cursor_page;
    logic [4:0] pointer_page;
    logic       other_page;  // one cycle: the host has selected a page that is not the cursor's
  } paging_t;

  // The way into the display memory past the editor, and into the data comm buffer
  typedef struct packed {
    logic        read_display;
    logic        write_display;
    logic        write_buffer;
    logic [11:0] address;
    logic [7:0]  data;
  } direct_t;

  typedef struct packed {
    logic       write;
    logic [8:0] address;
    logic [7:0] data;
  } earom_t;

  // The work RAM has 0080-018F and 0300-034F.
  function automatic logic is_mapped(input logic [15:0] address);
    is_mapped = address >> 7 == 16'h001 || (address[15:8] == 8'h01 && address[7:4] < 4'h9)
        || (address[15:7] == 9'h006 && address[6:4] < 3'h5);
  endfunction

  // What an address outside the work RAM reads as.
  function automatic logic [7:0] unmapped_byte(input logic [15:0] address);
    case (address)
      16'hFB00: unmapped_byte = 8'h99;
      16'hFB01: unmapped_byte = 8'hBE;
      16'hFC00: unmapped_byte = 8'hDA;
      16'hFC01: unmapped_byte = 8'h71;
      default:  unmapped_byte = 8'h00;
    endcase
  endfunction

  function automatic logic is_display(input memory_e memory);
    is_display = memory >= td830_pkg::DISPLAY_RAM;
  endfunction

  function automatic memory_e memory_after(input memory_e memory);
    case (memory)
      td830_pkg::WORK_RAM: memory_after = td830_pkg::BUFFER_RAM;
      td830_pkg::BUFFER_RAM: memory_after = td830_pkg::DISPLAY_RAM;
      td830_pkg::DISPLAY_RAM: memory_after = td830_pkg::BLANK_DISPLAY;
      default: memory_after = td830_pkg::WORK_RAM;
    endcase
  endfunction
endpackage
