// The printer adapter. It serves the monitors in the order that they ask, and turns layout codes
// into spaces, CR and LF. A monitor that leaves its print phase gets no further character, only the
// end of a line that is begun. Without a printer a request ends at once.
module stream_printer (
    input logic       clk_i,
    input logic       rst_i,
    input logic       sanders_i,
    input logic       has_printer_i,
    input logic [2:0] rate_i,  // as in serial_printer
    input logic [1:0] monitor_bits_i,

    // Control
    input  stream_pkg::call_t call_i,
    output logic [1:0]        monitor_o,
    output logic              done_o,  // one cycle, unless the print was stopped
    output logic              busy_o,

    // As on stream_editor
    input logic [39:0] marks_i,
    input logic [3:0]  formatted_i,

    // Memory
    output stream_pkg::read_t read_o,
    input  logic              granted_i,
    input  logic [6:0]        word_i,

    // The line, and its printer_clock
    output line_pkg::printer_timing_t timing_o,
    input  logic                      bit_tick_i,
    output logic                      txd_o
);
  typedef enum logic [2:0] {
    IDLE,       // until a monitor asks
    LOAD,       // the reader takes that monitor's range
    ITEM,       // waits for the next item, and works out what it prints as
    CHARACTER,  // prints it, or the spaces of a tab
    RETURN,     // the CR of each row that it ends
    FEED,       // and the LF
    DRAIN       // until the last character has gone out
  } state_e;

  state_e state_q;
  logic [3:0] asking, first_in_line;  // a bit for each monitor
  logic stopped, stopped_q;

  assign asking = call_i.monitors;

  logic [15:0] ahead_d, ahead_q;  // four bits for each monitor: those that asked before it

  for (genvar i = 0; i < stream_pkg::Monitors; i++) begin : g_monitor
    assign first_in_line[i] = asking[i] && (ahead_q[4*i+:4] & asking) == '0;
    assign ahead_d[4*i+:4] = asking[i] ? ahead_q[4*i+:4] & asking : asking;
  end

  always_ff @(posedge clk_i) ahead_q <= ahead_d;

  // Remembered, because the monitor may ask again before the line is ended.
  assign stopped = stopped_q || !asking[monitor_o];

  stream_pkg::range_t range;
  stream_pkg::item_t item;
  logic [9:0] mark;
  logic from_mark, run_reader, take_item;

  assign mark = marks_i[stream_pkg::AddressBits*monitor_o+:stream_pkg::AddressBits];
  assign from_mark = call_i.phase == stream_pkg::PRINT_SELECTIVE;
  assign range.address = stream_pkg::base_of(monitor_o, monitor_bits_i) | (from_mark ? mark : '0);
  assign range.field_open = 1'b0;
  assign range.stop = from_mark ? ascii_pkg::GS : ascii_pkg::NUL;
  assign run_reader = state_q != IDLE && state_q != LOAD;
  assign take_item = state_q == ITEM;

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

  // What the item prints as: so many copies of a character, then so many ends of a row
  logic [6:0] char_q;
  logic [3:0] copies_q;
  logic [2:0] rows_q;

  stream_pkg::place_t next;  // after the item, with this row as row 0
  logic [6:0] column_q, offered_char;
  logic line_begun_q;  // the paper's line has had a character, and not yet its LF
  logic is_blank, offers, ready, sending, line_reset;

  assign next = stream_pkg::place_after(5'd0, column_q, item.code, sanders_i);
  assign is_blank = item.code < ascii_pkg::SP || item.code == ascii_pkg::DEL
      || (sanders_i && formatted_i[monitor_o] && !item.in_field);

  assign offers = (state_q == CHARACTER && copies_q != '0 && !stopped)
      || (state_q == RETURN && (line_begun_q || !stopped)) || state_q == FEED;
  assign offered_char = state_q == CHARACTER ? char_q
      : state_q == RETURN ? ascii_pkg::CR : ascii_pkg::LF;
  assign line_reset = rst_i || state_q == IDLE;

  serial_printer line (
      .clk_i,
      .rst_i(line_reset),
      .rate_i(4'(rate_i)),
      .timing_o,
      .bit_tick_i,
      .valid_i(offers),
      .char_i(offered_char),
      .ready_o(ready),
      .busy_o(sending),
      .txd_o
  );

  assign busy_o = asking != '0 || state_q != IDLE;
  assign done_o = state_q == DRAIN && !sending && !stopped;

  always_ff @(posedge clk_i) begin
    stopped_q <= stopped && state_q != IDLE;
    if (offers && ready) line_begun_q <= state_q != FEED;

    case (state_q)
      IDLE: begin
        if (asking != '0) begin
          for (int i = 0; i < stream_pkg::Monitors; i++) if (first_in_line[i]) monitor_o <= 2'(i);
          line_begun_q <= 1'b0;
          column_q     <= '0;
          state_q      <= has_printer_i ? LOAD : DRAIN;
        end
      end
      LOAD: state_q <= ITEM;
      ITEM: begin
        if (item.last || stopped) begin
          rows_q  <= 3'd1;
          state_q <= line_begun_q ? RETURN : DRAIN;
        end else if (item.valid) begin
          char_q <= is_blank ? ascii_pkg::SP : item.code;
          if (!stream_pkg::is_layout(item.code)) copies_q <= 4'd1;
          else copies_q <= next.row == '0 ? 4'(next.column - column_q) : '0;
          rows_q   <= 3'(next.row);
          column_q <= next.column;
          state_q  <= CHARACTER;
        end
      end
      CHARACTER: begin
        if (stopped) state_q <= ITEM;
        else if (copies_q == '0) state_q <= rows_q == '0 ? ITEM : RETURN;
        else if (ready) copies_q <= copies_q - 1'b1;
      end
      RETURN: begin
        if (!offers) state_q <= ITEM;
        else if (ready) state_q <= FEED;
      end
      FEED: begin
        if (ready) begin
          rows_q  <= rows_q - 1'b1;
          state_q <= rows_q == 3'd1 ? ITEM : RETURN;
        end
      end
      default: if (!sending) state_q <= IDLE;  // DRAIN
    endcase
    if (rst_i) state_q <= IDLE;
  end

`ifdef BLOCKTERM_ASSERTIONS
  // Of the monitors that ask, exactly one is the first.
  `ASSERT(OneFirstInLine, asking == '0 || $onehot(first_in_line))
  // No print, stopped or not, leaves a line unended.
  `ASSERT(EveryLineEnded, state_q != DRAIN || !line_begun_q)
`endif
endmodule
