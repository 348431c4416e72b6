// A block check, and the block receiver ahead of the four procedures at address 1A. Events, claims
// and replies come out by name.
module link_blocks (
    input logic clk_i,
    input logic rst_i,

    input logic       valid_i,
    input logic [7:0] code_i,

    // Block check
    input  logic        crc_i,
    input  logic        clear_i,
    output logic [15:0] sum_o,

    // Block receiver
    input  logic [1:0] procedure_i,
    input  logic       synchronous_i,
    input  logic       ebcdic_i,
    input  logic       damaged_i,
    input  logic       after_pause_i,
    output string      event_o,
    output logic [6:0] char_o,
    output logic       headed_o,

    // The chosen procedure
    input  logic  switched_i,
    input  logic  receive_i,
    input  logic  transmit_i,
    input  logic  accepted_i,
    input  logic  xmt_key_i,
    input  logic  local_key_i,
    output string claim_o,
    output string reply_o,
    output logic  in_turn_o,
    output logic  refused_o,
    output logic  enter_receive_o,
    output logic  delivered_o,
    output logic  awaiting_o,
    output logic  hang_up_o
);
  block_check block_check (.*);

  line_pkg::received_t received;
  link_pkg::event_e event_i;
  assign received = '{
      valid: valid_i, damaged: damaged_i, pad: code_i == '1, after_pause: after_pause_i, code: code_i
  };

  link_pkg::status_t status_i;
  logic [6:0] char_i, address1_i, address2_i;
  logic is_address_i, overheard_i, may_receive_i;

  logic is_point_to_point, is_2260, is_3270;
  assign is_point_to_point = procedure_i == link_pkg::POINT_TO_POINT;
  assign is_2260 = procedure_i == link_pkg::IBM_2260;
  assign is_3270 = procedure_i == link_pkg::IBM_3270;

  block_receiver receiver (
      .unchecked_i(1'b0),
      .addressed_i(!is_point_to_point),
      .doubled_address_i(is_3270),
      .soh_heads_i(!is_2260 && !is_3270),
      .soh_opens_i(is_3270),
      .soh_abandons_i(is_2260),
      .enq_abandons_i(is_point_to_point || is_3270),
      .dle_stx_abandons_i(is_3270),
      .split_texts_i(is_3270),
      .hides_openers_i(is_3270),
      .device_i(7'("D")),
      .received_i(received),
      .event_o(event_i),
      .is_address_o(is_address_i),
      .*
  );

  assign may_receive_i = !transmit_i;
  assign status_i = '{receive: receive_i, transmit: transmit_i, accepted: accepted_i, default: 1'b0};
  assign char_i = char_o;
  assign address1_i = 7'("1");
  assign address2_i = 7'("A");
  assign overheard_i = 1'b0;

  link_pkg::claim_e claims[4];
  link_pkg::action_t actions[4];
  logic [3:0] awaiting;
  assign awaiting[link_pkg::POINT_TO_POINT] = 1'b0;

  multipoint multipoint (
      .poll_char_i(link_pkg::POLL_CHAR),
      .group_select_i(7'("g")),
      .group_poll1_i(7'("G")),
      .group_poll2_i(7'("P")),
      .claim_o(claims[link_pkg::MULTIPOINT]),
      .action_o(actions[link_pkg::MULTIPOINT]),
      .awaiting_o(awaiting[link_pkg::MULTIPOINT]),
      .*
  );

  point_to_point point_to_point (
      .disconnect_key_i(local_key_i),
      .claim_o(claims[link_pkg::POINT_TO_POINT]),
      .action_o(actions[link_pkg::POINT_TO_POINT]),
      .*
  );

  ibm2260 ibm2260 (
      .claim_o(claims[link_pkg::IBM_2260]),
      .action_o(actions[link_pkg::IBM_2260]),
      .awaiting_o(awaiting[link_pkg::IBM_2260]),
      .*
  );

  ibm3270 ibm3270 (
      .poll_address_i(7'("P")),
      .select_address_i(7'("S")),
      .device_address_i(7'("D")),
      .line_code_i(code_i),
      .withdrawn_i(1'b0),
      .claim_o(claims[link_pkg::IBM_3270]),
      .action_o(actions[link_pkg::IBM_3270]),
      .awaiting_o(awaiting[link_pkg::IBM_3270]),
      .*
  );

  link_pkg::action_t action;
  link_pkg::claim_e claim;
  link_pkg::reply_e reply;
  assign action = actions[procedure_i];
  assign claim = claims[procedure_i];
  assign reply = action.reply;
  assign event_o = event_i.name();
  assign claim_o = claim.name();
  assign reply_o = reply.name();
  assign in_turn_o = action.in_turn;
  assign refused_o = action.refused;
  assign enter_receive_o = action.enter_receive;
  assign delivered_o = action.delivered;
  assign awaiting_o = awaiting[procedure_i];
endmodule
