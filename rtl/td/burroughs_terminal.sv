// The Burroughs TD820 series, or its successors the TD830 and TD730. docs/reuse.md describes the
// ports.
module burroughs_terminal #(
    parameter bit TD830 = 0,
    parameter int CLOCK_HZ = 3_146_875,          // of clk_i: 2.7 MHz or more
    parameter logic [1:0] VIDEO = 2'd0,          // video_pkg::standard_e
    parameter logic [3:0] CHARSET = 4'd0,        // as register 00A5, or video_pkg::AnyCharset
    parameter logic [3:0] PROCEDURES = 4'b1111,  // a bit for each link_pkg::procedure_e
    parameter bit HAS_ACIA = 1,
    parameter bit HAS_USRT = 1,
    parameter bit HAS_PRINTER = 1,
    parameter bit HAS_TAPE = 1,
    parameter bit HAS_CARD_READER = 1
) (
    // Each reset is synchronous to its clock, and lasts four cycles or more.
    input logic clk_i,
    input logic rst_i,
    input logic dot_clk_i,  // may stand still
    input logic dot_rst_i,

    input logic [511:0] options_i,  // registers 0080-00BF, on clk_i or constant

    // Keyboard
    input  logic [7:0] key_code_i,
    input  logic       key_strobe_i,
    output logic [7:0] lamps_o,  // LOCAL RCV XMT FORMS ENQ ERROR CTRL LTAI, from bit 0
    output logic       alarm_o,  // one cycle for each sounding

    // Data set: marking and "on" are 1
    input  logic rxd_i,
    output logic txd_o,
    input  logic rx_clock_i,
    input  logic tx_clock_i,
    output logic rts_o,
    output logic dtr_o,
    input  logic cts_i,
    input  logic dsr_i,
    input  logic carrier_i,
    output logic circuit_111_o,
    output logic circuit_116_o,

    // Next terminal in a concatenation; without one, tie chain_rts_i low
    input  logic chain_txd_i,
    input  logic chain_rts_i,
    output logic chain_cts_o,

    // The TD830's EAROM; its data comes a cycle after the address
    output logic [8:0] earom_address_o,
    output logic       earom_write_o,
    output logic [7:0] earom_data_o,
    input  logic [7:0] earom_data_i,

    // Peripherals, as in docs/peripherals.md
    output logic        printer_request_o,
    input  logic        printer_grant_i,
    input  logic        printer_ready_i,
    output logic        printer_txd_o,
    output logic [6:0]  printer_data_o,
    output logic        printer_strobe_o,
    input  logic        printer_ack_i,
    output logic        tape_request_o,
    input  logic        tape_grant_i,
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

    // Status
    output logic busy_o,       // the terminal has something left to do or to send
    output logic text_lost_o,  // the last text found the queue full

    // Video, on dot_clk_i
    output logic [1:0] video_o,  // black, dim, normal, bright
    output logic       hsync_n_o,
    output logic       vsync_n_o
);
  localparam int AddressBits = TD830 ? 12 : 11;
  localparam bit HasPeripherals = HAS_PRINTER || HAS_TAPE || HAS_CARD_READER;

  line_pkg::options_t serial_options;
  link_pkg::options_t link_options;
  options_pkg::controls_t control_options;
  options_pkg::decoder_t decoder_options;
  options_pkg::page_t page_options;
  options_pkg::screen_t screen;
  options_pkg::console_t console;
  options_pkg::peripherals_t peripheral_options;
  logic [263:0] registers;

  option_decoder #(.TD830(TD830)) option_decoder (
      .registers_i({options_i[511:264], registers}),
      .serial_o(serial_options),
      .link_o(link_options),
      .controls_o(control_options),
      .decoder_o(decoder_options),
      .page_o(page_options),
      .screen_o(screen),
      .console_o(console),
      .peripherals_o(peripheral_options)
  );

  logic keyboard_enabled;
  assign keyboard_enabled = !console.no_keyboard && !console.security_lock;
  assign circuit_111_o = console.circuit_111;
  assign circuit_116_o = console.circuit_116;

  logic tick_3khz, tick_1khz, blink_dark;

  timebase #(.CLOCK_HZ(CLOCK_HZ)) timebase (
      .clk_i,
      .rst_i,
      .tick_3khz_o(tick_3khz),
      .tick_1khz_o(tick_1khz),
      .blink_dark_o(blink_dark)
  );

  // The TD830 comes between these blocks; a TD820 joins them directly. See the end.
  edit_pkg::order_t decoded, order, page_order;
  walk_pkg::position_t cursor, shown_cursor;
  line_pkg::received_t received;
  line_pkg::offer_t offer;
  td830_pkg::direct_t direct;
  logic [7:0] queue_in, queue_out, pressed_key, key;
  logic [6:0] text, own_text, page_text, first_line, top_line, direct_char;
  logic restart, reset_line, reset_page, looping, paused, awaiting_line, keys_busy, new_options;
  logic queue_write, room_for_two, queue_valid, queue_ready, queue_empty, pressed, struck;
  logic done, page_done, page_idle, pages_idle, place_forms, forms, shown_forms;
  logic own_text_valid, own_text_end, page_text_valid, page_text_end, page_selected;
  logic service_queued, diverted, divert_ctrl, test_printer, test_tape, printer_failed, tape_failed;

  // Peripherals
  edit_pkg::command_e tape_command;
  job_pkg::sequence_char_t spelled;
  job_pkg::scan_t scan;
  logic [6:0] tape_operand, device_text;
  logic occupied, devices_busy, hide_cursor, device_sends_page, device_sends_text, device_error;
  logic device_alarm, scan_wanted, scan_whole, scan_taken, device_text_valid, device_text_end;
  logic awaiting_digits, devices_pause, testing, repeating_test;
  logic in_message, message_failed, has_message, queued, from_device, text_valid, text_end;

  line_pkg::grant_t grant;
  line_pkg::loop_result_t loop_result;
  logic hunt, granted, turning;
  assign granted = grant.granted;
  assign turning = grant.turning;

  line_port #(.CLOCK_HZ(CLOCK_HZ), .HAS_ACIA(HAS_ACIA), .HAS_USRT(HAS_USRT)) line_port (
      .clk_i,
      .rst_i(reset_line),
      .tick_1khz_i(tick_1khz),
      .options_i(serial_options),
      .loop_test_i(looping),
      .loop_result_o(loop_result),
      .received_o(received),
      .hunt_i(hunt),
      .offer_i(offer),
      .grant_o(grant),
      .rxd_i,
      .txd_o,
      .rx_clock_i,
      .tx_clock_i,
      .rts_o,
      .dtr_o,
      .cts_i,
      .dsr_i,
      .carrier_i,
      .chain_txd_i,
      .chain_rts_i,
      .chain_cts_o
  );

  logic receive, transmit, xmt_key, local_key, refused, woken, delivered, link_alarm, taking;
  logic sending;
  logic editor_idle, text_wanted, text_taken, lost;

  td_link #(.PROCEDURES(PROCEDURES)) link (
      .clk_i,
      .rst_i(restart),
      .tick_3khz_i(tick_3khz),
      .tick_1khz_i(tick_1khz),
      .options_i(link_options),
      .received_i(received),
      .hunt_o(hunt),
      .offer_o(offer),
      .grant_i(grant),
      .modes_i({receive, transmit, occupied, xmt_key, local_key}),
      .events_o({refused, woken, delivered, link_alarm, taking, lost, sending}),
      .editor_idle_i(editor_idle || awaiting_line),
      .room_i(room_for_two),
      .intake_o({queue_write, queue_in}),
      .demand_o({text_wanted, text_taken}),
      .text_i({text_valid, text_end, text})
  );

  logic key_valid, key_lost, locked, message_done, message_holds, monitor_full, host_transmits;
  logic enq_lamp, ltai_lamp;

  key_repeat key_repeat (
      .clk_i,
      .rst_i,
      .tick_3khz_i(tick_3khz),
      .code_i(key_code_i),
      .strobe_i(key_strobe_i),
      .stroke_o({pressed, pressed_key})
  );

  mode_control mode_control (
      .clk_i,
      .rst_i(restart),
      .hold_receive_i(console.hold_receive),
      .no_keyboard_i(console.no_keyboard),
      .security_lock_i(console.security_lock),
      .struck_i(struck),
      .key_i(key),
      .key_valid_o(key_valid),
      .local_key_o(local_key),
      .xmt_key_o(xmt_key),
      .locked_o(locked),
      .key_lost_o(key_lost),
      .receiving_i((taking || queue_write || !queue_empty) && !monitor_full),
      .occupied_i(occupied),
      .message_done_i(message_done),
      .message_holds_i(message_holds),
      .refused_i(refused),
      .woken_i(woken),
      .delivered_i(delivered),
      .queued_i(((host_transmits || service_queued) && !link_options.monitor) || device_sends_page
                || device_sends_text),
      .line_active_i(received.valid && !received.pad),
      .granted_i(granted),
      .receive_o(receive),
      .transmit_o(transmit),
      .has_message_o(has_message),
      .enq_lamp_o(enq_lamp),
      .ltai_lamp_o(ltai_lamp)
  );

  edit_pkg::message_e outgoing;
  logic [7:0] number;
  logic [6:0] search_char;
  logic decoder_idle, from_host, interrupt, overflow, searching, negative, status_shown;
  logic capitals, decoder_alarm, alarm_enabled, error_lamp, ctrl_lamp;

  decoder #(.TD830(TD830)) decoder (
      .clk_i,
      .rst_i(restart),
      .options_i(decoder_options),
      .controls_i(control_options),
      .last_row_i(page_options.last_row),
      .last_column_i(page_options.last_column),
      .panel_i(screen.panel),
      .new_options_i(new_options),
      .page_selected_i(page_selected),
      .text_valid_i(queue_valid),
      .text_i(queue_out),
      .text_ready_o(queue_ready),
      .key_valid_i(key_valid),
      .key_i(key),
      .command_o(decoded.command),
      .operand_o(decoded.operand),
      .row_o(decoded.row),
      .from_host_o(from_host),
      .done_i(done),
      .pause_i(paused || devices_pause),
      .diverted_i(diverted),
      .divert_ctrl_i(divert_ctrl),
      .interrupt_o(interrupt),
      .idle_o(decoder_idle),
      .spelled_o(spelled),
      .in_message_o(in_message),
      .message_failed_o(message_failed),
      .device_error_i(device_error),
      .message_done_o(message_done),
      .message_holds_o(message_holds),
      .overflow_o(overflow),
      .monitor_full_o(monitor_full),
      .transmit_o(host_transmits),
      .queued_i(queued),
      .queued_message_i(service_queued ? edit_pkg::SEND_SERVICE
                        : device_sends_text ? edit_pkg::SEND_PERIPHERAL : edit_pkg::SEND_PAGE),
      .delivered_i(delivered),
      .outgoing_o(outgoing),
      .number_o(number),
      .searching_o(searching),
      .search_char_o(search_char),
      .negative_o(negative),
      .capitals_o(capitals),
      .status_shown_o(status_shown),
      .alarm_o(decoder_alarm),
      .alarm_enabled_o(alarm_enabled),
      .error_lamp_o(error_lamp),
      .ctrl_lamp_o(ctrl_lamp)
  );

  logic [AddressBits-1:0] refresh_address;
  logic [6:0] refresh_char;
  logic page_alarm, refresh_read;

  page #(.TD830(TD830), .ADDRESS_BITS(AddressBits)) page (
      .clk_i,
      .rst_i(reset_page),
      .options_i(page_options),
      .command_i(page_order.command),
      .operand_i(page_order.operand),
      .row_i(page_order.row),
      .place_forms_i(place_forms),
      .first_line_i(first_line),
      .done_o(page_done),
      .idle_o(page_idle),
      .searching_i(searching),
      .search_char_i(search_char),
      .cursor_o(cursor),
      .forms_o(forms),
      .alarm_o(page_alarm),
      .message_i(outgoing),
      .number_i(number),
      .text_wanted_i(text_wanted),
      .text_valid_o(page_text_valid),
      .text_o(page_text),
      .text_end_o(page_text_end),
      .text_taken_i(text_taken),
      .scan_wanted_i(scan_wanted),
      .scan_whole_i(scan_whole),
      .scan_o(scan),
      .scan_taken_i(scan_taken),
      .direct_read_i(direct.read),
      .direct_write_i(direct.write),
      .direct_address_i(AddressBits'(direct.address)),
      .direct_char_i(direct.code),
      .direct_char_o(direct_char),
      .dot_clk_i,
      .refresh_read_i(refresh_read),
      .refresh_address_i(refresh_address),
      .refresh_char_o(refresh_char)
  );

  if (HasPeripherals) begin : g_peripherals
    peripherals #(
        .TD830(TD830),
        .CLOCK_HZ(CLOCK_HZ),
        .HAS_PRINTER(HAS_PRINTER),
        .HAS_TAPE(HAS_TAPE),
        .HAS_CARD_READER(HAS_CARD_READER)
    ) peripherals (
        .clk_i,
        .rst_i(restart),
        .tick_1khz_i(tick_1khz),
        .options_i(peripheral_options),
        .sequence_char_i(spelled),
        .tests_i({test_printer, test_tape, from_host}),
        .may_start_i(editor_idle && !in_message && (!taking || monitor_full) && !sending),
        .drop_jobs_i(message_failed
            || (in_message ? link_options.monitor : taking && queue_empty && !monitor_full)),
        .pause_o(devices_pause),
        .stroke_i({struck && keyboard_enabled, key}),
        .local_key_i(local_key),
        .locked_i(locked),
        .transmit_i(has_message),
        .delivered_i(delivered),
        .status_o({occupied, devices_busy, hide_cursor, awaiting_digits}),
        .events_o({device_sends_page, device_sends_text, printer_failed, tape_failed, device_error,
                   device_alarm}),
        .forms_i(forms),
        .scan_request_o({scan_wanted, scan_whole}),
        .scan_taken_o(scan_taken),
        .scan_i(scan),
        .command_o(tape_command),
        .operand_o(tape_operand),
        .command_done_i(done),
        .demand_i({text_wanted && from_device, text_taken}),
        .text_o({device_text_valid, device_text_end, device_text}),
        .printer_o({printer_request_o, printer_txd_o, printer_data_o, printer_strobe_o}),
        .printer_i({printer_grant_i, printer_ready_i, printer_ack_i}),
        .tape_o({tape_request_o, tape_go_o, tape_command_o, tape_drive_o, tape_number_o, tape_ack_o,
                 tape_data_o}),
        .tape_i({tape_grant_i, tape_done_i, tape_status_i, tape_strobe_i, tape_data_i}),
        .card_i({card_present_i, card_clock_i, card_data_i})
    );
  end else begin : g_no_peripherals
    logic unused;
    assign unused = ^{
      peripheral_options, spelled, test_printer, test_tape, from_host, in_message, message_failed,
      has_message, scan, printer_grant_i, printer_ready_i, printer_ack_i, tape_grant_i, tape_done_i,
      tape_status_i, tape_strobe_i, tape_data_i, card_present_i, card_clock_i, card_data_i
    };

    assign {occupied, devices_busy, hide_cursor, awaiting_digits, device_error, device_alarm} = '0;
    assign {device_sends_page, device_sends_text, printer_failed, tape_failed, devices_pause} = '0;
    assign {scan_wanted, scan_whole, scan_taken, tape_operand} = '0;
    assign {device_text, device_text_valid, device_text_end} = '0;
    assign {printer_request_o, printer_data_o, printer_strobe_o, tape_request_o, tape_go_o} = '0;
    assign {tape_command_o, tape_drive_o, tape_number_o, tape_ack_o, tape_data_o} = '0;
    assign tape_command = edit_pkg::NO_COMMAND;
    assign printer_txd_o = 1'b1;
  end

  assign order = tape_command == edit_pkg::NO_COMMAND
      ? decoded : {tape_command, tape_operand, 7'd0};
  assign queued = service_queued || device_sends_page || device_sends_text;
  assign from_device = HasPeripherals && outgoing == edit_pkg::SEND_PERIPHERAL;
  assign {text, text_valid, text_end} = from_device
      ? {device_text, device_text_valid, device_text_end}
      : {own_text, own_text_valid, own_text_end};

  assign editor_idle = queue_empty && !queue_write && decoder_idle && pages_idle;
  assign busy_o = !repeating_test
      && (!editor_idle || keys_busy || devices_busy || sending || turning || !dtr_o);
  assign alarm_o = alarm_enabled && !restart
      && (link_alarm || decoder_alarm || page_alarm || device_alarm);
  assign lamps_o = testing ? '1 : {
    ltai_lamp, ctrl_lamp, error_lamp, enq_lamp, shown_forms, transmit, receive,
    !receive && !transmit
  };

  display_pkg::display_t display;

  display_state #(.TD830(TD830)) display_state (
      .screen_i(screen),
      .line_last_column_i(page_options.last_column),
      .top_line_i(top_line),
      .cursor_i(shown_cursor),
      .lamps_i(lamps_o),
      .blink_dark_i(blink_dark),
      .keyboard_locked_i(awaiting_digits ? !keyboard_enabled : locked),
      .hide_cursor_i(hide_cursor),
      .negative_i(negative),
      .capitals_i(capitals),
      .forms_i(shown_forms),
      .status_shown_i(status_shown),
      .display_o(display)
  );

  refresh #(.STANDARD(VIDEO), .CHARSET(CHARSET), .TD830(TD830),
      .ADDRESS_BITS(AddressBits)) refresh (
      .dot_clk_i,
      .dot_rst_i,
      .display_i(display),
      .read_o(refresh_read),
      .address_o(refresh_address),
      .char_i(refresh_char),
      .level_o(video_o),
      .hsync_n_o,
      .vsync_n_o
  );

  if (TD830) begin : g_td830
    // A buffer overflow is a matter of length, not of speed.
    logic unused_lost;
    assign {unused_lost, text_lost_o} = {lost, 1'b0};

    td830_extension extension (
        .clk_i, .rst_i,
        .assumed_registers_i(options_i[263:0]),
        .synchronous_i(serial_options.synchronous),
        .keyboard_enabled_i(keyboard_enabled),
        .last_row_i(page_options.last_row), .last_line_i(screen.last_line),
        .shown_rows_i(screen.rows), .registers_o(registers), .new_options_o(new_options),
        .testing_o(testing), .repeating_test_o(repeating_test),
        .restart_o(restart), .reset_line_o(reset_line), .reset_page_o(reset_page),
        .loop_result_i(loop_result), .sending_i(sending || granted), .looping_o(looping),
        .awaiting_line_o(awaiting_line),
        .queue_write_i(queue_write), .queue_in_i(queue_in), .queue_ready_i(queue_ready),
        .room_for_two_o(room_for_two), .queue_valid_o(queue_valid), .queue_out_o(queue_out),
        .queue_empty_o(queue_empty),
        .pressed_i(pressed), .pressed_key_i(pressed_key), .local_key_i(local_key),
        .key_lost_i(key_lost), .ctrl_lamp_i(ctrl_lamp), .editor_idle_i(editor_idle),
        .struck_o(struck), .key_o(key), .keys_busy_o(keys_busy),
        .order_i(order), .from_host_i(from_host), .interrupt_i(interrupt), .overflow_i(overflow),
        .done_o(done), .paused_o(paused), .diverted_o(diverted), .divert_ctrl_o(divert_ctrl),
        .page_done_i(page_done), .page_idle_i(page_idle), .cursor_i(cursor), .forms_i(forms),
        .direct_char_i(direct_char), .page_order_o(page_order), .place_forms_o(place_forms),
        .first_line_o(first_line), .top_line_o(top_line), .shown_cursor_o(shown_cursor),
        .shown_forms_o(shown_forms), .pages_idle_o(pages_idle), .direct_o(direct),
        .outgoing_i(outgoing), .text_wanted_i(text_wanted), .text_taken_i(text_taken),
        .page_text_i(page_text), .page_text_valid_i(page_text_valid),
        .page_text_end_i(page_text_end), .service_queued_o(service_queued), .text_o(own_text),
        .text_valid_o(own_text_valid), .text_end_o(own_text_end),
        .test_printer_o(test_printer), .test_tape_o(test_tape),
        .printer_failed_i(printer_failed), .tape_failed_i(tape_failed),
        .in_message_i(in_message), .page_selected_o(page_selected),
        .earom_address_o, .earom_write_o, .earom_data_o, .earom_data_i
    );
  end else begin : g_td820
    logic unused_td830;
    assign unused_td830 = ^{
      loop_result,
      earom_data_i, direct_char, interrupt, overflow, key_lost, printer_failed, tape_failed
    };

    assign registers = options_i[263:0];
    assign {restart, reset_line, reset_page} = {3{rst_i}};
    assign {struck, key, text_lost_o} = {pressed, pressed_key, lost};
    assign {page_order, done, pages_idle} = {order, page_done, page_idle};
    assign {shown_cursor, shown_forms} = {cursor, forms};
    assign {own_text, own_text_valid, own_text_end} = {page_text, page_text_valid, page_text_end};
    assign {looping, paused, awaiting_line, keys_busy, new_options, service_queued} = '0;
    assign {testing, repeating_test} = '0;
    assign {diverted, divert_ctrl, direct, first_line, top_line, place_forms, page_selected} = '0;
    assign {earom_address_o, earom_write_o, earom_data_o, test_printer, test_tape} = '0;

    fifo text_queue (
        .clk_i,
        .rst_i,
        .write_i(queue_write),
        .write_data_i(queue_in),
        .room_for_two_o(room_for_two),
        .valid_o(queue_valid),
        .data_o(queue_out),
        .ready_i(queue_ready),
        .empty_o(queue_empty)
    );
  end
endmodule
