// The line procedures of the B9351 and the Sanders 620, between the line port and the text queue.
// Unlike the TD820's link it takes a message in any phase.
module stream_link (
    input logic clk_i,
    input logic rst_i,
    input logic tick_3khz_i,
    input logic tick_1khz_i,

    input stream_pkg::link_options_t options_i,

    // Line port
    input  line_pkg::received_t received_i,
    output line_pkg::offer_t    offer_o,
    input  line_pkg::grant_t    grant_i,
    input  logic                dsr_i,
    output logic                disconnected_o,  // a switched line, with no new call yet

    // Keys and phases
    input  logic                  transmit_i,
    input  stream_pkg::line_keys_t keys_i,
    output link_pkg::events_t     events_o,
    output logic                  message_in_use_o,
    input  logic                  editor_idle_i,

    // Received text
    output link_pkg::intake_t intake_o,
    input  logic              room_i,

    // Outgoing text
    output link_pkg::demand_t demand_o,
    input  link_pkg::text_t   text_i
);
  logic [6:0] address1_i, address2_i, group_select_i, group_poll1_i, group_poll2_i;
  logic [2:0] procedure_i;
  logic synchronous_i, contention_i, omits_check_i, numbered_i, letter_numbers_i;
  logic granted_i, tx_ready_i, tx_busy_i, unused_turning, chain_wants_line_i;
  logic xmt_key_i, enquire_key_i, break_key_i, disconnect_key_i, delivered_o, lost_o, sending_o;
  assign {procedure_i, synchronous_i, contention_i, omits_check_i, numbered_i, letter_numbers_i,
      address1_i, address2_i, group_select_i, group_poll1_i, group_poll2_i} = options_i;
  assign {granted_i, tx_ready_i, tx_busy_i, unused_turning, chain_wants_line_i} = grant_i;
  assign {xmt_key_i, enquire_key_i, break_key_i, disconnect_key_i} = keys_i;
  assign events_o = {2'b00, delivered_o, 2'b00, lost_o, sending_o};

  localparam logic [6:0] Poll = 7'h70;

  link_pkg::event_e line_event;
  link_pkg::claim_e claim, multipoint_claim, point_claim;
  link_pkg::action_t action, multipoint_action, point_action, multiplexor_action, sanders_action;
  link_pkg::status_t status;
  logic [6:0] char;
  logic [3:0] reply, running_reply;
  logic [1:0] framing, awaiting;
  logic sanders, multiplexed, point, unchecked, multiplexor_claims, sanders_claims, heads_frame;
  logic is_address;
  logic headed, overheard, run, done, second_number_q, enquiring_q, peer_hung_up, hung_up;
  logic [5:0] unused_signals;

  assign sanders = procedure_i[2];
  assign multiplexed = procedure_i == stream_pkg::MULTIPLEXOR;
  assign point = procedure_i == stream_pkg::POINT_TO_POINT || procedure_i == stream_pkg::SWITCHED;
  assign unchecked = omits_check_i || procedure_i == stream_pkg::NON_RESPONSE;
  assign framing = sanders ? link_pkg::IBM_2260 : point ? link_pkg::POINT_TO_POINT
      : link_pkg::MULTIPOINT;

  block_receiver receiver (
      .clk_i,
      .rst_i,
      .procedure_i(framing),
      .synchronous_i,
      .ebcdic_i(1'b0),
      .unchecked_i(unchecked),
      .address1_i,
      .address2_i,
      .device_i('0),
      .received_i,
      .event_o(line_event),
      .char_o(char),
      .is_address_o(is_address),
      .headed_o(headed)
  );

  text_intake intake (
      .clk_i,
      .rst_i,
      .event_i(line_event),
      .char_i(char),
      .headed_i(headed),
      .claim_i(claim),
      .monitor_i(1'b0),
      .receive_i(1'b1),
      .wakeable_i(1'b1),
      .local_key_i(break_key_i || disconnect_key_i),
      .refused_o(unused_signals[0]),
      .enter_receive_o(unused_signals[1]),
      .taking_o(unused_signals[3]),
      .lost_o,
      .accepted_o(status.accepted),
      .cancelled_o(status.cancelled),
      .room_for_two_i(room_i),
      .write_o(intake_o.write),
      .write_data_o(intake_o.data)
  );

  assign {status.receive, status.transmit, status.sending} = {1'b1, transmit_i, sending_o};

  multipoint multipoint (
      .clk_i,
      .rst_i(rst_i || procedure_i != stream_pkg::MULTIPOINT),
      .address1_i,
      .address2_i,
      .group_select_i,
      .group_poll1_i,
      .group_poll2_i,
      .poll_char_i(Poll),
      .event_i(line_event),
      .char_i(char),
      .is_address_i(is_address),
      .overheard_i(overheard),
      .wakeable_i(1'b1),
      .status_i(status),
      .claim_o(multipoint_claim),
      .action_o(multipoint_action),
      .awaiting_o(awaiting[0])
  );

  point_to_point point_to_point (
      .clk_i,
      .rst_i(rst_i || !point),
      .switched_i(procedure_i == stream_pkg::SWITCHED),
      .event_i(line_event),
      .char_i(char),
      .status_i(status),
      .xmt_key_i,
      .local_key_i(disconnect_key_i),
      .claim_o(point_claim),
      .action_o(point_action),
      .hang_up_o(peer_hung_up)
  );

  multiplexor multiplexor (
      .clk_i,
      .rst_i(rst_i || !multiplexed),
      .address1_i,
      .address2_i,
      .event_i(line_event),
      .char_i(char),
      .transmit_i,
      .sending_i(sending_o),
      .accepted_i(status.accepted),
      .cancelled_i(status.cancelled),
      .claims_o(multiplexor_claims),
      .action_o(multiplexor_action),
      .awaiting_o(awaiting[1])
  );

  sanders_procedure sanders_procedure (
      .clk_i,
      .rst_i(rst_i || !sanders),
      .address1_i,
      .address2_i,
      .responds_i(!unchecked),
      .contention_i,
      .event_i(line_event),
      .char_i(char),
      .transmit_i,
      .sending_i(sending_o),
      .accepted_i(status.accepted),
      .cancelled_i(status.cancelled),
      .xmt_key_i,
      .claims_o(sanders_claims),
      .action_o(sanders_action)
  );

  assign action = multipoint_action | point_action | multiplexor_action | sanders_action;
  assign unused_signals[5:4] = {action.refused, action.enter_receive};
  assign claim = multiplexor_claims || sanders_claims ? link_pkg::OURS
      : point ? point_claim : multipoint_claim;
  assign delivered_o = action.delivered;
  assign message_in_use_o = awaiting != '0 || sending_o;

  // The ENQ key's request waits for a silence.
  always_comb begin
    reply = action.reply;
    if (enquiring_q && !sending_o && reply == link_pkg::SILENCE) begin
      reply = point ? link_pkg::SEND_ENQ : link_pkg::SEND_POLL_REQUEST;
    end
  end

  always_ff @(posedge clk_i) begin
    if (delivered_o) second_number_q <= !second_number_q;
    enquiring_q <= enquire_key_i || (enquiring_q && reply == action.reply);
    if (rst_i) {second_number_q, enquiring_q} <= '0;
  end

  line_access access (
      .clk_i,
      .rst_i,
      .tick_3khz_i,
      .reply_i(reply),
      .in_turn_i(action.in_turn),
      .editor_idle_i,
      .transmit_i,
      .sending_o,
      .event_i(line_event),
      .char_i(char),
      .overheard_o(overheard),
      .withdrawn_o(unused_signals[2]),
      .request_o(offer_o.request),
      .granted_i,
      .chain_wants_line_i,
      .tx_busy_i,
      .hang_up_o(hung_up),
      .run_o(run),
      .running_reply_o(running_reply),
      .done_i(done)
  );

  assign offer_o.hold_chain = 1'b0;
  assign offer_o.hang_up = hung_up || peer_hung_up;

  // A data set shows the end of a call by dropping DSR. Where a cable holds that on, the host's next
  // bid or answer shows a new one.
  always_ff @(posedge clk_i) begin
    if (line_event == link_pkg::CONTROL
        && (char == ascii_pkg::ENQ || char == ascii_pkg::ACK || char == ascii_pkg::NAK)) begin
      disconnected_o <= 1'b0;
    end
    if (offer_o.hang_up) disconnected_o <= 1'b1;
    if (rst_i || !dsr_i) disconnected_o <= 1'b0;
  end

  // A multiplexor's heading has the shape of a numbered multipoint one, and the Sanders message that
  // of a 2260's.
  assign heads_frame = multiplexed && running_reply == link_pkg::MESSAGE;

  block_sender sender (
      .clk_i,
      .tick_1khz_i,
      .procedure_i(framing),
      .synchronous_i,
      .ebcdic_i(1'b0),
      .unchecked_i(unchecked),
      .numbered_i(numbered_i || multiplexed),
      .aid_i(21'd0),
      .address1_i,
      .address2_i(heads_frame ? Poll : sanders ? address1_i : address2_i),
      .device_i('0),
      .number_i(multiplexed ? address2_i : ascii_pkg::code(letter_numbers_i ? "@" : "0") | 7'(second_number_q)),
      .poll_char_i(Poll),
      .run_i(run),
      .reply_i(running_reply),
      .done_o(done),
      .text_wanted_o(demand_o.wanted),
      .text_valid_i(text_i.valid),
      .text_i(text_i.code),
      .text_end_i(text_i.last),
      .text_taken_o(demand_o.taken),
      .valid_o(offer_o.valid),
      .code_o(offer_o.code),
      .no_parity_o(offer_o.no_parity),
      .more_o(offer_o.more),
      .ready_i(tx_ready_i)
  );
endmodule
