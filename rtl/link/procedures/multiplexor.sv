// The B9351 behind a multiplexor: each frame's heading, AD1 INS AD2, polls, selects or broadcasts.
module multiplexor (
    input logic clk_i,
    input logic rst_i,

    input logic [6:0] address1_i,
    input logic [6:0] address2_i,

    input link_pkg::event_e event_i,
    input logic [6:0]       char_i,
    input logic             transmit_i,
    input logic             sending_i,
    input logic             accepted_i,
    input logic             cancelled_i,

    output logic              claims_o,
    output link_pkg::action_t action_o,
    output logic              awaiting_o
);
  typedef enum logic [2:0] {IDLE, ADDRESS1, INSTRUCTION, ADDRESS2, OPENING, FRAME} state_e;
  state_e state_q;
  logic own_q, poll_q, select_q, broadcast_q, control;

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
        if (char_i == ascii_pkg::ACK) {action_o.reply, action_o.delivered} <= {4'(link_pkg::SEND_EOT), 1'b1};
        if (char_i == ascii_pkg::NAK) {action_o.reply, awaiting_o} <= {4'(link_pkg::MESSAGE), 1'b1};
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
            poll_q <= char_i == ascii_pkg::code("p");
            select_q <= char_i == ascii_pkg::code("q") || char_i == ascii_pkg::code("s");
            broadcast_q <= char_i == ascii_pkg::code("t");
            state_q <= ADDRESS2;
          end
          ADDRESS2: begin
            own_q   <= own_q && char_i == address2_i;
            state_q <= OPENING;
          end
          default: ;
        endcase
      end
    end else if (state_q == FRAME && (event_i == link_pkg::GOOD || event_i == link_pkg::BAD)) begin
      state_q <= IDLE;
      if (own_q && poll_q && event_i == link_pkg::GOOD) begin
        action_o.reply <= transmit_i ? link_pkg::MESSAGE : link_pkg::SEND_EOT;
        awaiting_o <= transmit_i;
      end else if (own_q && claims_o && !cancelled_i) begin
        action_o.reply <= event_i == link_pkg::GOOD && accepted_i ? link_pkg::SEND_ACK : link_pkg::SEND_NAK;
      end
    end
  end
endmodule
