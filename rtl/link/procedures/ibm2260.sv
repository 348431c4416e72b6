// IBM 2260 look-alike: poll and select, which DEL as the second address turns into group poll and
// broadcast.
module ibm2260 (
    input logic clk_i,
    input logic rst_i,  // held while another procedure is chosen

    input logic [6:0] address1_i,
    input logic [6:0] address2_i,

    // From link_core
    input link_pkg::event_e  event_i,
    input logic [6:0]        char_i,
    input logic              is_address_i,   // and so no control character
    input logic              overheard_i,    // an answer to a terminal ahead in the chain
    input link_pkg::status_t status_i,
    input logic              may_receive_i,  // a broadcast would be taken

    // To link_core
    output link_pkg::claim_e  claim_o,
    output link_pkg::action_t action_o,
    output logic              awaiting_o  // the host has yet to answer the terminal's message
);
  localparam logic [6:0] PollCommand   = ascii_pkg::SP;
  localparam logic [6:0] SelectCommand = 7'("@");
  localparam logic [6:0] GroupAddress  = ascii_pkg::DEL;

  typedef enum logic [2:0] {
    IDLE,          // until the next EOT or SOH
    ADDRESS1,      // AD1 is due
    ADDRESS2,      // AD2 or the group address is due
    COMMAND,       // poll or select is due
    AWAIT_ANSWER,  // to the terminal's message
    AWAIT_EOT,     // the answer began with STX, and EOT makes it an acknowledgement
    SELECTED       // takes messages until the next sequence
  } state_e;
  state_e state_q;

  logic group_q;  // the sequence has the group address
  logic control;
  logic starts_sequence;
  logic ready;    // to be selected

  assign awaiting_o = state_q == AWAIT_ANSWER || state_q == AWAIT_EOT;
  assign claim_o = state_q == SELECTED ? link_pkg::OURS : link_pkg::NOT_OURS;
  assign control = event_i == link_pkg::CONTROL;
  assign starts_sequence = control && !is_address_i
      && (char_i == ascii_pkg::EOT || char_i == ascii_pkg::SOH);
  assign ready = group_q ? may_receive_i : status_i.receive;

  always_ff @(posedge clk_i) begin
    action_o <= '0;
    if (rst_i) begin
      state_q <= IDLE;
    end else if (event_i == link_pkg::NOTHING || overheard_i) begin
      if (awaiting_o && !status_i.transmit) state_q <= IDLE;
    end else if (starts_sequence) begin
      state_q <= ADDRESS1;
    end else if (state_q == SELECTED) begin
      if (link_pkg::is_verdict(event_i) && !status_i.cancelled) begin
        action_o.reply <= link_pkg::ack_or_nak(event_i == link_pkg::GOOD && status_i.accepted);
        action_o.in_turn <= group_q;
      end
    end else if (!control) begin
      action_o.delivered <= state_q == AWAIT_EOT && event_i == link_pkg::ABANDON
          && char_i == ascii_pkg::EOT;
      state_q <= IDLE;
    end else if (char_i != ascii_pkg::NUL || is_address_i) begin
      state_q <= IDLE;
      case (state_q)
        ADDRESS1: if (char_i == address1_i) state_q <= ADDRESS2;
        ADDRESS2: begin
          group_q <= char_i == GroupAddress;
          if (char_i == address2_i || char_i == GroupAddress) state_q <= COMMAND;
        end
        COMMAND: begin
          action_o.in_turn <= group_q;
          if (char_i == PollCommand) begin
            action_o.reply <= link_pkg::answer_to_poll(status_i.transmit);
            if (status_i.transmit) state_q <= AWAIT_ANSWER;
          end else if (char_i == SelectCommand) begin
            action_o.reply <= link_pkg::ack_or_nak(ready);
            action_o.refused <= !ready;
            action_o.enter_receive <= ready && group_q;
            if (ready) state_q <= SELECTED;
          end
        end
        AWAIT_ANSWER:
        if (!status_i.sending && status_i.transmit) begin
          if (char_i == ascii_pkg::ACK) begin
            action_o.reply <= link_pkg::SEND_EOT;
            action_o.in_turn <= group_q;
            action_o.delivered <= 1'b1;
          end else if (char_i == ascii_pkg::NAK) begin
            action_o.reply <= link_pkg::MESSAGE;
            state_q <= AWAIT_ANSWER;
          end else if (char_i == ascii_pkg::STX) begin
            state_q <= AWAIT_EOT;
          end
        end
        default: ;
      endcase
    end
  end

`ifdef BLOCKTERM_ASSERTIONS
  // After its message the terminal listens for the answer.
  `ASSERT(MessageIsAwaited, action_o.reply != link_pkg::MESSAGE || awaiting_o)
  // Only a message that was sent can be delivered.
  `ASSERT(DeliveredOnlyWhenAwaited, !action_o.delivered || $past(awaiting_o))
`endif
endmodule
