// Burroughs multipoint: poll, select, fast select, broadcast, group select, group poll, contention.
module multipoint (
    input logic clk_i,
    input logic rst_i,  // held while another procedure is chosen

    input logic [6:0] address1_i,
    input logic [6:0] address2_i,
    input logic [6:0] group_select_i,
    input logic [6:0] group_poll1_i,
    input logic [6:0] group_poll2_i,
    input logic [6:0] poll_char_i,  // the select character is the next one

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
  typedef enum logic [3:0] {
    IDLE,           // until the next EOT
    ADDRESS1,       // after EOT: AD1 is due
    ADDRESS2,       // AD2 is due
    FUNCTION,       // the character that says what the host wants is due
    POLL,           // of this terminal or its group: ENQ is due
    SELECT,         // of this terminal: ENQ is due
    AWAIT_ANSWER,   // to the terminal's message
    SELECTED,       // skips all but the SOH of a message
    AWAIT_HEADING,  // after a fast select, broadcast or group select: SOH must come next
    HEADING1,       // the heading's AD1 is due
    HEADING2,       // its AD2 is due
    NUMBER,         // skips the transmission number, until STX
    MESSAGE,        // in the text, until its check
    CONTENTION      // after EOT NUL NUL BEL; contending_q outlasts it
  } state_e;
  state_e state_q;
  state_e after_message;

  logic       own_q;          // the sequence has the terminal's address
  logic       group_q;        // it has its group poll address
  logic       own_heading_q;  // the heading has the terminal's address
  logic       broadcast_q;    // or group select
  logic       declined_q;     // the broadcast found the terminal in Transmit or occupied
  logic       contending_q;   // until the next EOT
  logic       may_bid_q;      // once for each contention sequence and each entry into Transmit
  logic [1:0] nuls_q;         // straight after EOT: a bit for each of the first two

  assign awaiting_o = state_q == AWAIT_ANSWER;
  assign claim_o = state_q != MESSAGE ? link_pkg::NOT_OURS
      : !broadcast_q ? link_pkg::OURS : declined_q ? link_pkg::NOT_OURS : link_pkg::ANNOUNCED;
  assign after_message = broadcast_q ? IDLE : SELECTED;

  logic control;
  logic acts;  // the character has its meaning as a control character, if it is one
  logic nul;
  assign control = event_i == link_pkg::CONTROL;
  assign acts = control && !is_address_i;
  assign nul = control && char_i == ascii_pkg::NUL;

  always_ff @(posedge clk_i) begin
    if (rst_i) begin
      nuls_q <= '0;
    end else if (event_i != link_pkg::NOTHING && !overheard_i) begin
      nuls_q <= nul && (state_q == ADDRESS1 || nuls_q[0]) ? {nuls_q[0], 1'b1} : '0;
    end
  end

  always_ff @(posedge clk_i) begin
    action_o <= '0;
    if (rst_i) begin
      state_q <= IDLE;
      contending_q <= 1'b0;
    end else if (event_i == link_pkg::NOTHING || overheard_i) begin
      if (!status_i.transmit) begin
        may_bid_q <= 1'b1;
        if (state_q == AWAIT_ANSWER) state_q <= IDLE;
      end else if (contending_q && may_bid_q) begin
        action_o.reply <= link_pkg::SEND_POLL_REQUEST;
        may_bid_q <= 1'b0;
      end
    end else if (control && char_i == ascii_pkg::EOT) begin
      state_q <= ADDRESS1;
      contending_q <= 1'b0;
    end else if (control && char_i == ascii_pkg::BEL && nuls_q[1]) begin
      contending_q <= 1'b1;
      may_bid_q <= 1'b1;
      state_q <= CONTENTION;
    end else if (nul && acts) begin
      state_q <= state_q;  // time fill
    end else if (state_q == MESSAGE) begin
      if (link_pkg::is_verdict(event_i)) begin
        if (own_q && own_heading_q && !status_i.cancelled) begin
          action_o.reply <= link_pkg::ack_or_nak(event_i == link_pkg::GOOD && status_i.accepted);
        end
        state_q <= after_message;
      end
    end else if (state_q == SELECTED) begin
      if (acts && char_i == ascii_pkg::SOH) state_q <= HEADING1;
    end else if (state_q == HEADING1 || state_q == HEADING2 || state_q == NUMBER) begin
      if (!control || (acts && char_i == ascii_pkg::ENQ)) state_q <= after_message;
      else if (acts && char_i == ascii_pkg::SOH) state_q <= HEADING1;
      else if (acts && char_i == ascii_pkg::STX) begin
        state_q <= state_q == NUMBER ? MESSAGE : after_message;
      end else if (state_q != NUMBER) begin
        state_q <= state_q == HEADING1 ? HEADING2 : NUMBER;
        if (state_q == HEADING1) own_heading_q <= 1'b1;
        if (char_i != (state_q == HEADING1 ? address1_i : address2_i)) begin
          own_heading_q <= 1'b0;
          if (!broadcast_q) state_q <= SELECTED;
        end
      end
    end else begin
      state_q <= IDLE;
      if (control) begin
        case (state_q)
          ADDRESS1: begin
            own_q   <= char_i == address1_i;
            group_q <= char_i == group_poll1_i;
            state_q <= ADDRESS2;
          end
          ADDRESS2: begin
            own_q   <= own_q && char_i == address2_i;
            group_q <= group_q && char_i == group_poll2_i;
            state_q <= FUNCTION;
          end
          FUNCTION: begin
            broadcast_q <= 1'b0;
            if (char_i == poll_char_i) begin
              if (own_q || group_q) state_q <= POLL;
            end else if (char_i == poll_char_i + 1'b1) begin
              if (own_q) state_q <= SELECT;
            end else if (char_i == link_pkg::FAST_SELECT_CHAR) begin
              if (own_q) state_q <= AWAIT_HEADING;
            end else if (char_i == link_pkg::BROADCAST_CHAR || char_i == group_select_i) begin
              broadcast_q <= 1'b1;
              declined_q <= !may_receive_i;
              action_o.refused <= !may_receive_i;
              action_o.enter_receive <= may_receive_i;
              state_q <= AWAIT_HEADING;
            end
          end
          POLL:
          if (char_i == ascii_pkg::ENQ) begin
            action_o.reply   <= link_pkg::answer_to_poll(status_i.transmit);
            action_o.in_turn <= group_q;
            if (status_i.transmit) state_q <= AWAIT_ANSWER;
          end
          SELECT:
          if (char_i == ascii_pkg::ENQ) begin
            action_o.reply   <= link_pkg::ack_or_nak(status_i.receive);
            action_o.refused <= !status_i.receive;
            if (status_i.receive) state_q <= SELECTED;
          end
          AWAIT_HEADING: if (acts && char_i == ascii_pkg::SOH) state_q <= HEADING1;
          AWAIT_ANSWER:
          if (!status_i.sending && status_i.transmit) begin
            if (char_i == ascii_pkg::ACK) begin
              action_o.reply <= link_pkg::SEND_EOT;
              action_o.in_turn <= group_q;
              action_o.delivered <= 1'b1;
            end else if (char_i == ascii_pkg::NAK) begin
              action_o.reply <= link_pkg::MESSAGE;
              state_q <= AWAIT_ANSWER;
            end
          end
          default: ;
        endcase
      end
    end
  end

`ifdef BLOCKTERM_ASSERTIONS
  // After its message the terminal listens for the answer.
  `ASSERT(MessageIsAwaited, action_o.reply != link_pkg::MESSAGE || awaiting_o)
  // Only a message that was sent can be delivered.
  `ASSERT(DeliveredOnlyWhenAwaited, !action_o.delivered || $past(awaiting_o))
  // The terminal bids only while no sequence is under way.
  `ASSERT(BidsOnlyBetweenSequences,
          action_o.reply != link_pkg::SEND_POLL_REQUEST || state_q == CONTENTION || state_q == IDLE)
`endif
endmodule
