// The B9351 and Sanders 620, with a probe that copies out the memory or lays out one row of it. The
// reset, options and probe have a clock of their own, so they cost nothing while the terminal runs.
module stream_harness (
`ifdef BLOCKTERM_TRACED
    // Only for the waveforms
    input logic [31:0]     scenario_line_i,
    input logic [8*48-1:0] statement_i,
`endif

    input logic clk_i,
    input logic rst_i,
    input logic dot_clk_i,
    input logic dot_rst_i,
    output logic gate_open_o,  // the core's clock will rise with clk_i

    input  logic [7:0] key_code_i,
    input  logic       key_strobe_i,
    output logic [6:0] lamps_o,
    output logic       alarm_o,

    input  logic rxd_i,
    output logic txd_o,
    input  logic line_clock_i,
    output logic rts_o,
    output logic dtr_o,
    input  logic cts_i,
    input  logic dsr_i,
    input  logic carrier_i,

    output logic printer_txd_o,
    output logic busy_o,
    output logic text_lost_o,
    output logic print_begun_o,  // one cycle for each character
    output logic text_begun_o,   // one cycle for each monitor that enters the Receive phase

    output logic [1:0] video_o,
    output logic       hsync_n_o,
    output logic       vsync_n_o,

    input  logic         probe_clk_i,
    input  logic [511:0] options_i,
    input  logic [11:0]  probe_address_i,  // a row; or 800 hex plus an address in memory
    output logic [639:0] probe_cells_o,    // 80 cells, a byte each
    output logic [4:0]   cursor_row_o,
    output logic [6:0]   cursor_column_o
);
  logic [511:0] options_q;
  logic [7:0] key_code_q;
  logic reset_q, key_strobe_q;

  assign alarm_o = 1'b0;  // neither terminal has one

  always_ff @(posedge clk_i) {key_code_q, key_strobe_q} <= {key_code_i, key_strobe_i};

  always_ff @(posedge clk_i) begin
    print_begun_o <= !rst_i && terminal.core.printer.offers && terminal.core.printer.ready;
    text_begun_o  <= !rst_i && terminal.core.order_done
        && terminal.core.order.command == stream_pkg::BEGIN;
  end

  stream_terminal #(.SLEEP(1'b1)) terminal (
      .rst_i(reset_q),
      .options_i(options_q),
      .key_code_i(key_code_q),
      .key_strobe_i(key_strobe_q),
      .rx_clock_i(line_clock_i),
      .tx_clock_i(line_clock_i),
      .*
  );

  assign gate_open_o = terminal.sleep.enable;

  function automatic logic [639:0] cells_of(input logic [4:0] row);
    logic [9:0] address = terminal.display.base;
    stream_pkg::place_t place = '0;
    logic [6:0] word = terminal.core.memory.ram.words[address];
    cells_of = {80{8'h20}};
    while (word != ascii_pkg::NUL && place.row <= row) begin
      if (place.row == row && word >= ascii_pkg::GS) cells_of[8*place.column+:8] = 8'(word);
      place = stream_pkg::place_after(place.row, place.column, word, terminal.options.sanders);
      address += 10'(stream_pkg::words_of(word));
      word = terminal.core.memory.ram.words[address];
    end
  endfunction

  always_ff @(posedge probe_clk_i) begin
    reset_q <= rst_i;
    options_q <= options_i;
    cursor_row_o <= terminal.display.cursor.row;
    cursor_column_o <= terminal.display.cursor.column;
    if (probe_address_i >= 12'h800) begin
      for (int i = 0; i < 80; i++) begin
        probe_cells_o[8*i+:8] <= 8'(terminal.core.memory.ram.words[probe_address_i[9:0]+10'(i)]);
      end
    end else begin
      probe_cells_o <= cells_of(probe_address_i[4:0]);
    end
  end

`ifdef BLOCKTERM_TRACED
  // For the views: what lasts a few cycles, held as text so that it can be read at any zoom.
  logic [8*20-1:0] last_command = {20{" "}}, last_event = {20{" "}}, last_reply = {20{" "}};

  always @(posedge clk_i) begin
    if (terminal.core.order.start) begin
      $sformat(last_command, "%-20s", terminal.core.order.command.name());
    end
    if (terminal.core.link.line_event != link_pkg::NOTHING) begin
      $sformat(last_event, "%-20s", terminal.core.link.line_event.name());
    end
    if (terminal.core.link.action.reply != link_pkg::SILENCE) begin
      $sformat(last_reply, "%-20s", terminal.core.link.action.reply.name());
    end
  end
`endif
endmodule
