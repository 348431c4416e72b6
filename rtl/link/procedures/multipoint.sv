// Burroughs multipoint: poll, select, fast select, broadcast, group select, group poll, contention.
module multipoint (
    input logic clk_i,
    input logic rst_i,

    input logic [6:0] address1_i,
    input logic [6:0] address2_i,
    input logic [6:0] group_select_i,
    input logic [6:0] group_poll1_i,
    input logic [6:0] group_poll2_i,
    input logic [6:0] poll_char_i,  // the select character is the next one

    input link_pkg::event_e  event_i,
    input logic [6:0]        char_i,
    input logic              is_address_i, // and so no control character
    input logic              overheard_i,  // an answer to a terminal ahead in the chain
    input logic              wakeable_i,   // a broadcast would be taken
    input link_pkg::status_t status_i,

    output link_pkg::claim_e  claim_o,
    output link_pkg::action_t action_o,
    output logic              awaiting_o   // the host has yet to answer the terminal's message
);
  typedef enum logic [3:0] {
    IDLE, ADDRESS1, ADDRESS2, FUNCTION, POLL, SELECT, AWAIT_ANSWER,
    SELECTED, AWAIT_HEADING, HEADING1, HEADING2, NUMBER, MESSAGE, CONTENTION
  } state_e;
  state_e state_q, after_message;
  logic own_q, own_heading_q, group_q, broadcast_q;
  logic declined_q;  // the broadcast found the terminal in Transmit or occupied
  logic contending_q, may_bid_q;
  logic [1:0] nuls_q;  // straight after EOT: a bit for each of the first two

  assign awaiting_o = state_q == AWAIT_ANSWER;
  assign claim_o = state_q != MESSAGE ? link_pkg::NOT_OURS
      : !broadcast_q ? link_pkg::OURS : declined_q ? link_pkg::NOT_OURS : link_pkg::ANNOUNCED;
  assign after_message = broadcast_q ? IDLE : SELECTED;

  logic control, acts, nul;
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
      if (event_i == link_pkg::GOOD || event_i == link_pkg::BAD) begin
        if (own_q && own_heading_q && !status_i.cancelled) begin
          action_o.reply <= event_i == link_pkg::GOOD && status_i.accepted ? link_pkg::SEND_ACK
                                                                           : link_pkg::SEND_NAK;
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
            end else if (char_i == ascii_pkg::code("s")) begin
              if (own_q) state_q <= AWAIT_HEADING;
            end else if (char_i == ascii_pkg::code("t") || char_i == group_select_i) begin
              broadcast_q <= 1'b1;
              declined_q <= !wakeable_i;
              action_o.refused <= !wakeable_i;
              action_o.enter_receive <= wakeable_i;
              state_q <= AWAIT_HEADING;
            end
          end
          POLL:
          if (char_i == ascii_pkg::ENQ) begin
            action_o.reply   <= status_i.transmit ? link_pkg::MESSAGE : link_pkg::SEND_EOT;
            action_o.in_turn <= group_q;
            if (status_i.transmit) state_q <= AWAIT_ANSWER;
          end
          SELECT:
          if (char_i == ascii_pkg::ENQ) begin
            action_o.reply   <= status_i.receive ? link_pkg::SEND_ACK : link_pkg::SEND_NAK;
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
endmodule
