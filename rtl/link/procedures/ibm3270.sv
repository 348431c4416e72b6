// IBM 3270 look-alike: bisync multipoint, specific and general poll and select. Characters arrive
// in ASCII whatever the line's code.
module ibm3270 (
    input logic clk_i,
    input logic rst_i,

    input logic       ebcdic_i,
    input logic [6:0] poll_address_i,
    input logic [6:0] select_address_i,
    input logic [6:0] device_address_i,

    input link_pkg::event_e  event_i,
    input logic [6:0]        char_i,
    input logic [7:0]        line_code_i,  // char_i before it was translated
    input logic              is_address_i, // and so no control character
    input logic              overheard_i,  // an answer to a terminal ahead in the chain
    input logic              withdrawn_i,  // the terminal has lost its turn in the chain
    input logic              wakeable_i,   // a broadcast would be taken
    input link_pkg::status_t status_i,

    output link_pkg::claim_e  claim_o,
    output link_pkg::action_t action_o,
    output logic              awaiting_o   // the host has yet to answer the terminal's message
);
  typedef enum logic [3:0] {
    IDLE, UNIT1, UNIT2, DEVICE1, DEVICE2, ENQUIRY, NOT_READY, AWAIT_ANSWER, SELECTED
  } state_e;
  state_e state_q;
  logic poll_q, general_q, after_dle_q, continued_q;
  logic ack1_q;      // waiting: the acknowledgement that is due; selected: the last one sent
  logic positive_q;  // waiting: a WACK has come; selected: the last answer was not NAK

  logic control, ready, good, general_address;
  assign control = event_i == link_pkg::CONTROL;
  assign ready = general_q ? wakeable_i : status_i.receive;
  assign good = event_i == link_pkg::GOOD && status_i.accepted;
  assign general_address = char_i == ascii_pkg::code("\"");

  function automatic logic is_named(input logic [6:0] address, input logic selects);
    logic [7:0] own_code;
    own_code = link_pkg::ebcdic_address(address, selects);
    is_named = ebcdic_i && own_code != '0 ? line_code_i == own_code : char_i == address;
  endfunction

  assign awaiting_o = state_q == AWAIT_ANSWER;
  assign claim_o = awaiting_o && !status_i.sending ? link_pkg::CONVERSATION
      : state_q != SELECTED ? link_pkg::NOT_OURS
      : continued_q ? link_pkg::ANNOUNCED : link_pkg::OURS;

  always_ff @(posedge clk_i) begin
    action_o <= '0;
    if (rst_i) begin
      state_q <= IDLE;
    end else if (event_i == link_pkg::NOTHING) begin
      if (awaiting_o && (!status_i.transmit || withdrawn_i)) state_q <= IDLE;
    end else if (control && char_i == ascii_pkg::EOT) begin
      action_o.delivered <= awaiting_o && positive_q;
      state_q <= UNIT1;
    end else if (!control || char_i != ascii_pkg::NUL || is_address_i) begin
      after_dle_q <= control && char_i == ascii_pkg::DLE;

      if (event_i == link_pkg::ABANDON && char_i == ascii_pkg::STX) begin
        state_q <= IDLE;  // transparent text
      end else if (state_q == SELECTED) begin
        action_o.in_turn <= general_q;
        if (control && char_i == ascii_pkg::ENQ) begin
          action_o.reply <= !positive_q ? link_pkg::SEND_NAK
              : ack1_q ? link_pkg::SEND_ACK1 : link_pkg::SEND_ACK0;
        end else if (event_i == link_pkg::GOOD || event_i == link_pkg::BAD
                     || (event_i == link_pkg::ABANDON && char_i == ascii_pkg::ENQ)) begin
          if (!status_i.cancelled || event_i == link_pkg::ABANDON) begin
            action_o.reply <= !good ? link_pkg::SEND_NAK
                : ack1_q ? link_pkg::SEND_ACK0 : link_pkg::SEND_ACK1;
          end
          positive_q <= good;
          if (good) {ack1_q, continued_q} <= {!ack1_q, char_i == ascii_pkg::ETB};
        end
      end else if (awaiting_o && overheard_i) begin
        if (after_dle_q && char_i != ascii_pkg::code(";")) ack1_q <= !char_i[0];
      end else if (awaiting_o) begin
        if (withdrawn_i) begin
          state_q <= IDLE;
        end else if (status_i.sending) begin
          after_dle_q <= 1'b0;
        end else if (event_i == link_pkg::TEXT_START) begin
          action_o.delivered <= 1'b1;
          {general_q, continued_q} <= '0;
          state_q <= SELECTED;
        end else if (event_i == link_pkg::ABANDON) begin
          if (char_i == ascii_pkg::ENQ) action_o.reply <= link_pkg::SEND_NAK;
        end else if (after_dle_q) begin
          after_dle_q <= 1'b0;
          if (control && (char_i == {6'b011000, ack1_q} || char_i == ascii_pkg::code("<"))) begin
            action_o.reply <= link_pkg::SEND_EOT;
            action_o.in_turn <= general_q && char_i != ascii_pkg::code("<");
            action_o.delivered <= 1'b1;
            state_q <= IDLE;
          end else if (!control || char_i != ascii_pkg::SOH) begin
            action_o.reply <= link_pkg::SEND_ENQ;
            if (control && char_i == ascii_pkg::code(";")) positive_q <= 1'b1;
          end
        end else if (control && char_i == ascii_pkg::NAK) begin
          action_o.reply <= link_pkg::MESSAGE;
          positive_q <= 1'b0;
        end
      end else begin
        if (state_q != NOT_READY) state_q <= IDLE;
        if (control) begin
          case (state_q)
            UNIT1: begin
              poll_q <= is_named(poll_address_i, 1'b0);
              if (is_named(poll_address_i, 1'b0)) state_q <= UNIT2;
              if (is_named(select_address_i, 1'b1)) state_q <= UNIT2;
            end
            UNIT2:
            if (poll_q ? is_named(poll_address_i, 1'b0) : is_named(select_address_i, 1'b1)) begin
              state_q <= DEVICE1;
            end
            DEVICE1: begin
              general_q <= general_address;
              if (general_address || is_named(device_address_i, 1'b0)) state_q <= DEVICE2;
            end
            DEVICE2:
            if (general_q ? general_address : is_named(device_address_i, 1'b0)) state_q <= ENQUIRY;
            ENQUIRY, NOT_READY:
            if (char_i == ascii_pkg::ENQ) begin
              action_o.in_turn <= general_q;
              ack1_q <= poll_q;
              positive_q <= !poll_q;
              continued_q <= 1'b0;
              if (poll_q) begin
                action_o.reply <= status_i.transmit ? link_pkg::MESSAGE : link_pkg::SEND_EOT;
                if (status_i.transmit) state_q <= AWAIT_ANSWER;
              end else begin
                action_o.reply <= ready ? link_pkg::SEND_ACK0 : link_pkg::SEND_WACK;
                action_o.refused <= !ready;
                action_o.enter_receive <= ready && general_q;
                state_q <= ready ? SELECTED : NOT_READY;
              end
            end
            default: ;
          endcase
        end
      end
    end
  end
endmodule
