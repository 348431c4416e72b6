// The M46-102 with a probe that copies out the page and cursor. The terminal has no RTS or CTS, and
// may always send.
module m46_harness (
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

    input  logic [7:0]  key_code_i,
    input  logic        key_strobe_i,
    output logic [19:0] lamps_o,
    output logic        alarm_o,

    input  logic rxd_i,
    output logic txd_o,
    output logic rts_o,
    output logic dtr_o,
    input  logic cts_i,
    input  logic clock_16x_i,

    output logic       printer_valid_o,
    output logic [6:0] printer_data_o,
    input  logic       printer_ready_i,

    output logic busy_o,

    output logic [1:0] video_o,
    output logic       hsync_n_o,
    output logic       vsync_n_o,

    input  logic         probe_clk_i,
    input  logic [511:0] options_i,
    input  logic [10:0]  probe_address_i,
    output logic [639:0] probe_cells_o,  // 80 cells, a byte each
    output logic [6:0]   cursor_row_o,
    output logic [6:0]   cursor_column_o
);
  logic [191:0] options_q;
  logic [320:0] unused;
  logic reset_q;

  assign unused = {options_i[511:192], cts_i};
  assign rts_o = 1'b1;

  m46_terminal #(.SLEEP(1'b1)) terminal (.rst_i(reset_q), .options_i(options_q), .*);

  assign gate_open_o = terminal.sleep.enable;

  always_ff @(posedge probe_clk_i) begin
    reset_q <= rst_i;
    options_q <= options_i[191:0];
    cursor_row_o <= terminal.display.cursor_row;
    cursor_column_o <= terminal.display.cursor_column;
    for (int i = 0; i < 80; i++) begin
      probe_cells_o[8*i+:8] <= 8'(terminal.core.editor.memory.words[probe_address_i+11'(i)][6:0]);
    end
  end

`ifdef BLOCKTERM_TRACED
  // For the views: what lasts a few cycles, held as text so that it can be read at any zoom.
  logic [8*20-1:0] last_command = {20{" "}};
  m46_pkg::kind_e kind;
  m46_pkg::code_e code;

  assign kind = terminal.core.head.entry.kind;
  assign code = m46_pkg::code_e'(terminal.core.head.entry.code);

  // What is no command by its code, such as a character or LCA's column, goes by its kind.
  always @(posedge clk_i) begin
    if (terminal.core.head.valid) begin
      if (code.name() == ""
          || kind inside {m46_pkg::COLUMN, m46_pkg::ROW, m46_pkg::PANEL_LAMP}) begin
        $sformat(last_command, "%-20s", kind.name());
      end else begin
        $sformat(last_command, "%-20s", code.name());
      end
    end
  end
`endif
endmodule
