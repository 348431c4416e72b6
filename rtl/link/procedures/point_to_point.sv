// Burroughs point-to-point, on a dedicated or a switched line. The operator is the only timer:
// XMT bids, bids again, or asks for a lost reply.
module point_to_point (
    input logic clk_i,
    input logic rst_i,  // held while another procedure is chosen

    input logic switched_i,

    // From link_core
    input link_pkg::event_e  event_i,
    input logic [6:0]        char_i,
    input link_pkg::status_t status_i,

    // Keys; each lasts one cycle
    input logic xmt_key_i,
    input logic disconnect_key_i,  // ends the call on a switched line

    // To link_core
    output link_pkg::claim_e  claim_o,
    output link_pkg::action_t action_o,
    output logic              hang_up_o  // the other end has sent DLE EOT
);
  typedef enum logic [1:0] {
    IDLE,     // either end may bid
    SLAVE,    // the other end's bid was accepted: takes its messages until EOT
    BIDDING,  // the terminal's ENQ awaits an answer
    MASTER    // its message awaits one
  } state_e;
  state_e state_q;

  logic may_bid_q;          // once for each XMT and each entry into Transmit
  logic must_disconnect_q;  // DLE EOT is to be sent
  logic acknowledged_q;     // as slave: the last answer was ACK
  logic after_dle_q;
  logic good;

  assign claim_o = state_q == SLAVE ? link_pkg::OURS : link_pkg::NOT_OURS;
  assign good = event_i == link_pkg::GOOD && status_i.accepted;

  always_ff @(posedge clk_i) begin
    action_o  <= '0;
    hang_up_o <= 1'b0;
    if (rst_i) begin
      state_q <= IDLE;
      must_disconnect_q <= 1'b0;
      after_dle_q <= 1'b0;
      may_bid_q <= 1'b1;
    end else begin
      case (event_i)
        link_pkg::NOTHING:
        if (must_disconnect_q) begin
          action_o.reply <= link_pkg::SEND_DISCONNECT;
          must_disconnect_q <= 1'b0;
          state_q <= IDLE;
        end else if (!status_i.transmit) begin
          may_bid_q <= 1'b1;
          if (state_q == MASTER && !switched_i) action_o.reply <= link_pkg::SEND_EOT;
          if (state_q != SLAVE) state_q <= IDLE;
        end else if (may_bid_q && state_q != SLAVE && !status_i.sending && action_o == '0) begin
          action_o.reply <= link_pkg::SEND_ENQ;
          may_bid_q <= 1'b0;
          if (state_q == IDLE) state_q <= BIDDING;
        end
        link_pkg::CONTROL, link_pkg::ABANDON:
        if (char_i == ascii_pkg::EOT) begin
          hang_up_o <= switched_i && after_dle_q;
          state_q   <= IDLE;
        end else if (char_i == ascii_pkg::ENQ && state_q == SLAVE) begin
          if (event_i == link_pkg::ABANDON) acknowledged_q <= 1'b0;
          action_o.reply <= link_pkg::ack_or_nak(acknowledged_q && event_i == link_pkg::CONTROL);
        end else if (char_i == ascii_pkg::ENQ) begin
          action_o.reply <= link_pkg::ack_or_nak(status_i.receive);
          action_o.refused <= !status_i.receive;
          acknowledged_q <= 1'b1;
          state_q <= status_i.receive ? SLAVE : IDLE;
        end else if (status_i.transmit && !status_i.sending) begin
          if (state_q == BIDDING && char_i == ascii_pkg::NAK) begin
            state_q <= IDLE;
          end else if (state_q == MASTER && char_i == ascii_pkg::ACK) begin
            action_o.reply <= link_pkg::SEND_EOT;
            action_o.delivered <= 1'b1;
            state_q <= IDLE;
          end else if ((state_q == BIDDING && char_i == ascii_pkg::ACK)
                       || (state_q == MASTER && char_i == ascii_pkg::NAK)) begin
            action_o.reply <= link_pkg::MESSAGE;
            state_q <= MASTER;
          end
        end
        link_pkg::GOOD, link_pkg::BAD:
        if (state_q == SLAVE) begin
          acknowledged_q <= good;
          if (!status_i.cancelled) action_o.reply <= link_pkg::ack_or_nak(good);
        end
        default: ;
      endcase
      if (event_i != link_pkg::NOTHING) begin
        after_dle_q <= event_i == link_pkg::CONTROL && char_i == ascii_pkg::DLE;
      end
      if (xmt_key_i && !status_i.sending) may_bid_q <= 1'b1;
      if (disconnect_key_i && switched_i) must_disconnect_q <= 1'b1;
    end
  end

`ifdef BLOCKTERM_ASSERTIONS
  // Only the master sends a message.
  `ASSERT(MessageOnlyAsMaster, action_o.reply != link_pkg::MESSAGE || state_q == MASTER)
  // Only a message that was sent can be delivered.
  `ASSERT(DeliveredOnlyWhenAwaited, !action_o.delivered || $past(state_q == MASTER))
`endif
endmodule
