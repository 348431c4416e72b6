// The Sanders 620's write and poll, in the response or the non-response sequence, and contention.
module sanders_procedure (
    input logic clk_i,
    input logic rst_i,  // held while another procedure is chosen

    input logic [6:0] address1_i,
    input logic [6:0] address2_i,
    input logic       responds_i,    // the response sequence: messages are acknowledged
    input logic       contention_i,  // a message needs no poll

    // From link_core; the last four as in link_pkg::status_t
    input link_pkg::event_e event_i,
    input logic [6:0]       char_i,
    input logic             transmit_i,
    input logic             sending_i,
    input logic             accepted_i,
    input logic             cancelled_i,

    input logic xmt_key_i,  // one cycle

    // To link_core
    output logic              claims_o,  // a text that starts now is the terminal's
    output link_pkg::action_t action_o
);
  localparam logic [6:0] PollCommand  = ascii_pkg::SP;
  localparam logic [6:0] WriteCommand = 7'("@");

  typedef enum logic [2:0] {
    IDLE,      // until the next EOT or SOH
    ADDRESS1,  // AD1 is due
    ADDRESS2,  // AD2 is due
    COMMAND,   // poll or write is due
    WRITTEN,   // takes messages until the next sequence
    AWAITING   // the answer to the terminal's message, or without responses only its end
  } state_e;
  state_e state_q;

  logic may_contend_q;  // once for each XMT and each entry into Transmit
  logic control;

  assign control  = event_i == link_pkg::CONTROL;
  assign claims_o = state_q == WRITTEN;

  always_ff @(posedge clk_i) begin
    action_o <= '0;
    if (rst_i) begin
      state_q <= IDLE;
    end else if (event_i == link_pkg::NOTHING || (control && char_i == ascii_pkg::NUL)) begin
      if (!transmit_i) begin
        may_contend_q <= contention_i;
        if (state_q == AWAITING) state_q <= IDLE;
      end else if (!sending_i && action_o == '0) begin
        if (may_contend_q && state_q != WRITTEN) begin
          action_o.reply <= link_pkg::MESSAGE;
          may_contend_q <= 1'b0;
          state_q <= AWAITING;
        end else if (state_q == AWAITING && !responds_i) begin
          action_o.delivered <= 1'b1;
          state_q <= IDLE;
        end
      end
    end else if (control && (char_i == ascii_pkg::EOT || char_i == ascii_pkg::SOH)) begin
      state_q <= ADDRESS1;
    end else if (state_q == WRITTEN) begin
      if (responds_i && !cancelled_i && link_pkg::is_verdict(event_i)) begin
        action_o.reply <= link_pkg::ack_or_nak(event_i == link_pkg::GOOD && accepted_i);
      end
    end else if (control || event_i == link_pkg::NOISE) begin
      state_q <= IDLE;
      if (control) begin
        case (state_q)
          ADDRESS1: if (char_i == address1_i) state_q <= ADDRESS2;
          ADDRESS2: if (char_i == address2_i) state_q <= COMMAND;
          COMMAND:
          if (char_i == PollCommand) begin
            action_o.reply <= link_pkg::answer_to_poll(transmit_i);
            if (transmit_i) state_q <= AWAITING;
          end else if (char_i == WriteCommand) begin
            if (responds_i) action_o.reply <= link_pkg::SEND_ACK;
            state_q <= WRITTEN;
          end
          AWAITING:
          if (!sending_i && char_i == ascii_pkg::ACK) begin
            action_o.reply <= link_pkg::SEND_EOT;
            action_o.delivered <= 1'b1;
          end else if (!sending_i && char_i == ascii_pkg::NAK) begin
            action_o.reply <= link_pkg::MESSAGE;
            state_q <= AWAITING;
          end
          default: ;
        endcase
      end
    end
    if (xmt_key_i && !sending_i) may_contend_q <= contention_i;
  end

`ifdef BLOCKTERM_ASSERTIONS
  // After its message the terminal listens for the answer.
  `ASSERT(MessageIsAwaited, action_o.reply != link_pkg::MESSAGE || state_q == AWAITING)
  // Only a message that was sent can be delivered.
  `ASSERT(DeliveredOnlyWhenAwaited, !action_o.delivered || $past(state_q == AWAITING))
`endif
endmodule
