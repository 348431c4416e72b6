// IBM 3270 look-alike: bisync multipoint, specific and general poll and select. Characters arrive
// in ASCII whatever the line's code.
module ibm3270 (
    input logic clk_i,
    input logic rst_i,  // held while another procedure is chosen

    input logic       ebcdic_i,
    input logic [6:0] poll_address_i,
    input logic [6:0] select_address_i,
    input logic [6:0] device_address_i,

    input logic [7:0] line_code_i,  // char_i before it was translated

    // From link_core
    input link_pkg::event_e  event_i,
    input logic [6:0]        char_i,
    input logic              is_address_i,   // and so no control character
    input logic              overheard_i,    // an answer to a terminal ahead in the chain
    input logic              withdrawn_i,    // the terminal has lost its turn in the chain
    input link_pkg::status_t status_i,
    input logic              may_receive_i,  // a broadcast would be taken

    // To link_core
    output link_pkg::claim_e  claim_o,
    output link_pkg::action_t action_o,
    output logic              awaiting_o  // the host has yet to answer the terminal's message
);
  localparam logic [6:0] GeneralAddress = 7'h22;  // the quotation mark

  typedef enum logic [3:0] {
    IDLE,          // until the next EOT
    UNIT1,         // the control unit's poll or select address is due
    UNIT2,         // the same again
    DEVICE1,       // the device's address or the general one is due
    DEVICE2,       // the same again
    ENQUIRY,       // ENQ is due
    NOT_READY,     // a select got WACK, and each ENQ is that select again
    AWAIT_ANSWER,  // to the terminal's message
    SELECTED       // takes blocks until EOT
  } state_e;
  state_e state_q;

  logic poll_q;       // the sequence is a poll, not a select
  logic general_q;    // it has the general address
  logic after_dle_q;
  logic continued_q;  // the last good block ended in ETB
  logic ack1_q;       // waiting: the acknowledgement that is due; selected: the last one sent
  logic positive_q;   // waiting: a WACK has come; selected: the last answer was not NAK

  logic control;
  logic ready;  // to be selected
  logic good;
  logic general_address;
  logic due_ack;
  assign control = event_i == link_pkg::CONTROL;
  assign ready = general_q ? may_receive_i : status_i.receive;
  assign good = event_i == link_pkg::GOOD && status_i.accepted;
  assign general_address = char_i == GeneralAddress;
  assign due_ack = char_i == (ack1_q ? link_pkg::ACK1_CHAR : link_pkg::ACK0_CHAR);

  // The character is this address, in the line's code.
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
        end else if (link_pkg::is_verdict(event_i)
                     || (event_i == link_pkg::ABANDON && char_i == ascii_pkg::ENQ)) begin
          if (!status_i.cancelled || event_i == link_pkg::ABANDON) begin
            action_o.reply <= !good ? link_pkg::SEND_NAK
                : ack1_q ? link_pkg::SEND_ACK0 : link_pkg::SEND_ACK1;
          end
          positive_q <= good;
          if (good) begin
            ack1_q <= !ack1_q;
            continued_q <= char_i == ascii_pkg::ETB;
          end
        end
      end else if (awaiting_o && overheard_i) begin
        // Acknowledgements alternate along the chain: after ACK0, ACK1 is due.
        if (after_dle_q && char_i != link_pkg::WACK_CHAR) ack1_q <= !char_i[0];
      end else if (awaiting_o) begin
        if (withdrawn_i) begin
          state_q <= IDLE;
        end else if (status_i.sending) begin
          after_dle_q <= 1'b0;
        end else if (event_i == link_pkg::TEXT_START) begin
          action_o.delivered <= 1'b1;
          general_q <= 1'b0;
          continued_q <= 1'b0;
          state_q <= SELECTED;
        end else if (event_i == link_pkg::ABANDON) begin
          if (char_i == ascii_pkg::ENQ) action_o.reply <= link_pkg::SEND_NAK;
        end else if (after_dle_q) begin
          after_dle_q <= 1'b0;
          if (control && (due_ack || char_i == link_pkg::RVI_CHAR)) begin
            action_o.reply <= link_pkg::SEND_EOT;
            action_o.in_turn <= general_q && char_i != link_pkg::RVI_CHAR;
            action_o.delivered <= 1'b1;
            state_q <= IDLE;
          end else if (!control || char_i != ascii_pkg::SOH) begin
            action_o.reply <= link_pkg::SEND_ENQ;
            if (control && char_i == link_pkg::WACK_CHAR) positive_q <= 1'b1;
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
                action_o.reply <= link_pkg::answer_to_poll(status_i.transmit);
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

`ifdef BLOCKTERM_ASSERTIONS
  // After its message the terminal listens for the answer.
  `ASSERT(MessageIsAwaited, action_o.reply != link_pkg::MESSAGE || awaiting_o)
  // Only a message that was sent can be delivered.
  `ASSERT(DeliveredOnlyWhenAwaited, !action_o.delivered || $past(awaiting_o))
`endif
endmodule
