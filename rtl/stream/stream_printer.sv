// The printer adapter. It serves the monitors in the order that they ask, and turns layout codes into
// spaces, CR and LF. A monitor that leaves its print phase gets no further character, only the end
// of a line that is begun. Without a printer a request ends at once.
module stream_printer #(
    parameter int CLOCK_HZ = 3_146_875
) (
    input logic clk_i,
    input logic rst_i,
    input logic sanders_i,
    input logic fitted_i,
    input logic [2:0] rate_i,  // as in serial_printer
    input logic [1:0] halvings_i,

    input  logic [15:0] phases_i,
    input  logic [39:0] marks_i,
    input  logic [3:0]  formatted_i,
    output logic [1:0]  monitor_o,
    output logic        done_o,
    output logic        busy_o,

    output logic       request_o,
    output logic [9:0] address_o,
    input  logic       granted_i,
    input  logic [6:0] word_i,

    output logic txd_o
);
  typedef enum logic [2:0] {IDLE, LOAD, ITEM, CHARACTER, RETURN, FEED, DRAIN} state_e;
  state_e state_q;
  stream_pkg::range_t range;
  logic [11:0] next;
  logic [6:0] char, char_q, column_q;
  logic [3:0] wants, first_in_line, characters_q;
  logic [2:0] rows_q;
  logic selective, valid, in_field, ended, ready, sending, blank, offers;
  logic line_begun_q, stopped_q, stopped;

  for (genvar i = 0; i < 4; i++) begin : g_monitor
    logic [3:0] ahead_q;  // the monitors that asked before this one
    assign wants[i] = phases_i[4*i+:4] == stream_pkg::PRINT_SELECTIVE
        || phases_i[4*i+:4] == stream_pkg::PRINT_FRAME;
    assign first_in_line[i] = wants[i] && (ahead_q & wants) == '0;
    always_ff @(posedge clk_i) ahead_q <= wants[i] ? ahead_q & wants : wants;
  end

  // Remembered, because the monitor may ask again before the line is ended.
  assign stopped = stopped_q || !wants[monitor_o];
  assign offers = (state_q == CHARACTER && characters_q != '0 && !stopped)
      || (state_q == RETURN && (line_begun_q || !stopped)) || state_q == FEED;
  assign selective = phases_i[4*monitor_o+:4] == stream_pkg::PRINT_SELECTIVE;
  assign range.address = stream_pkg::base_of(monitor_o, halvings_i)
      | (selective ? marks_i[10*monitor_o+:10] : '0);
  assign range.opened = 1'b0;
  assign range.stop = selective ? ascii_pkg::GS : ascii_pkg::NUL;
  assign next = stream_pkg::after(12'(column_q), char, sanders_i);
  assign blank = char < ascii_pkg::SP || char == ascii_pkg::DEL
      || (sanders_i && formatted_i[monitor_o] && !in_field);
  assign busy_o = wants != '0 || state_q != IDLE;
  assign done_o = state_q == DRAIN && !sending && !stopped;

  stream_reader reader (
      .clk_i,
      .run_i(state_q > LOAD),
      .range_i(range),
      .request_o,
      .address_o,
      .granted_i,
      .word_i,
      .valid_o(valid),
      .char_o(char),
      .in_field_o(in_field),
      .end_o(ended),
      .take_i(state_q == ITEM)
  );

  serial_printer #(.CLOCK_HZ(CLOCK_HZ)) line (
      .clk_i,
      .rst_i(rst_i || state_q == IDLE),
      .rate_i({1'b0, rate_i}),
      .valid_i(offers),
      .char_i(state_q == CHARACTER ? char_q : state_q == RETURN ? ascii_pkg::CR : ascii_pkg::LF),
      .ready_o(ready),
      .busy_o(sending),
      .txd_o
  );

  always_ff @(posedge clk_i) begin
    stopped_q <= stopped && state_q != IDLE;
    if (offers && ready) line_begun_q <= state_q != FEED;
    case (state_q)
      IDLE:
      if (wants != '0) begin
        for (int i = 0; i < 4; i++) if (first_in_line[i]) monitor_o <= 2'(i);
        line_begun_q <= 1'b0;
        column_q <= '0;
        state_q <= fitted_i ? LOAD : DRAIN;
      end
      LOAD: state_q <= ITEM;
      ITEM:
      if (ended || stopped) begin
        rows_q  <= 3'd1;
        state_q <= line_begun_q ? RETURN : DRAIN;
      end else if (valid) begin
        char_q <= blank ? ascii_pkg::SP : char;
        {rows_q, column_q} <= {3'(next[11:7]), next[6:0]};
        if (!stream_pkg::is_layout(char)) characters_q <= 4'd1;
        else characters_q <= next[11:7] == '0 ? 4'(next[6:0] - column_q) : '0;
        state_q <= CHARACTER;
      end
      CHARACTER:
      if (stopped) state_q <= ITEM;
      else if (characters_q == '0) state_q <= rows_q == '0 ? ITEM : RETURN;
      else if (ready) characters_q <= characters_q - 1'b1;
      RETURN:
      if (!offers) state_q <= ITEM;
      else if (ready) state_q <= FEED;
      FEED:
      if (ready) begin
        rows_q  <= rows_q - 1'b1;
        state_q <= rows_q == 3'd1 ? ITEM : RETURN;
      end
      default: if (!sending) state_q <= IDLE;
    endcase
    if (rst_i) state_q <= IDLE;
  end
endmodule
