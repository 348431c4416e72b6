// A link's options, its channels to the rest of the terminal, and what passes between link_core
// and a line procedure.
package link_pkg;
  typedef enum logic [1:0] {MULTIPOINT, POINT_TO_POINT, IBM_2260, IBM_3270} procedure_e;

  typedef struct packed {
    procedure_e  procedure;
    logic        switched;        // point-to-point on a dialled line
    logic        synchronous;
    logic        ebcdic;
    logic        monitor;         // take every text, and answer nothing
    logic        numbered;        // messages carry a transmission number
    logic        letter_numbers;  // it is @ or A, not 0 or 1
    logic [20:0] aid;             // as in station_t
    logic        optional_poll;   // { and | stand for p and q
    logic [6:0]  address1;        // 3270: the select address
    logic [6:0]  address2;        // 3270: the poll address
    logic [6:0]  group_select;    // EOT when unused; 3270: the device address
    logic [6:0]  group_poll1;     // EOT when unused
    logic [6:0]  group_poll2;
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
    logic refused;        // the host tried to send, and the terminal was not in Receive
    logic enter_receive;  // Local turns into Receive
    logic delivered;      // the host has the terminal's message
    logic alarm;
    logic taking;         // a text is arriving
    logic lost;           // the queue filled during the last text
    logic sending;        // a reply is queued or on the line
    logic fetching;       // the sender is looking for its next character
  } events_t;

  // The rules by which link_core reads and writes blocks. A family's link derives them from its
  // procedure; link_core knows no procedure by name.
  typedef struct packed {
    // Both directions
    logic synchronous;       // SYNs lead a transmission, and a pad ends it
    logic ebcdic;            // with CRC-16 for the block check
    logic unchecked;         // no block check follows ETX

    // From the host. SOH has exactly one of its three meanings.
    logic addressed;         // the terminal's address is due after EOT, and after SOH
    logic doubled_address;   // it is either address twice, and then the device's twice
    logic soh_heads;         // SOH starts a heading, which counts in the check
    logic soh_opens;         // SOH opens a text, as STX does, so no address follows it
    logic soh_abandons;      // SOH ends a text unfinished, as EOT does
    logic enq_abandons;      // so does ENQ
    logic dle_stx_abandons;  // so does DLE STX, which would open a transparent text
    logic split_texts;       // ETB closes a block, and ITB a part with a check of its own
    logic hides_openers;     // within a text, SOH and STX only count in the check

    // The terminal's message: [SOH [AD1 [p] AD2] [XM#]] STX [unit [device AID]] text ETX check
    logic sends_address;     // AD1 and AD2
    logic sends_poll_char;   // between those two; such a heading has no room for a number
    logic sends_number;      // XM#
    logic sends_unit;
    logic sends_device;      // and the AID
    logic eot_for_check;     // EOT takes the place of the check that `unchecked` leaves out
    logic idle_syns;         // two SYNs go into the text every second
  } framing_t;

  // The characters by which a terminal is known on the line.
  typedef struct packed {
    logic [6:0]  address1;
    logic [6:0]  address2;
    logic [6:0]  unit;            // names the sender at the start of its text
    logic [6:0]  device;
    logic [20:0] aid;             // three characters, the first highest; NUL is left out
    logic [6:0]  poll_char;
    logic        letter_numbers;  // the transmission number is @ or A, not 0 or 1
  } station_t;

  // What the terminal is ready for, as a family's link tells link_core.
  typedef struct packed {
    logic receive;      // a text of its own is taken
    logic may_receive;  // an announced one is
    logic transmit;     // it has a message
    logic cancel;       // one cycle: give up the text that is arriving
    logic editor_idle;  // a reply waits until the last message has been acted on
  } readiness_t;

  // What follows the address in a Burroughs sequence
  typedef enum logic [6:0] {
    POLL_CHAR          = 7'h70,  // p
    SELECT_CHAR        = 7'h71,  // q
    FAST_SELECT_CHAR   = 7'h73,  // s
    BROADCAST_CHAR     = 7'h74,  // t
    OPTIONAL_POLL_CHAR = 7'h7B   // {
  } function_char_e;

  // What follows DLE in a bisync answer
  typedef enum logic [6:0] {
    ACK0_CHAR = 7'h30,  // 0
    ACK1_CHAR = 7'h31,  // 1
    WACK_CHAR = 7'h3B,  // ;
    RVI_CHAR  = 7'h3C   // <
  } answer_char_e;

  // The same in EBCDIC, where they are not translations of the ASCII ones
  typedef enum logic [7:0] {
    EBCDIC_ACK0 = 8'h70,
    EBCDIC_ACK1 = 8'h61,
    EBCDIC_WACK = 8'h6B,
    EBCDIC_RVI  = 8'h7C
  } ebcdic_answer_e;

  // What the block receiver has found. Each lasts one cycle and comes with a character.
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

  // One transmission of the terminal's. has_prefix depends on the order.
  typedef enum logic [3:0] {
    SILENCE,
    MESSAGE,
    SEND_ACK,
    SEND_NAK,
    SEND_EOT,
    SEND_ENQ,
    SEND_ACK0,         // DLE 0
    SEND_ACK1,         // DLE 1
    SEND_WACK,         // DLE ;
    SEND_DISCONNECT,   // DLE EOT, and then the terminal hangs up
    SEND_POLL_REQUEST  // AD1 AD2 p ENQ
  } reply_e;

  // A procedure's one-cycle decisions. All zeros is none.
  typedef struct packed {
    reply_e reply;
    logic   in_turn;        // the reply is one of a group's, in chain order
    logic   refused;        // ENQ lamp and alarm
    logic   enter_receive;  // alarm, and Local turns into Receive
    logic   delivered;      // the host has the terminal's message
  } action_t;

  // In the text queue a byte below 80 hex is a character.
  typedef enum logic [7:0] {
    MARK_START = 8'h80,
    MARK_START_HEADED,  // the block had a heading
    MARK_DAMAGED,       // in place of a character
    MARK_GOOD,          // this and the rest end a text
    MARK_BAD,
    MARK_OVERFLOW,      // the queue filled, and the rest of the text is lost
    MARK_ABANDON
  } mark_e;

  function automatic logic is_end_mark(input logic [7:0] word);
    is_end_mark = word >= link_pkg::MARK_GOOD;
  endfunction

  // The block has come to its check, right or wrong.
  function automatic logic is_verdict(input event_e line_event);
    is_verdict = line_event == link_pkg::GOOD || line_event == link_pkg::BAD;
  endfunction

  // DLE or the poll character comes before the reply's last character.
  function automatic logic has_prefix(input reply_e reply);
    has_prefix = reply >= link_pkg::SEND_ACK0;
  endfunction

  function automatic reply_e ack_or_nak(input logic positive);
    ack_or_nak = positive ? link_pkg::SEND_ACK : link_pkg::SEND_NAK;
  endfunction

  function automatic reply_e answer_to_poll(input logic transmit);
    answer_to_poll = transmit ? link_pkg::MESSAGE : link_pkg::SEND_EOT;
  endfunction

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
