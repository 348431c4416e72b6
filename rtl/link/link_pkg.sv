// What passes between the line port, the block receiver, a line procedure and the block sender.
package link_pkg;
  typedef struct packed {
    logic       valid;        // one pulse; the rest holds until the next character
    logic       damaged;
    logic       pad;          // eight ones on a synchronous line
    logic       after_pause;  // the line was quiet for two character times
    logic [7:0] code;
  } received_t;

  typedef struct packed {
    logic       request;     // the line is wanted
    logic       hold_chain;
    logic       hang_up;
    logic       more;        // the transmission goes on, even if no character is offered now
    logic       valid;
    logic       no_parity;   // all eight bits are data
    logic [7:0] code;
  } offer_t;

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
    logic       woken;      // alarm, and Local turns into Receive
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
