// The B9351 behind a multiplexor: each frame's heading, AD1 INS AD2, polls, selects or broadcasts.
module multiplexor (
    input logic clk_i,
    input logic rst_i,  // held while another procedure is chosen

    input logic [6:0] address1_i,  // the multiplexor's
    input logic [6:0] address2_i,  // the control's

    // From link_core; the last four as in link_pkg::status_t
    input link_pkg::event_e event_i,
    input logic [6:0]       char_i,
    input logic             transmit_i,
    input logic             sending_i,
    input logic             accepted_i,
    input logic             cancelled_i,

    // To link_core
    output logic              claims_o,   // a text that starts now is the terminal's
    output link_pkg::action_t action_o,
    output logic              awaiting_o  // the host has yet to answer the terminal's message
);
  typedef enum logic [2:0] {
    IDLE,         // until the next SOH
    ADDRESS1,     // AD1 is due
    INSTRUCTION,  // INS is due
    ADDRESS2,     // AD2 is due
    OPENING,      // STX is due
    FRAME         // in the text, until its check
  } state_e;
  state_e state_q;

  logic own_q;   // the heading has both of the terminal's addresses
  logic poll_q;  // these three: what its instruction is
  logic select_q;
  logic broadcast_q;
  logic control;

  assign control  = event_i == link_pkg::CONTROL;
  assign claims_o = state_q == FRAME && (broadcast_q || (select_q && own_q));

  always_ff @(posedge clk_i) begin
    action_o <= '0;
    if (rst_i) begin
      state_q <= IDLE;
      awaiting_o <= 1'b0;
    end else if (event_i == link_pkg::NOTHING || (control && char_i == ascii_pkg::NUL)) begin
      if (!transmit_i) awaiting_o <= 1'b0;
    end else if (control || event_i == link_pkg::NOISE) begin
      awaiting_o <= 1'b0;
      if (control && awaiting_o && !sending_i) begin
        if (char_i == ascii_pkg::ACK) begin
          action_o.reply <= link_pkg::SEND_EOT;
          action_o.delivered <= 1'b1;
        end else if (char_i == ascii_pkg::NAK) begin
          action_o.reply <= link_pkg::MESSAGE;
          awaiting_o <= 1'b1;
        end
      end
      state_q <= IDLE;
      if (control && char_i == ascii_pkg::SOH) begin
        state_q <= ADDRESS1;
      end else if (control && char_i == ascii_pkg::STX) begin
        if (state_q == OPENING) state_q <= FRAME;
      end else if (control && char_i != ascii_pkg::EOT && char_i != ascii_pkg::ENQ) begin
        case (state_q)
          ADDRESS1: begin
            own_q   <= char_i == address1_i;
            state_q <= INSTRUCTION;
          end
          INSTRUCTION: begin
            poll_q <= char_i == link_pkg::POLL_CHAR;
            select_q <= char_i == link_pkg::SELECT_CHAR || char_i == link_pkg::FAST_SELECT_CHAR;
            broadcast_q <= char_i == link_pkg::BROADCAST_CHAR;
            state_q <= ADDRESS2;
          end
          ADDRESS2: begin
            own_q   <= own_q && char_i == address2_i;
            state_q <= OPENING;
          end
          default: ;
        endcase
      end
    end else if (state_q == FRAME && link_pkg::is_verdict(event_i)) begin
      state_q <= IDLE;
      if (own_q && poll_q && event_i == link_pkg::GOOD) begin
        action_o.reply <= link_pkg::answer_to_poll(transmit_i);
        awaiting_o <= transmit_i;
      end else if (own_q && claims_o && !cancelled_i) begin
        action_o.reply <= link_pkg::ack_or_nak(event_i == link_pkg::GOOD && accepted_i);
      end
    end
  end

`ifdef BLOCKTERM_ASSERTIONS
  // After its message the terminal listens for the answer.
  `ASSERT(MessageIsAwaited, action_o.reply != link_pkg::MESSAGE || awaiting_o)
  // Only a message that was sent can be delivered.
  `ASSERT(DeliveredOnlyWhenAwaited, !action_o.delivered || $past(awaiting_o))
`endif
endmodule
