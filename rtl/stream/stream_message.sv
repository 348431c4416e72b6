// The text of the terminal's message. It belongs to the first monitor in the Send phase, and the
// choice stands while the link is using it.
module stream_message (
    input logic clk_i,
    input logic rst_i,
    input logic sanders_i,
    input logic multiplexor_i,
    input logic [6:0] second_address_i,
    input logic [1:0] halvings_i,

    input logic [15:0] phases_i,
    input logic [39:0] marks_i,
    input logic [3:0]  marks_opened_i,
    input logic [3:0]  formatted_i,
    input logic        conversing_i,

    input  logic       in_use_i,
    output logic [1:0] sender_o,
    output logic       transmit_o,

    input  logic       wanted_i,
    output logic       valid_o,
    output logic [6:0] char_o,
    output logic       end_o,
    input  logic       taken_i,

    output logic       request_o,
    output logic [9:0] address_o,
    input  logic       granted_i,
    input  logic [6:0] word_i
);
  stream_pkg::range_t range;
  logic [6:0] char;
  logic [3:0] phase, sends, fields_only_q;
  logic prefix_q, reported_q, reports, fields_only, selective, valid, in_field, ended, skips;

  assign sends = {phases_i[15], phases_i[11], phases_i[7], phases_i[3]};
  assign phase = phases_i[4*sender_o+:4];
  assign transmit_o = sends[sender_o];
  assign reports = phase >= stream_pkg::SEND_POSITIVE;
  assign fields_only = fields_only_q[sender_o];
  assign selective = sanders_i ? conversing_i : phase == stream_pkg::SEND_SELECTIVE;
  assign range.address = stream_pkg::base_of(sender_o, halvings_i)
      | (selective ? marks_i[10*sender_o+:10] : '0);
  assign range.opened = selective && marks_opened_i[sender_o];
  assign range.stop = selective && !sanders_i ? ascii_pkg::GS : ascii_pkg::ETX;
  assign skips = valid && fields_only && !in_field;

  stream_reader reader (
      .clk_i,
      .run_i(wanted_i && !reports),
      .range_i(range),
      .request_o,
      .address_o,
      .granted_i,
      .word_i,
      .valid_o(valid),
      .char_o(char),
      .in_field_o(in_field),
      .end_o(ended),
      .take_i(skips || (taken_i && !prefix_q))
  );

  assign valid_o = prefix_q || reports || (valid && !skips);
  assign end_o = !prefix_q && (reports ? reported_q : ended);
  assign char_o = prefix_q ? (sanders_i ? second_address_i : ascii_pkg::code("1") + 7'(sender_o))
      : !reports ? char : phase == stream_pkg::SEND_NEGATIVE ? ascii_pkg::NAK : ascii_pkg::ACK;

  always_ff @(posedge clk_i) begin
    if (!wanted_i) {prefix_q, reported_q} <= {sanders_i || multiplexor_i, 1'b0};
    else if (taken_i) {prefix_q, reported_q} <= {1'b0, !prefix_q};
    // The format switch does not change a message that is waiting.
    fields_only_q <= (sends & fields_only_q) | (~sends & formatted_i);
    if (rst_i) sender_o <= '0;
    else if (!in_use_i && sends != '0) sender_o <= sends[0] ? 2'd0 : sends[1] ? 2'd1 : sends[2] ? 2'd2 : 2'd3;
  end
endmodule
