// The link of the B9351 and the Sanders 620: link_core, and the procedure that the options choose.
// The others stay in reset. It takes a message in any phase.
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
    input  logic                   transmit_i,
    input  stream_pkg::line_keys_t keys_i,
    output link_pkg::events_t      events_o,
    output logic                   message_in_use_o,  // a reply is under way, or not yet answered
    input  logic                   editor_idle_i,

    // Received text
    output link_pkg::intake_t intake_o,
    input  logic              room_i,

    // Outgoing text
    output link_pkg::demand_t demand_o,
    input  link_pkg::text_t   text_i
);
  // No always block reads options_i: the simulator would then pack the struct in every cycle.
  logic is_multipoint, is_switched, is_point_to_point, is_multiplexor, is_sanders, responds;
  assign is_multipoint     = options_i.procedure == stream_pkg::MULTIPOINT;
  assign is_switched       = options_i.procedure == stream_pkg::SWITCHED;
  assign is_point_to_point = options_i.procedure == stream_pkg::POINT_TO_POINT || is_switched;
  assign is_multiplexor    = options_i.procedure == stream_pkg::MULTIPLEXOR;
  assign is_sanders        = !is_multipoint && !is_point_to_point && !is_multiplexor;
  assign responds = options_i.procedure != stream_pkg::NON_RESPONSE && !options_i.omits_check;

  link_pkg::framing_t framing;
  assign framing.synchronous      = options_i.synchronous;
  assign framing.ebcdic           = 1'b0;
  assign framing.unchecked        = !responds;
  assign framing.addressed        = !is_point_to_point;
  assign framing.doubled_address  = 1'b0;
  assign framing.soh_heads        = !is_sanders;
  assign framing.soh_opens        = 1'b0;
  assign framing.soh_abandons     = is_sanders;
  assign framing.enq_abandons     = is_point_to_point;
  assign framing.dle_stx_abandons = 1'b0;
  assign framing.split_texts      = 1'b0;
  assign framing.hides_openers    = 1'b0;
  assign framing.sends_address    = is_multipoint || is_multiplexor;
  assign framing.sends_poll_char  = is_multiplexor;
  assign framing.sends_number     = (is_multipoint || is_point_to_point) && options_i.numbered;
  assign framing.sends_unit       = is_sanders;
  assign framing.sends_device     = 1'b0;
  assign framing.eot_for_check    = is_sanders;
  assign framing.idle_syns        = 1'b0;

  link_pkg::station_t station;
  assign station.address1       = options_i.address1;
  assign station.address2       = options_i.address2;
  assign station.unit           = options_i.address1;
  assign station.device         = '0;
  assign station.aid            = '0;
  assign station.poll_char      = link_pkg::POLL_CHAR;
  assign station.letter_numbers = options_i.letter_numbers;

  link_pkg::readiness_t readiness;
  assign readiness.receive     = 1'b1;
  assign readiness.may_receive = 1'b1;
  assign readiness.transmit    = transmit_i;
  assign readiness.cancel      = keys_i.break_text || keys_i.disconnect;
  assign readiness.editor_idle = editor_idle_i;

  // Between link_core and the procedures
  link_pkg::event_e  line_event;
  logic [6:0]        char;
  logic              is_address;
  logic              overheard;
  logic              unused_withdrawn;
  link_pkg::status_t status;
  link_pkg::claim_e  claim;
  link_pkg::action_t action;
  logic              hang_up;

  link_core link_core (
      .clk_i,
      .rst_i,
      .tick_3khz_i,
      .tick_1khz_i,
      .framing_i(framing),
      .station_i(station),
      .silent_i(1'b0),
      .take_all_i(1'b0),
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
      .withdrawn_o(unused_withdrawn),
      .status_o(status),
      .claim_i(claim),
      .action_i(action),
      .hold_chain_i(1'b0),
      .hang_up_i(hang_up)
  );

  link_pkg::claim_e multipoint_claim, point_claim;
  link_pkg::action_t multipoint_action, point_action, multiplexor_action, sanders_action;
  logic multiplexor_claims, sanders_claims;
  logic multipoint_awaiting, multiplexor_awaiting;

  logic multipoint_rst;
  assign multipoint_rst = rst_i || !is_multipoint;

  multipoint multipoint (
      .clk_i,
      .rst_i(multipoint_rst),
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

  logic point_to_point_rst;
  assign point_to_point_rst = rst_i || !is_point_to_point;

  point_to_point point_to_point (
      .clk_i,
      .rst_i(point_to_point_rst),
      .switched_i(is_switched),
      .event_i(line_event),
      .char_i(char),
      .status_i(status),
      .xmt_key_i(keys_i.xmt),
      .disconnect_key_i(keys_i.disconnect),
      .claim_o(point_claim),
      .action_o(point_action),
      .hang_up_o(hang_up)
  );

  logic multiplexor_rst;
  assign multiplexor_rst = rst_i || !is_multiplexor;

  multiplexor multiplexor (
      .clk_i,
      .rst_i(multiplexor_rst),
      .address1_i(options_i.address1),
      .address2_i(options_i.address2),
      .event_i(line_event),
      .char_i(char),
      .transmit_i,
      .sending_i(status.sending),
      .accepted_i(status.accepted),
      .cancelled_i(status.cancelled),
      .claims_o(multiplexor_claims),
      .action_o(multiplexor_action),
      .awaiting_o(multiplexor_awaiting)
  );

  logic sanders_rst;
  assign sanders_rst = rst_i || !is_sanders;

  sanders_procedure sanders_procedure (
      .clk_i,
      .rst_i(sanders_rst),
      .address1_i(options_i.address1),
      .address2_i(options_i.address2),
      .responds_i(responds),
      .contention_i(options_i.contention),
      .event_i(line_event),
      .char_i(char),
      .transmit_i,
      .sending_i(status.sending),
      .accepted_i(status.accepted),
      .cancelled_i(status.cancelled),
      .xmt_key_i(keys_i.xmt),
      .claims_o(sanders_claims),
      .action_o(sanders_action)
  );

  assign claim = multiplexor_claims || sanders_claims ? link_pkg::OURS
      : is_point_to_point ? point_claim : multipoint_claim;
  assign message_in_use_o = status.sending || multipoint_awaiting || multiplexor_awaiting;

  // The ENQ key's request waits for a silence, and then joins the procedure's action.
  link_pkg::action_t procedure_action;
  logic enquiring_q;
  logic enquires;
  assign procedure_action = multipoint_action | point_action | multiplexor_action | sanders_action;
  assign enquires = enquiring_q && !status.sending && procedure_action.reply == link_pkg::SILENCE;

  always_comb begin
    action = procedure_action;
    if (enquires) begin
      action.reply = is_point_to_point ? link_pkg::SEND_ENQ : link_pkg::SEND_POLL_REQUEST;
    end
  end

  always_ff @(posedge clk_i) begin
    if (rst_i) enquiring_q <= 1'b0;
    else enquiring_q <= keys_i.enquire || (enquiring_q && !enquires);
  end

  // A data set shows the end of a call by dropping DSR. Where a cable holds that on, the host's
  // next bid or answer shows a new one.
  always_ff @(posedge clk_i) begin
    if (line_event == link_pkg::CONTROL
        && (char == ascii_pkg::ENQ || char == ascii_pkg::ACK || char == ascii_pkg::NAK)) begin
      disconnected_o <= 1'b0;
    end
    if (offer_o.hang_up) disconnected_o <= 1'b1;
    if (rst_i || !dsr_i) disconnected_o <= 1'b0;
  end

`ifdef BLOCKTERM_ASSERTIONS
  // The actions can be joined by OR, even while the options change.
  `ASSERT(OneProcedureActs, $onehot0({multipoint_action != '0, point_action != '0,
                                      multiplexor_action != '0, sanders_action != '0}))
  // A text is claimed by one procedure at most.
  `ASSERT(OneProcedureClaims, $onehot0({multipoint_claim != link_pkg::NOT_OURS,
                                        point_claim != link_pkg::NOT_OURS,
                                        multiplexor_claims, sanders_claims}))
`endif
endmodule
