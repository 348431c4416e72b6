// The Burroughs B9351 and the Sanders 620, between which the options choose: a non-spatial memory
// with its editor, refresh, link and printer adapter. tb/families/stream/spec.cpp fills the options.
module stream_terminal #(
    parameter int CLOCK_HZ = 3_146_875
) (
    input logic clk_i,
    input logic rst_i,
    input logic dot_clk_i,
    input logic dot_rst_i,

    input logic [511:0] options_i,  // register 0080 is bits 7:0

    input  logic [7:0] key_code_i,
    input  logic       key_strobe_i,
    output logic [6:0] lamps_o,  // from bit 0: keyboard, receive, send, format, error, on line, and
                                 // the B9351's power or the Sanders's conversation
    // Data set
    input  logic rxd_i,
    output logic txd_o,
    input  logic rx_clock_i,
    input  logic tx_clock_i,
    output logic rts_o,
    output logic dtr_o,
    input  logic cts_i,
    input  logic dsr_i,
    input  logic carrier_i,

    output logic printer_txd_o,
    output logic busy_o,       // the terminal has something left to do or to send
    output logic text_lost_o,  // the text queue filled during this message

    output logic [1:0] video_o,  // video_pkg::level_e
    output logic       hsync_n_o,
    output logic       vsync_n_o
);
  logic [7:0] register['h80:'hBF];
  for (genvar i = 0; i < 64; i++) begin : g_register
    assign register['h80+i] = options_i[8*i+:8];
  end

  line_pkg::options_t serial;
  logic [3:0] fitted;
  logic [2:0] procedure;
  logic [1:0] halvings;
  logic store_etx, contention, format_access, sanders, multiplexor;
  assign {store_etx, contention, format_access, halvings, procedure} = register['hB0];
  assign sanders = procedure[2];
  assign multiplexor = procedure == stream_pkg::MULTIPLEXOR;
  assign fitted = {{2{halvings[1]}}, halvings != '0, 1'b1};

  always_comb begin
    serial = '0;
    serial.synchronous = register['h80][7];
    serial.fast_crystal = register['hA3][4];
    serial.divisor = 9'd257 - 9'(register['h81]);
    serial.acia_control = {5'b00010, register['h8C][1:0]};  // seven bits, even parity
  end

  logic tick_3khz, tick_1khz, unused_blink, unused_chain_cts;

  timebase #(.CLOCK_HZ(CLOCK_HZ)) timebase (
      .clk_i,
      .rst_i,
      .tick_3khz_o(tick_3khz),
      .tick_1khz_o(tick_1khz),
      .blink_dark_o(unused_blink)
  );

  line_pkg::received_t received;
  line_pkg::offer_t offer;
  line_pkg::grant_t grant;
  line_pkg::loop_result_t unused_loop_result;
  logic [3:0] unused_events;
  logic dsr;

  line_port #(.CLOCK_HZ(CLOCK_HZ)) line_port (
      .tick_1khz_i(tick_1khz), .options_i(serial), .loop_test_i(1'b0), .hunt_i(1'b0),
      .received_o(received), .offer_i(offer), .grant_o(grant),
      .loop_result_o(unused_loop_result),
      .chain_txd_i(1'b1), .chain_rts_i(1'b0), .chain_cts_o(unused_chain_cts),
      .*
  );

  synchronizer dsr_synchronizer (.clk_i, .sample_i(1'b1), .async_i(dsr_i), .sync_o(dsr));

  logic [7:0] queue_in, queue_out;
  logic [6:0] text;
  logic transmit, xmt_key, enquire_key, break_key, disconnect_key, delivered, sending, in_use;
  logic editor_idle, control_idle, queue_write, queue_room, queue_valid, queue_empty, take_text;
  logic text_wanted, text_valid, text_end, text_taken, disconnected;

  stream_link link (
      .clk_i, .rst_i, .tick_3khz_i(tick_3khz), .tick_1khz_i(tick_1khz),
      .options_i({procedure, serial.synchronous, contention, register['hB1][0], register['h88][6],
          register['h88][1], register['h89][6:0], register['h8A][6:0], register['h8B][6:0],
          register['h8E][6:0], register['h8F][6:0]}),
      .received_i(received), .offer_o(offer), .grant_i(grant), .dsr_i(dsr),
      .disconnected_o(disconnected), .transmit_i(transmit),
      .keys_i({xmt_key, enquire_key, break_key, disconnect_key}),
      .events_o({unused_events[1:0], delivered, unused_events[3:2], text_lost_o, sending}),
      .message_in_use_o(in_use), .editor_idle_i(editor_idle), .room_i(queue_room),
      .intake_o({queue_write, queue_in}), .demand_o({text_wanted, text_taken}),
      .text_i({text_valid, text_end, text})
  );

  fifo text_queue (
      .clk_i, .rst_i, .write_i(queue_write), .write_data_i(queue_in), .room_for_two_o(queue_room),
      .valid_o(queue_valid), .data_o(queue_out), .ready_i(take_text), .empty_o(queue_empty)
  );

  stream_pkg::job_t text_job, key_job;
  logic [15:0] phases;
  logic [7:0] key;
  logic [3:0] phase, formatted;
  logic [1:0] shown;
  logic key_valid, take_key;
  assign phase = phases[4*shown+:4];

  stream_text host_text (
      .clk_i, .sanders_i(sanders), .multiplexor_i(multiplexor), .store_etx_i(store_etx),
      .fitted_i(fitted), .word_i(queue_out), .take_i(take_text), .job_o(text_job)
  );

  stream_keyboard keyboard (
      .clk_i, .rst_i, .tick_3khz_i(tick_3khz), .sanders_i(sanders), .code_i(key_code_i),
      .strobe_i(key_strobe_i), .valid_o(key_valid), .key_o(key), .take_i(take_key)
  );

  stream_keys keys (
      .clk_i, .rst_i, .sanders_i(sanders), .switched_i(procedure == stream_pkg::SWITCHED),
      .fitted_i(fitted), .key_i(key), .take_i(take_key), .monitor_o(shown), .phase_i(phase),
      .formatted_i(formatted[shown]), .job_o(key_job), .xmt_o(xmt_key), .enquire_o(enquire_key),
      .break_o(break_key), .disconnect_o(disconnect_key)
  );

  logic [47:0] cursors;
  logic [39:0] marks;
  logic [9:0] edit_address, write_address, message_address, print_address, refresh_address;
  logic [6:0] char, word, write_data, refresh_word;
  logic [4:0] command, row;
  logic [3:0] marks_opened, overflowed;
  logic [1:0] monitor, sender, printing;
  logic start, done, conversing, write, printed, printer_busy, message_reads, unused_printer_reads;
  logic refresh_reads;

  stream_control control (
      .clk_i, .rst_i, .text_valid_i(queue_valid), .text_job_i(text_job), .take_text_o(take_text),
      .key_valid_i(key_valid), .key_job_i(key_job), .take_key_o(take_key), .idle_o(control_idle),
      .delivered_i(delivered), .sender_i(sender), .printed_i(printed), .printing_i(printing),
      .phases_o(phases), .start_o(start), .monitor_o(monitor), .command_o(command), .char_o(char),
      .row_o(row), .done_i(done), .overflowed_i(overflowed)
  );

  stream_editor editor (
      .clk_i, .rst_i, .sanders_i(sanders), .format_access_i(format_access), .halvings_i(halvings),
      .start_i(start), .monitor_i(monitor), .command_i(command), .char_i(char), .row_i(row),
      .done_o(done), .cursors_o(cursors), .marks_o(marks), .marks_opened_o(marks_opened),
      .formatted_o(formatted), .overflowed_o(overflowed), .conversing_o(conversing),
      .address_o(edit_address), .word_i(word),
      .write_o(write), .write_address_o(write_address), .write_data_o(write_data)
  );

  // The editor comes first at the memory, then the message, then the printer.
  dual_port_ram #(.ADDRESS_BITS(10)) memory (
      .clk_i, .write_i(write), .write_address_i(write_address), .write_data_i(write_data),
      .address_i(!control_idle ? edit_address : message_reads ? message_address : print_address),
      .data_o(word), .second_clk_i(dot_clk_i), .second_read_i(refresh_reads),
      .second_address_i(refresh_address), .second_data_o(refresh_word)
  );

  stream_message message (
      .clk_i, .rst_i, .sanders_i(sanders), .multiplexor_i(multiplexor),
      .second_address_i(register['h8A][6:0]), .halvings_i(halvings), .phases_i(phases),
      .marks_i(marks), .marks_opened_i(marks_opened), .formatted_i(formatted),
      .conversing_i(conversing), .in_use_i(in_use),
      .sender_o(sender), .transmit_o(transmit), .wanted_i(text_wanted), .valid_o(text_valid),
      .char_o(text), .end_o(text_end), .taken_i(text_taken), .request_o(message_reads),
      .address_o(message_address), .granted_i(control_idle), .word_i(word)
  );

  stream_printer #(.CLOCK_HZ(CLOCK_HZ)) printer (
      .clk_i, .rst_i, .sanders_i(sanders), .fitted_i(register['hA6][0]),
      .rate_i(register['hA6][3:1]), .halvings_i(halvings), .phases_i(phases), .marks_i(marks),
      .formatted_i(formatted), .monitor_o(printing), .done_o(printed), .busy_o(printer_busy),
      .request_o(unused_printer_reads), .address_o(print_address),
      .granted_i(control_idle && !message_reads), .word_i(word), .txd_o(printer_txd_o)
  );

  assign editor_idle = control_idle && queue_empty && !queue_write;
  assign busy_o = !editor_idle || key_valid || printer_busy || sending || grant.turning || !dtr_o;
  assign lamps_o = {
    !sanders || conversing,
    dtr_o && dsr && !disconnected,
    phase == stream_pkg::ERROR,
    formatted[shown],
    phase >= stream_pkg::PRINT_SELECTIVE,
    phase == stream_pkg::WAIT || phase == stream_pkg::RECEIVE,
    phase == stream_pkg::KEYBOARD
  };

  stream_refresh refresh (
      .dot_clk_i, .dot_rst_i, .sanders_i(sanders), .monitor_i(shown),
      .base_i(stream_pkg::base_of(shown, halvings)), .cursor_i(cursors[12*shown+:12]),
      .lamps_i(lamps_o), .read_o(refresh_reads), .address_o(refresh_address), .word_i(refresh_word),
      .level_o(video_o), .hsync_n_o, .vsync_n_o
  );
endmodule
