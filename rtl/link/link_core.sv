// All of a link but its procedures. The receiver turns characters into events; a procedure answers
// those with a claim and an action; the intake queues the text that is claimed; line access wins
// the line for the action's reply, and the sender sends it.
module link_core (
    input logic clk_i,
    input logic rst_i,
    input logic tick_3khz_i,
    input logic tick_1khz_i,

    // Options
    input link_pkg::framing_t framing_i,
    input link_pkg::station_t station_i,
    input logic               silent_i,    // send nothing
    input logic               take_all_i,  // take every text, whoever it is for

    // Line port
    input  line_pkg::received_t received_i,
    output line_pkg::offer_t    offer_o,
    input  line_pkg::grant_t    grant_i,

    // The terminal
    input  link_pkg::readiness_t readiness_i,
    output link_pkg::events_t    events_o,

    // Received text
    output link_pkg::intake_t intake_o,
    input  logic              room_i,

    // Outgoing text
    output link_pkg::demand_t demand_o,
    input  link_pkg::text_t   text_i,

    // To the procedures
    output link_pkg::event_e  event_o,
    output logic [6:0]        char_o,
    output logic              is_address_o,  // the terminal's own, and so no control character
    output logic              overheard_o,   // an answer to a terminal ahead in the chain
    output logic              withdrawn_o,   // the terminal has lost its turn in the chain
    output link_pkg::status_t status_o,

    // From the chosen procedure
    input link_pkg::claim_e  claim_i,
    input link_pkg::action_t action_i,
    input logic              hold_chain_i,  // these two as in line_pkg::offer_t
    input logic              hang_up_i
);
  logic headed;
  logic text_refused;
  logic text_enters_receive;
  logic sending;
  logic run;
  logic done;
  logic disconnect_sent;
  link_pkg::reply_e running_reply;

  // Each rule has a port of its own: if an always block read the struct, the simulator would pack
  // it in every cycle.
  block_receiver receiver (
      .clk_i,
      .rst_i,
      .synchronous_i(framing_i.synchronous),
      .ebcdic_i(framing_i.ebcdic),
      .unchecked_i(framing_i.unchecked),
      .addressed_i(framing_i.addressed),
      .doubled_address_i(framing_i.doubled_address),
      .soh_heads_i(framing_i.soh_heads),
      .soh_opens_i(framing_i.soh_opens),
      .soh_abandons_i(framing_i.soh_abandons),
      .enq_abandons_i(framing_i.enq_abandons),
      .dle_stx_abandons_i(framing_i.dle_stx_abandons),
      .split_texts_i(framing_i.split_texts),
      .hides_openers_i(framing_i.hides_openers),
      .address1_i(station_i.address1),
      .address2_i(station_i.address2),
      .device_i(station_i.device),
      .received_i,
      .event_o,
      .char_o,
      .is_address_o,
      .headed_o(headed)
  );

  text_intake intake (
      .clk_i,
      .rst_i,
      .event_i(event_o),
      .char_i(char_o),
      .headed_i(headed),
      .claim_i,
      .take_all_i,
      .receive_i(readiness_i.receive),
      .may_receive_i(readiness_i.may_receive),
      .cancel_i(readiness_i.cancel),
      .refused_o(text_refused),
      .enter_receive_o(text_enters_receive),
      .taking_o(events_o.taking),
      .lost_o(events_o.lost),
      .accepted_o(status_o.accepted),
      .cancelled_o(status_o.cancelled),
      .room_i,
      .write_o(intake_o.write),
      .write_data_o(intake_o.data)
  );

  logic access_rst;
  assign access_rst = rst_i || silent_i;

  line_access access (
      .clk_i,
      .rst_i(access_rst),
      .tick_3khz_i,
      .reply_i(action_i.reply),
      .in_turn_i(action_i.in_turn),
      .editor_idle_i(readiness_i.editor_idle),
      .transmit_i(readiness_i.transmit),
      .sending_o(sending),
      .event_i(event_o),
      .char_i(char_o),
      .overheard_o,
      .withdrawn_o,
      .request_o(offer_o.request),
      .hang_up_o(disconnect_sent),
      .granted_i(grant_i.granted),
      .busy_i(grant_i.busy),
      .chain_wants_line_i(grant_i.chain_wants_line),
      .run_o(run),
      .running_reply_o(running_reply),
      .done_i(done)
  );

  // The transmission number alternates with each message that the host has acknowledged.
  logic delivered;
  logic second_number_q;
  assign delivered = action_i.delivered;

  always_ff @(posedge clk_i) begin
    if (rst_i) second_number_q <= 1'b0;
    else if (delivered) second_number_q <= !second_number_q;
  end

  block_sender sender (
      .clk_i,
      .tick_1khz_i,
      .synchronous_i(framing_i.synchronous),
      .ebcdic_i(framing_i.ebcdic),
      .unchecked_i(framing_i.unchecked),
      .sends_address_i(framing_i.sends_address),
      .sends_poll_char_i(framing_i.sends_poll_char),
      .sends_number_i(framing_i.sends_number),
      .sends_unit_i(framing_i.sends_unit),
      .sends_device_i(framing_i.sends_device),
      .eot_for_check_i(framing_i.eot_for_check),
      .idle_syns_i(framing_i.idle_syns),
      .station_i,
      .second_number_i(second_number_q),
      .run_i(run),
      .reply_i(running_reply),
      .done_o(done),
      .demand_o,
      .text_i,
      .valid_o(offer_o.valid),
      .code_o(offer_o.code),
      .no_parity_o(offer_o.no_parity),
      .more_o(offer_o.more),
      .ready_i(grant_i.ready)
  );

  assign offer_o.hold_chain = hold_chain_i;
  assign offer_o.hang_up    = hang_up_i || disconnect_sent;

  assign status_o.receive  = readiness_i.receive;
  assign status_o.transmit = readiness_i.transmit;
  assign status_o.sending  = sending;

  assign events_o.refused       = action_i.refused || text_refused;
  assign events_o.enter_receive = action_i.enter_receive || text_enters_receive;
  assign events_o.delivered     = delivered;
  assign events_o.alarm         = action_i.refused || text_refused || action_i.enter_receive;
  assign events_o.sending       = sending;
  assign events_o.fetching      = run && !offer_o.valid;

  logic unused_turning;
  assign unused_turning = grant_i.turning;

`ifdef BLOCKTERM_ASSERTIONS
  // The family's link gives rules that agree with each other.
  `ASSERT(SohHasOneMeaning,
          $onehot({framing_i.soh_heads, framing_i.soh_opens, framing_i.soh_abandons}))
  `ASSERT(PollCharOnlyInPlainHeading,
          !framing_i.sends_poll_char || (framing_i.sends_address && !framing_i.sends_number))
  // Nothing is offered unless the line was asked for and granted.
  `ASSERT(OfferedOnlyWithGrant, !offer_o.valid || $past(offer_o.request && grant_i.granted))
  // An offer holds until the line port is ready, unless the reply is cut short.
  `ASSERT(OfferHeldUntilReady,
          !(run && $past(offer_o.valid && !grant_i.ready))
          || (offer_o.valid && ($stable(offer_o.code) || !$stable(framing_i.ebcdic))))
  // The sender takes a character only after it was on offer, in a text that was wanted.
  `ASSERT(TakenOnlyWhenValid,
          !demand_o.taken || $past(demand_o.wanted && text_i.valid && !text_i.last))
`endif
endmodule
