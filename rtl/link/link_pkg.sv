// A link's options, its channels to the rest of the terminal, and what passes between its block
// receiver, a line procedure and its block sender.
package link_pkg;
  typedef enum logic [1:0] {MULTIPOINT, POINT_TO_POINT, IBM_2260, IBM_3270} procedure_e;

  typedef struct packed {
    procedure_e procedure;
    logic       switched;
    logic       synchronous;
    logic       ebcdic;
    logic       monitor;
    logic       numbered;
    logic       letter_numbers;
    logic [20:0] aid;           // three characters, the first highest; control codes are left out
    logic       optional_poll;  // { and | stand for p and q
    logic [6:0] address1;       // 3270: the select address
    logic [6:0] address2;       // 3270: the poll address
    logic [6:0] group_select;   // EOT when unused; 3270: the device address
    logic [6:0] group_poll1;    // EOT when unused
    logic [6:0] group_poll2;
  } options_t;

  // Outgoing text, to the link. A character passes when it is `valid` and then taken.
  typedef struct packed {
    logic       valid;
    logic       last;  // the text has ended, and there is no character
    logic [6:0] code;
  } text_t;

  // Back from the link
  typedef struct packed {
    logic wanted;  // high for the whole text; low starts it afresh
    logic taken;   // one cycle
  } demand_t;

  // Received text, from the link into the text queue. Back comes whether it has room for two words.
  typedef struct packed {
    logic       write;
    logic [7:0] data;  // a character, or a mark_e
  } intake_t;

  // The same, out of the queue. Back comes `ready`, which takes a valid word.
  typedef struct packed {
    logic       valid;
    logic       empty;  // no word is on offer or on its way
    logic [7:0] data;
  } queued_t;

  // The terminal's modes, to the link.
  typedef struct packed {
    logic receive;
    logic transmit;
    logic occupied;   // by a peripheral, and so in neither
    logic xmt_key;    // one cycle
    logic local_key;  // one cycle: it cancels the text that is arriving
  } modes_t;

  // Back from the link. The first four last one cycle.
  typedef struct packed {
    logic refused;    // the host tried to send, and the terminal was not in Receive
    logic enter_receive;      // Local turns into Receive
    logic delivered;  // the host has the terminal's message
    logic alarm;
    logic taking;     // a text is arriving
    logic lost;       // the queue filled during the last text
    logic sending;    // a reply is queued or on the line
  } events_t;

  // Each lasts one cycle and comes with a character.
  typedef enum logic [3:0] {
    NOTHING,
    CONTROL,       // a character outside the text, the opening STX included
    NOISE,         // a damaged one
    TEXT_START,    // the first text character follows
    TEXT,          // the closing ETX included
    TEXT_DAMAGED,
    GOOD,          // the block's check; with the character that closed the text
    BAD,
    ABANDON        // with the cause, STX for any DLE STX; an EOT or SOH follows as CONTROL
  } event_e;

  // The terminal, as a procedure sees it.
  typedef struct packed {
    logic receive;    // the mode
    logic transmit;
    logic sending;    // a reply is queued or on the line
    logic accepted;   // the editor has all of this block's text
    logic cancelled;  // LOCAL ended this block
  } status_t;

  // What a text that starts now is to the terminal.
  typedef enum logic [1:0] {
    NOT_OURS,
    OURS,           // taken in Receive
    ANNOUNCED,      // by a broadcast's sequence or an ETB: taken in Local too
    CONVERSATION    // acknowledges the terminal's message, and is taken
  } claim_e;

  typedef enum logic [3:0] {
    SILENCE, MESSAGE, SEND_ACK, SEND_NAK, SEND_EOT, SEND_ENQ,
    SEND_ACK0, SEND_ACK1, SEND_WACK, SEND_DISCONNECT, SEND_POLL_REQUEST
  } reply_e;

  // A procedure's one-cycle decisions.
  typedef struct packed {
    logic [3:0] reply;      // reply_e
    logic       in_turn;    // the reply is one of a group's, in chain order
    logic       refused;    // ENQ lamp and alarm
    logic       enter_receive;      // alarm, and Local turns into Receive
    logic       delivered;  // the host has the terminal's message
  } action_t;

  // In the text queue a byte below 80 hex is a character.
  typedef enum logic [7:0] {
    MARK_START = 8'h80, MARK_START_HEADED, MARK_DAMAGED, MARK_GOOD, MARK_BAD, MARK_OVERFLOW,
    MARK_ABANDON
  } mark_e;

  // The EBCDIC byte of a 3270 address where that is not the character's own, and otherwise zero.
  // Code page 037 gives IBM's addresses 4A, 5F and 6A to no ASCII character. SUB is listed because
  // every unknown byte is translated to it.
  function automatic logic [7:0] ebcdic_address(input logic [6:0] address, input logic selects);
    case (8'(address))
      "[": ebcdic_address = 8'h4A;
      "^": ebcdic_address = 8'h5F;
      "|": ebcdic_address = selects ? 8'h6A : 8'h00;
      8'(ascii_pkg::SUB): ebcdic_address = 8'h3F;
      default: ebcdic_address = 8'h00;
    endcase
  endfunction
endpackage
