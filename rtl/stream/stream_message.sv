// The text of the terminal's message: perhaps a prefix, then a range of the memory or a report of
// one character. It belongs to the first monitor in the Send phase.
module stream_message (
    input logic       clk_i,
    input logic       rst_i,
    input logic       sanders_i,      // the prefix is the second address
    input logic       multiplexor_i,  // the prefix is the monitor's number
    input logic [6:0] address2_i,
    input logic [1:0] monitor_bits_i,

    // Control
    input  stream_pkg::call_t call_i,
    output logic [1:0]        monitor_o,

    // As on stream_editor
    input logic [39:0] marks_i,
    input logic [3:0]  marks_in_field_i,
    input logic [3:0]  formatted_i,
    input logic        conversing_i,

    // Link
    output logic              transmit_o,  // there is a message
    input  logic              in_use_i,    // it is being sent, or awaits its answer
    output link_pkg::text_t   text_o,
    input  link_pkg::demand_t demand_i,

    // Memory
    output stream_pkg::read_t read_o,
    input  logic              granted_i,
    input  logic [6:0]        word_i
);
  stream_pkg::range_t range;
  stream_pkg::item_t item;
  logic [9:0] mark;
  logic [6:0] prefix, report;
  logic [3:0] sending;        // a bit for each monitor
  logic [3:0] fields_only_q;  // the same: it had a format as it entered Send
  logic prefix_due_q, report_sent_q;
  logic is_report, from_mark, skips_item, run_reader, take_item;

  assign sending = call_i.monitors;
  assign transmit_o = sending[monitor_o];
  assign is_report = stream_pkg::is_report(call_i.phase);

  assign mark = marks_i[stream_pkg::AddressBits*monitor_o+:stream_pkg::AddressBits];
  assign from_mark = sanders_i ? conversing_i : call_i.phase == stream_pkg::SEND_SELECTIVE;
  assign range.address = stream_pkg::base_of(monitor_o, monitor_bits_i) | (from_mark ? mark : '0);
  assign range.field_open = from_mark && marks_in_field_i[monitor_o];
  assign range.stop = from_mark && !sanders_i ? ascii_pkg::GS : ascii_pkg::ETX;

  assign run_reader = demand_i.wanted && !is_report;
  assign skips_item = item.valid && fields_only_q[monitor_o] && !item.in_field;
  assign take_item = skips_item || (demand_i.taken && !prefix_due_q);

  stream_reader reader (
      .clk_i,
      .run_i(run_reader),
      .range_i(range),
      .item_o(item),
      .take_i(take_item),
      .read_o,
      .granted_i,
      .word_i
  );

  assign prefix = sanders_i ? address2_i : ascii_pkg::code("1") + 7'(monitor_o);
  assign report = call_i.phase == stream_pkg::SEND_NEGATIVE ? ascii_pkg::NAK : ascii_pkg::ACK;

  assign text_o.valid = prefix_due_q || is_report || (item.valid && !skips_item);
  assign text_o.last = !prefix_due_q && (is_report ? report_sent_q : item.last);
  assign text_o.code = prefix_due_q ? prefix : is_report ? report : item.code;

  always_ff @(posedge clk_i) begin
    if (!demand_i.wanted) begin
      prefix_due_q  <= sanders_i || multiplexor_i;
      report_sent_q <= 1'b0;
    end else if (demand_i.taken) begin
      prefix_due_q  <= 1'b0;
      report_sent_q <= !prefix_due_q;
    end

    // The format switch does not change a message that is waiting.
    fields_only_q <= (sending & fields_only_q) | (~sending & formatted_i);

    if (rst_i) monitor_o <= '0;
    else if (!in_use_i && sending != '0) monitor_o <= stream_pkg::first_of(sending);
  end

`ifdef BLOCKTERM_ASSERTIONS
  // The link takes a character only while one is on offer.
  `ASSERT(TakenOnlyWhenValid, !demand_i.taken || (text_o.valid && !text_o.last))
  // The choice of monitor stands while the link is using its message.
  `ASSERT(MonitorHeldInUse, $past(rst_i || !in_use_i) || $stable(monitor_o))
`endif
endmodule
