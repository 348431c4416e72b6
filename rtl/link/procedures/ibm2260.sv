// IBM 2260 look-alike: poll and select, which DEL as the second address turns into group poll and
// broadcast.
module ibm2260 (
    input logic clk_i,
    input logic rst_i,

    input logic [6:0] address1_i,
    input logic [6:0] address2_i,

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
  typedef enum logic [2:0] {
    IDLE, ADDRESS1, ADDRESS2, COMMAND, AWAIT_ANSWER, AWAIT_EOT, SELECTED
  } state_e;
  state_e state_q;
  logic group_q, control, starts_sequence, ready;

  assign awaiting_o = state_q == AWAIT_ANSWER || state_q == AWAIT_EOT;
  assign claim_o = state_q == SELECTED ? link_pkg::OURS : link_pkg::NOT_OURS;
  assign control = event_i == link_pkg::CONTROL;
  assign starts_sequence = control && !is_address_i
      && (char_i == ascii_pkg::EOT || char_i == ascii_pkg::SOH);
  assign ready = group_q ? wakeable_i : status_i.receive;

  always_ff @(posedge clk_i) begin
    action_o <= '0;
    if (rst_i) begin
      state_q <= IDLE;
    end else if (event_i == link_pkg::NOTHING || overheard_i) begin
      if (awaiting_o && !status_i.transmit) state_q <= IDLE;
    end else if (starts_sequence) begin
      state_q <= ADDRESS1;
    end else if (state_q == SELECTED) begin
      if ((event_i == link_pkg::GOOD || event_i == link_pkg::BAD) && !status_i.cancelled) begin
        action_o.reply <= event_i == link_pkg::GOOD && status_i.accepted ? link_pkg::SEND_ACK
                                                                         : link_pkg::SEND_NAK;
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
          group_q <= char_i == ascii_pkg::DEL;
          if (char_i == address2_i || char_i == ascii_pkg::DEL) state_q <= COMMAND;
        end
        COMMAND: begin
          action_o.in_turn <= group_q;
          if (char_i == ascii_pkg::SP) begin
            action_o.reply <= status_i.transmit ? link_pkg::MESSAGE : link_pkg::SEND_EOT;
            if (status_i.transmit) state_q <= AWAIT_ANSWER;
          end else if (char_i == ascii_pkg::code("@")) begin
            action_o.reply   <= ready ? link_pkg::SEND_ACK : link_pkg::SEND_NAK;
            action_o.refused <= !ready;
            action_o.enter_receive   <= ready && group_q;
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
endmodule
