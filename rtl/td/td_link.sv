// The TD series' link: link_core, and the procedure that the options choose among those that
// PROCEDURES includes. The others stay in reset.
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
    output logic                hunt_o,  // one cycle: look for SYNs again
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
  // No always block reads options_i: the simulator would then pack the struct in every cycle.
  logic is_multipoint, is_point_to_point, is_2260, is_3270, is_burroughs;
  assign is_multipoint     = options_i.procedure == link_pkg::MULTIPOINT;
  assign is_point_to_point = options_i.procedure == link_pkg::POINT_TO_POINT;
  assign is_2260           = options_i.procedure == link_pkg::IBM_2260;
  assign is_3270           = options_i.procedure == link_pkg::IBM_3270;
  assign is_burroughs      = is_multipoint || is_point_to_point;

  link_pkg::framing_t framing;
  assign framing.synchronous      = options_i.synchronous;
  assign framing.ebcdic           = options_i.ebcdic;
  assign framing.unchecked        = 1'b0;
  assign framing.addressed        = !is_point_to_point;
  assign framing.doubled_address  = is_3270;
  assign framing.soh_heads        = is_burroughs;
  assign framing.soh_opens        = is_3270;
  assign framing.soh_abandons     = is_2260;
  assign framing.enq_abandons     = is_point_to_point || is_3270;
  assign framing.dle_stx_abandons = is_3270;
  assign framing.split_texts      = is_3270;
  assign framing.hides_openers    = is_3270;
  assign framing.sends_address    = is_multipoint;
  assign framing.sends_poll_char  = 1'b0;
  assign framing.sends_number     = is_burroughs && options_i.numbered;
  assign framing.sends_unit       = is_2260 || is_3270;
  assign framing.sends_device     = is_3270;
  assign framing.eot_for_check    = 1'b0;
  assign framing.idle_syns        = is_3270;

  link_pkg::station_t station;
  assign station.address1       = options_i.address1;
  assign station.address2       = options_i.address2;
  assign station.unit           = options_i.address2;
  assign station.device         = options_i.group_select;
  assign station.aid            = options_i.aid;
  assign station.poll_char      = options_i.optional_poll ? link_pkg::OPTIONAL_POLL_CHAR
                                                          : link_pkg::POLL_CHAR;
  assign station.letter_numbers = options_i.letter_numbers;

  link_pkg::readiness_t readiness;
  assign readiness.receive     = modes_i.receive;
  assign readiness.may_receive = !modes_i.transmit && !modes_i.occupied;
  assign readiness.transmit    = modes_i.transmit;
  assign readiness.cancel      = modes_i.local_key;
  assign readiness.editor_idle = editor_idle_i;

  logic take_all;
  assign take_all = options_i.monitor && !modes_i.occupied;

  // Between link_core and the procedures
  link_pkg::event_e  line_event;
  logic [6:0]        char;
  logic              is_address;
  logic              overheard;
  logic              withdrawn;
  link_pkg::status_t status;
  link_pkg::claim_e  claim;
  link_pkg::action_t action;
  logic              hold_chain;
  logic              hang_up;

  link_core link_core (
      .clk_i,
      .rst_i,
      .tick_3khz_i,
      .tick_1khz_i,
      .framing_i(framing),
      .station_i(station),
      .silent_i(options_i.monitor),
      .take_all_i(take_all),
      .received_i,
      .offer_o,
      .grant_i,
      .readiness_i(readiness),
      .events_o,
      .intake_o,
      .room_i,
      .demand_o,
      .text_i,
      .event_o(line_event),
      .char_o(char),
      .is_address_o(is_address),
      .overheard_o(overheard),
      .withdrawn_o(withdrawn),
      .status_o(status),
      .claim_i(claim),
      .action_i(action),
      .hold_chain_i(hold_chain),
      .hang_up_i(hang_up)
  );

  logic [3:0] chosen;  // as PROCEDURES, with at most one bit set
  assign chosen = rst_i || options_i.monitor ? '0 : PROCEDURES & (4'b1 << options_i.procedure);

  link_pkg::claim_e multipoint_claim, point_claim, ibm2260_claim, ibm3270_claim;
  link_pkg::action_t multipoint_action, point_action, ibm2260_action, ibm3270_action;
  logic multipoint_awaiting, ibm2260_awaiting, ibm3270_awaiting;

  multipoint multipoint (
      .clk_i,
      .rst_i(!chosen[link_pkg::MULTIPOINT]),
      .address1_i(options_i.address1),
      .address2_i(options_i.address2),
      .group_select_i(options_i.group_select),
      .group_poll1_i(options_i.group_poll1),
      .group_poll2_i(options_i.group_poll2),
      .poll_char_i(station.poll_char),
      .event_i(line_event),
      .char_i(char),
      .is_address_i(is_address),
      .overheard_i(overheard),
      .status_i(status),
      .may_receive_i(readiness.may_receive),
      .claim_o(multipoint_claim),
      .action_o(multipoint_action),
      .awaiting_o(multipoint_awaiting)
  );

  point_to_point point_to_point (
      .clk_i,
      .rst_i(!chosen[link_pkg::POINT_TO_POINT]),
      .switched_i(options_i.switched),
      .event_i(line_event),
      .char_i(char),
      .status_i(status),
      .xmt_key_i(modes_i.xmt_key),
      .disconnect_key_i(modes_i.local_key),
      .claim_o(point_claim),
      .action_o(point_action),
      .hang_up_o(hang_up)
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
      .status_i(status),
      .may_receive_i(readiness.may_receive),
      .claim_o(ibm2260_claim),
      .action_o(ibm2260_action),
      .awaiting_o(ibm2260_awaiting)
  );

  ibm3270 ibm3270 (
      .clk_i,
      .rst_i(!chosen[link_pkg::IBM_3270]),
      .ebcdic_i(options_i.ebcdic),
      .poll_address_i(options_i.address2),
      .select_address_i(options_i.address1),
      .device_address_i(station.device),
      .line_code_i(received_i.code),
      .event_i(line_event),
      .char_i(char),
      .is_address_i(is_address),
      .overheard_i(overheard),
      .withdrawn_i(withdrawn),
      .status_i(status),
      .may_receive_i(readiness.may_receive),
      .claim_o(ibm3270_claim),
      .action_o(ibm3270_action),
      .awaiting_o(ibm3270_awaiting)
  );

  assign action = multipoint_action | point_action | ibm2260_action | ibm3270_action;
  assign claim = is_multipoint ? multipoint_claim
      : is_point_to_point ? point_claim
      : is_2260 ? ibm2260_claim : ibm3270_claim;

  // The chain is held from the decision to reply until the host has answered a message.
  assign hold_chain = action.reply != link_pkg::SILENCE || status.sending
      || multipoint_awaiting || ibm2260_awaiting || ibm3270_awaiting;

  // In bisync, what follows EOT is a transmission of its own.
  assign hunt_o = is_3270 && line_event == link_pkg::CONTROL && char == ascii_pkg::EOT;

`ifdef BLOCKTERM_ASSERTIONS
  // The actions can be joined by OR, even while the options change.
  `ASSERT(OneProcedureActs, $onehot0({multipoint_action != '0, point_action != '0,
                                      ibm2260_action != '0, ibm3270_action != '0}))
`endif
endmodule
