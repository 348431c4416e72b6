// What passes between the blocks of td_core, and between it and the terminal's top.
package td_pkg;
  // Whose text the terminal's next message carries.
  typedef enum logic [2:0] {
    SEND_PAGE,
    SEND_POSITION,   // SPCFY's cursor address
    SEND_NUMBER,     // the two digits typed after CTRL
    SEND_SERVICE,
    SEND_PERIPHERAL
  } message_e;

  // From the decoder to the indicators, in the cycle in which it acts on a key or a character
  typedef struct packed {
    logic alarm;
    logic toggle_alarm;
    logic error;        // a damaged or bad message, or one that does not fit the page
    logic good_message;
    logic local_key;
  } signals_t;

  // From the decoder to the message source, in that same cycle
  typedef struct packed {
    logic     valid;
    logic     from_host;  // the host's text asks for the transmission
    message_e message;
  } choice_t;

  // How far the decoder is with the host's message. `done`, `failed` and `overflow` last a cycle.
  typedef struct packed {
    logic in_message;
    logic done;          // it was good
    logic holds;         // it has asked the terminal to stay in Receive
    logic failed;
    logic overflow;      // it did not fit the queue
    logic monitor_full;  // the line monitor has filled the page, and text is dropped
  } reception_t;

  // What sequences switch on the screen
  typedef struct packed {
    logic negative;
    logic capitals;      // a TD820 stores and draws every letter as a capital
    logic status_shown;  // on a TD730's panel
  } looks_t;

  // Search mode
  typedef struct packed {
    logic       on;
    logic [6:0] code;
  } search_t;

  // The part of the pages that the screen shows
  typedef struct packed {
    logic [6:0] top_line;    // of memory
    logic [6:0] cursor_row;  // from the top line
    logic [6:0] cursor_column;
    logic       forms;       // of the cursor's page
  } window_t;

  // To the line port and the data set
  typedef struct packed {
    logic reset;
    logic loop_test;
    logic hunt;
    logic circuit_111;
    logic circuit_116;
  } line_control_t;

  // The terminal's pins of the first two names
  typedef struct packed {
    logic busy;
    logic text_lost;
    logic working;  // as on sleep_control
  } status_t;
endpackage
