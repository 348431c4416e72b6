// The terminal with its keyboard's encoder, and a probe that copies out the page and cursor. The
// reset, options and probe have a clock of their own, so they cost nothing while the terminal runs.
module burroughs_harness #(
    parameter bit TD830 = 0
) (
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

    // Keyboard: strobes, or key switches ahead of the encoder
    input  logic [7:0] key_code_i,
    input  logic       key_strobe_i,
    input  logic       key_move_i,
    input  logic       key_down_i,
    output logic [7:0] lamps_o,
    output logic       alarm_o,

    // Data set
    input  logic rxd_i,
    output logic txd_o,
    input  logic line_clock_i,
    output logic rts_o,
    output logic dtr_o,
    input  logic cts_i,
    input  logic dsr_i,
    input  logic carrier_i,
    output logic circuit_111_o,
    output logic circuit_116_o,
    input  logic chain_txd_i,
    input  logic chain_rts_i,
    output logic chain_cts_o,

    output logic [8:0] earom_address_o,
    output logic       earom_write_o,
    output logic [7:0] earom_data_o,
    input  logic [7:0] earom_data_i,

    // Peripherals; another terminal may be using the printer or the tape controller
    output logic        printer_request_o,
    input  logic        printer_in_use_i,
    input  logic        printer_ready_i,
    output logic        printer_txd_o,
    output logic [6:0]  printer_data_o,
    output logic        printer_strobe_o,
    input  logic        printer_ack_i,
    output logic        tape_request_o,
    input  logic        tape_in_use_i,
    output logic        tape_go_o,
    output logic [2:0]  tape_command_o,
    output logic        tape_drive_o,
    output logic [11:0] tape_number_o,
    input  logic        tape_done_i,
    input  logic [1:0]  tape_status_i,
    input  logic        tape_strobe_i,
    output logic        tape_ack_o,
    output logic [6:0]  tape_data_o,
    input  logic [6:0]  tape_data_i,
    input  logic        card_present_i,
    input  logic        card_clock_i,
    input  logic        card_data_i,

    output logic new_options_o,  // one cycle, when a TD830's registers have come into force
    output logic restarting_o,   // it runs its confidence test
    output logic busy_o,
    output logic text_lost_o,

    output logic [1:0] video_o,
    output logic       hsync_n_o,
    output logic       vsync_n_o,

    input  logic         probe_clk_i,
    input  logic [511:0] options_i,
    input  logic [11:0]  probe_address_i,
    output logic [639:0] probe_cells_o,  // 80 cells, a byte each
    output logic [263:0] registers_o,
    output logic [6:0]   top_line_o,
    output logic [4:0]   rows_o,
    output logic [6:0]   cursor_row_o,
    output logic [6:0]   cursor_column_o
);
  localparam int AddressBits = TD830 ? 12 : 11;

  logic [511:0] options_q;
  logic [7:0] encoded, key_code_q;
  logic encoded_strobe, key_strobe_q;

  // The simulator evaluates all logic that hangs on an input in every cycle, so the inputs that
  // reach logic pass a register first. The EAROM's is its cycle of delay.
  logic [7:0] earom_data_q;
  logic reset_q, printer_in_use_q, tape_in_use_q;

  // These and the queues sleep with the terminal. Only a switch, which wakes it, changes `in_use`.
  logic gated_clk;
  assign gated_clk = terminal.gated_clk;

  always_ff @(posedge gated_clk) begin
    earom_data_q <= earom_data_i;
    printer_in_use_q <= printer_in_use_i;
    tape_in_use_q <= tape_in_use_i;
  end

  key_encoder encoder (
      .clk_i,
      .rst_i,
      .move_i(key_move_i),
      .down_i(key_down_i),
      .switch_i(key_code_i),
      .code_o(encoded),
      .strobe_o(encoded_strobe)
  );

  // The port and the encoder share the strobe, so the bench uses one at a time.
  always_ff @(posedge clk_i) begin
    key_code_q <= key_strobe_i ? key_code_i : encoded;
    key_strobe_q <= key_strobe_i || encoded_strobe;
  end

  logic printer_grant_i, tape_grant_i;
  logic [1:0] unused_grants;

  request_queue #(.TERMINALS(2)) printer_queue (
      .clk_i(gated_clk),
      .request_i({printer_request_o, printer_in_use_q}),
      .grant_o({printer_grant_i, unused_grants[0]}),
      .*
  );

  request_queue #(.TERMINALS(2)) tape_queue (
      .clk_i(gated_clk),
      .request_i({tape_request_o, tape_in_use_q}),
      .grant_o({tape_grant_i, unused_grants[1]}),
      .*
  );

  burroughs_terminal #(
      .TD830(TD830),
      .CHARSET(video_pkg::AnyCharset),
      .SLEEP(1'b1)
  ) terminal (
      .rst_i(reset_q),
      .earom_data_i(earom_data_q),
      .options_i(options_q),
      .key_code_i(key_code_q),
      .key_strobe_i(key_strobe_q),
      .rx_clock_i(line_clock_i),
      .tx_clock_i(line_clock_i),
      .*
  );

  assign gate_open_o = terminal.sleep.enable;
  assign new_options_o = terminal.core.service_events.new_options;
  assign restarting_o = TD830 && terminal.core.restart;

  always_ff @(posedge probe_clk_i) begin
    reset_q <= rst_i;
    options_q <= options_i;
    cursor_row_o <= terminal.core.window.cursor_row;
    cursor_column_o <= terminal.core.window.cursor_column;
    registers_o <= terminal.core.registers;
    top_line_o <= terminal.core.window.top_line;
    rows_o <= terminal.core.screen.rows;
    for (int i = 0; i < 80; i++) begin
      probe_cells_o[8*i+:8] <=
          8'(terminal.core.pages.page.memory.words[AddressBits'(probe_address_i+12'(i))]);
    end
  end

`ifdef BLOCKTERM_TRACED
  // For the views: what lasts a few cycles, held as text so that it can be read at any zoom.
  logic [8*20-1:0] last_command = {20{" "}}, last_event = {20{" "}}, last_reply = {20{" "}};

  always @(posedge clk_i) begin
    if (terminal.core.order.command != edit_pkg::NO_COMMAND) begin
      $sformat(last_command, "%-20s", terminal.core.order.command.name());
    end
    if (terminal.core.link.line_event != link_pkg::NOTHING) begin
      $sformat(last_event, "%-20s", terminal.core.link.line_event.name());
    end
    if (terminal.core.link.action.reply != link_pkg::SILENCE) begin
      $sformat(last_reply, "%-20s", terminal.core.link.action.reply.name());
    end
  end

  // With the same width in both generations, so that one view serves them.
  logic [11:0] refresh_address;
  assign refresh_address = 12'(terminal.refresh.address_o);
`endif
endmodule
