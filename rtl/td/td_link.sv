// The line procedures between the line port and the editor. The options choose one of those that
// PROCEDURES includes; the others stay in reset.
module td_link #(
    parameter logic [3:0] PROCEDURES = 4'b1111  // one bit for each link_pkg::procedure_e
) (
    input logic clk_i,
    input logic rst_i,
    input logic tick_3khz_i,
    input logic tick_1khz_i,
    input link_pkg::options_t options_i,

    // Line port
    input  line_pkg::received_t received_i,
    output logic                hunt_o,
    output line_pkg::offer_t    offer_o,
    input  line_pkg::grant_t    grant_i,

    // Modes
    input  link_pkg::modes_t  modes_i,
    output link_pkg::events_t events_o,
    input  logic              editor_idle_i,  // a reply waits until its message has been acted on

    // Received text
    output link_pkg::intake_t intake_o,
    input  logic              room_i,

    // Outgoing text
    output link_pkg::demand_t demand_o,
    input  link_pkg::text_t   text_i
);
  logic granted_i, tx_ready_i, tx_busy_i, unused_turning, chain_wants_line_i;
  logic receive_i, transmit_i, occupied_i, xmt_key_i, local_key_i;
  logic refused_o, enter_receive_o, delivered_o, alarm_o, taking_o, lost_o, sending_o;
  assign {granted_i, tx_ready_i, tx_busy_i, unused_turning, chain_wants_line_i} = grant_i;
  assign {receive_i, transmit_i, occupied_i, xmt_key_i, local_key_i} = modes_i;
  assign events_o = {refused_o, enter_receive_o, delivered_o, alarm_o, taking_o, lost_o, sending_o};

  link_pkg::event_e line_event;
  link_pkg::claim_e claim, multipoint_claim, point_claim, ibm2260_claim, ibm3270_claim;
  link_pkg::action_t action, multipoint_action, point_action, ibm2260_action, ibm3270_action;
  link_pkg::status_t status;
  logic [6:0] char, poll_char;
  logic [3:0] chosen, running_reply;
  logic [2:0] awaiting;
  logic wakeable, is_address, headed, overheard, withdrawn, run, done, second_number_q;
  logic text_refused, text_enters_receive, peer_hung_up, hung_up;

  assign wakeable = !transmit_i && !occupied_i;
  assign poll_char = options_i.optional_poll ? 7'("{") : 7'("p");
  assign chosen = rst_i || options_i.monitor ? '0 : PROCEDURES & (4'b1 << options_i.procedure);

  block_receiver receiver (
      .clk_i,
      .rst_i,
      .procedure_i(options_i.procedure),
      .synchronous_i(options_i.synchronous),
      .ebcdic_i(options_i.ebcdic),
      .unchecked_i(1'b0),
      .address1_i(options_i.address1),
      .address2_i(options_i.address2),
      .device_i(options_i.group_select),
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
      .monitor_i(options_i.monitor && !occupied_i),
      .receive_i,
      .wakeable_i(wakeable),
      .local_key_i,
      .refused_o(text_refused),
      .enter_receive_o(text_enters_receive),
      .taking_o,
      .lost_o,
      .accepted_o(status.accepted),
      .cancelled_o(status.cancelled),
      .room_for_two_i(room_i),
      .write_o(intake_o.write),
      .write_data_o(intake_o.data)
  );

  assign status.receive  = receive_i;
  assign status.transmit = transmit_i;
  assign status.sending  = sending_o;

  multipoint multipoint (
      .clk_i,
      .rst_i(!chosen[link_pkg::MULTIPOINT]),
      .address1_i(options_i.address1),
      .address2_i(options_i.address2),
      .group_select_i(options_i.group_select),
      .group_poll1_i(options_i.group_poll1),
      .group_poll2_i(options_i.group_poll2),
      .poll_char_i(poll_char),
      .event_i(line_event),
      .char_i(char),
      .is_address_i(is_address),
      .overheard_i(overheard),
      .wakeable_i(wakeable),
      .status_i(status),
      .claim_o(multipoint_claim),
      .action_o(multipoint_action),
      .awaiting_o(awaiting[0])
  );

  point_to_point point_to_point (
      .clk_i,
      .rst_i(!chosen[link_pkg::POINT_TO_POINT]),
      .switched_i(options_i.switched),
      .event_i(line_event),
      .char_i(char),
      .status_i(status),
      .xmt_key_i,
      .local_key_i,
      .claim_o(point_claim),
      .action_o(point_action),
      .hang_up_o(peer_hung_up)
  );

  ibm2260 ibm2260 (
      .clk_i,
      .rst_i(!chosen[link_pkg::IBM_2260]),
      .address1_i(options_i.address1),
      .address2_i(options_i.address2),
      .event_i(line_event),
      .char_i(char),
      .is_address_i(is_address),
      .overheard_i(overheard),
      .wakeable_i(wakeable),
      .status_i(status),
      .claim_o(ibm2260_claim),
      .action_o(ibm2260_action),
      .awaiting_o(awaiting[1])
  );

  ibm3270 ibm3270 (
      .clk_i,
      .rst_i(!chosen[link_pkg::IBM_3270]),
      .ebcdic_i(options_i.ebcdic),
      .poll_address_i(options_i.address2),
      .select_address_i(options_i.address1),
      .device_address_i(options_i.group_select),
      .event_i(line_event),
      .char_i(char),
      .line_code_i(received_i.code),
      .is_address_i(is_address),
      .overheard_i(overheard),
      .withdrawn_i(withdrawn),
      .wakeable_i(wakeable),
      .status_i(status),
      .claim_o(ibm3270_claim),
      .action_o(ibm3270_action),
      .awaiting_o(awaiting[2])
  );

  assign action = multipoint_action | point_action | ibm2260_action | ibm3270_action;
  // No always block reads options_i: the simulator would then pack the struct in every cycle.
  assign claim = options_i.procedure == link_pkg::MULTIPOINT ? multipoint_claim
      : options_i.procedure == link_pkg::POINT_TO_POINT ? point_claim
      : options_i.procedure == link_pkg::IBM_2260 ? ibm2260_claim : ibm3270_claim;

  assign refused_o = action.refused || text_refused;
  assign enter_receive_o = action.enter_receive || text_enters_receive;
  assign alarm_o = refused_o || action.enter_receive;
  assign delivered_o = action.delivered;
  assign hunt_o = options_i.procedure == link_pkg::IBM_3270 && line_event == link_pkg::CONTROL
      && char == ascii_pkg::EOT;

  always_ff @(posedge clk_i) begin
    if (rst_i) second_number_q <= 1'b0;
    else if (delivered_o) second_number_q <= !second_number_q;
  end

  line_access access (
      .clk_i,
      .rst_i(rst_i || options_i.monitor),
      .tick_3khz_i,
      .reply_i(action.reply),
      .in_turn_i(action.in_turn),
      .editor_idle_i,
      .transmit_i,
      .sending_o,
      .event_i(line_event),
      .char_i(char),
      .overheard_o(overheard),
      .withdrawn_o(withdrawn),
      .request_o(offer_o.request),
      .granted_i,
      .chain_wants_line_i,
      .tx_busy_i,
      .hang_up_o(hung_up),
      .run_o(run),
      .running_reply_o(running_reply),
      .done_i(done)
  );

  assign offer_o.hold_chain = awaiting != '0 || action.reply != link_pkg::SILENCE || sending_o;
  assign offer_o.hang_up = hung_up || peer_hung_up;

  block_sender sender (
      .clk_i,
      .tick_1khz_i,
      .procedure_i(options_i.procedure),
      .synchronous_i(options_i.synchronous),
      .ebcdic_i(options_i.ebcdic),
      .unchecked_i(1'b0),
      .numbered_i(options_i.numbered),
      .aid_i(options_i.aid),
      .address1_i(options_i.address1),
      .address2_i(options_i.address2),
      .device_i(options_i.group_select),
      .number_i((options_i.letter_numbers ? 7'("@") : 7'("0")) | 7'(second_number_q)),
      .poll_char_i(poll_char),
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
