// All of the B9351 and the Sanders 620 that acts only on a key, a character or a tick. The host's
// text and the keys become jobs, which the control runs through the editor. A monitor's phase then
// calls the message source or the printer, which read the memory while the editor rests.
module stream_core (
    input logic clk_i,
    input logic rst_i,
    input logic tick_3khz_i,
    input logic tick_1khz_i,

    input stream_pkg::options_t      options_i,
    input stream_pkg::link_options_t link_options_i,

    // Keyboard
    input key_pkg::stroke_t stroke_i,
    input logic             key_down_i,

    // Line port
    input  line_pkg::received_t received_i,
    output line_pkg::offer_t    offer_o,
    input  line_pkg::grant_t    grant_i,
    input  logic                dtr_i,
    input  logic                dsr_i,

    // The printer's printer_clock
    output line_pkg::printer_timing_t printer_timing_o,
    input  logic                      printer_tick_i,

    output logic working_o,  // as on sleep_control

    // As on the terminal
    output logic               printer_txd_o,
    output stream_pkg::lamps_t lamps_o,
    output logic               busy_o,
    output logic               text_lost_o,

    // Refresh, and its port of the memory
    output stream_pkg::display_t display_o,
    input  logic                 dot_clk_i,
    input  logic                 refresh_read_i,
    input  logic [9:0]           refresh_address_i,
    output logic [6:0]           refresh_word_o
);
  // The link's channels
  stream_pkg::line_keys_t line_keys;
  link_pkg::events_t      events;
  link_pkg::intake_t      intake;
  link_pkg::queued_t      queued;
  link_pkg::text_t        text;
  link_pkg::demand_t      demand;
  logic room, transmit, message_in_use, editor_idle, disconnected;

  // Jobs and orders
  stream_pkg::job_t   text_job, key_job;
  stream_pkg::order_t order;
  logic [7:0] key;
  logic take_text, key_valid, take_key, order_done, control_idle;

  // The monitors, and the three that are served
  stream_pkg::phase_e shown_phase;
  stream_pkg::call_t  send_call, print_call;
  logic [47:0] cursors;
  logic [39:0] marks;
  logic [3:0]  marks_in_field, formatted, overflowed;
  logic [1:0]  shown_monitor, send_monitor, print_monitor;
  logic conversing, printed, printer_busy;

  // Memory
  stream_pkg::access_t editor_access;
  stream_pkg::read_t   message_read, printer_read;
  logic [6:0] word;
  logic message_granted, printer_granted;

  stream_link link (
      .clk_i,
      .rst_i,
      .tick_3khz_i,
      .tick_1khz_i,
      .options_i(link_options_i),
      .received_i,
      .offer_o,
      .grant_i,
      .dsr_i,
      .disconnected_o(disconnected),
      .transmit_i(transmit),
      .keys_i(line_keys),
      .events_o(events),
      .message_in_use_o(message_in_use),
      .editor_idle_i(editor_idle),
      .intake_o(intake),
      .room_i(room),
      .demand_o(demand),
      .text_i(text)
  );

  // These terminals refuse no message, and have no alarm.
  logic [3:0] unused_events;
  assign unused_events = {events.refused, events.enter_receive, events.alarm, events.taking};

  fifo text_queue (
      .clk_i,
      .rst_i,
      .write_i(intake.write),
      .write_data_i(intake.data),
      .room_for_two_o(room),
      .valid_o(queued.valid),
      .data_o(queued.data),
      .ready_i(take_text),
      .empty_o(queued.empty)
  );

  stream_text host_text (
      .clk_i,
      .sanders_i(options_i.sanders),
      .multiplexor_i(options_i.multiplexor),
      .store_etx_i(options_i.store_etx),
      .fitted_monitors_i(options_i.fitted_monitors),
      .word_i(queued.data),
      .take_i(take_text),
      .job_o(text_job)
  );

  stream_keyboard keyboard (
      .clk_i,
      .rst_i,
      .sanders_i(options_i.sanders),
      .stroke_i,
      .key_down_i,
      .valid_o(key_valid),
      .key_o(key),
      .take_i(take_key)
  );

  stream_keys keys (
      .clk_i,
      .rst_i,
      .sanders_i(options_i.sanders),
      .switched_i(options_i.switched),
      .fitted_monitors_i(options_i.fitted_monitors),
      .key_i(key),
      .take_i(take_key),
      .shown_monitor_o(shown_monitor),
      .shown_phase_i(shown_phase),
      .formatted_i(formatted),
      .job_o(key_job),
      .line_keys_o(line_keys)
  );

  stream_control control (
      .clk_i,
      .rst_i,
      .text_valid_i(queued.valid),
      .text_job_i(text_job),
      .take_text_o(take_text),
      .key_valid_i(key_valid),
      .key_job_i(key_job),
      .take_key_o(take_key),
      .idle_o(control_idle),
      .order_o(order),
      .order_done_i(order_done),
      .overflowed_i(overflowed),
      .shown_monitor_i(shown_monitor),
      .shown_phase_o(shown_phase),
      .send_call_o(send_call),
      .send_monitor_i(send_monitor),
      .delivered_i(events.delivered),
      .print_call_o(print_call),
      .print_monitor_i(print_monitor),
      .printed_i(printed)
  );

  stream_editor editor (
      .clk_i,
      .rst_i,
      .sanders_i(options_i.sanders),
      .format_access_i(options_i.format_access),
      .monitor_bits_i(options_i.monitor_bits),
      .order_i(order),
      .done_o(order_done),
      .cursors_o(cursors),
      .marks_o(marks),
      .marks_in_field_o(marks_in_field),
      .formatted_o(formatted),
      .overflowed_o(overflowed),
      .conversing_o(conversing),
      .access_o(editor_access),
      .word_i(word)
  );

  stream_memory memory (
      .clk_i,
      .editor_idle_i(control_idle),
      .editor_access_i(editor_access),
      .message_read_i(message_read),
      .message_granted_o(message_granted),
      .printer_address_i(printer_read.address),
      .printer_granted_o(printer_granted),
      .word_o(word),
      .dot_clk_i,
      .refresh_read_i,
      .refresh_address_i,
      .refresh_word_o
  );

  stream_message message (
      .clk_i,
      .rst_i,
      .sanders_i(options_i.sanders),
      .multiplexor_i(options_i.multiplexor),
      .address2_i(link_options_i.address2),
      .monitor_bits_i(options_i.monitor_bits),
      .call_i(send_call),
      .monitor_o(send_monitor),
      .marks_i(marks),
      .marks_in_field_i(marks_in_field),
      .formatted_i(formatted),
      .conversing_i(conversing),
      .transmit_o(transmit),
      .in_use_i(message_in_use),
      .text_o(text),
      .demand_i(demand),
      .read_o(message_read),
      .granted_i(message_granted),
      .word_i(word)
  );

  stream_printer printer (
      .clk_i,
      .rst_i,
      .sanders_i(options_i.sanders),
      .has_printer_i(options_i.has_printer),
      .rate_i(options_i.printer_rate),
      .monitor_bits_i(options_i.monitor_bits),
      .call_i(print_call),
      .monitor_o(print_monitor),
      .done_o(printed),
      .busy_o(printer_busy),
      .marks_i(marks),
      .formatted_i(formatted),
      .read_o(printer_read),
      .granted_i(printer_granted),
      .word_i(word),
      .timing_o(printer_timing_o),
      .bit_tick_i(printer_tick_i),
      .txd_o(printer_txd_o)
  );

  assign editor_idle = control_idle && queued.empty && !intake.write;
  assign text_lost_o = events.lost;
  assign busy_o = !editor_idle || key_valid || printer_busy || events.sending || grant_i.turning;
  assign working_o = !editor_idle || events.fetching || message_read.request
      || printer_read.request || printed || (tick_3khz_i && events.sending && !grant_i.busy);

  assign lamps_o.keyboard = shown_phase == stream_pkg::KEYBOARD;
  assign lamps_o.receive = shown_phase == stream_pkg::WAIT || shown_phase == stream_pkg::RECEIVE;
  assign lamps_o.send = stream_pkg::is_send_or_print(shown_phase);
  assign lamps_o.format = formatted[shown_monitor];
  assign lamps_o.error = shown_phase == stream_pkg::ERROR;
  assign lamps_o.on_line = dtr_i && dsr_i && !disconnected;
  assign lamps_o.power_or_conversation = !options_i.sanders || conversing;

  assign display_o.sanders = options_i.sanders;
  assign display_o.monitor = shown_monitor;
  assign display_o.base = stream_pkg::base_of(shown_monitor, options_i.monitor_bits);
  assign display_o.cursor = cursors[stream_pkg::PlaceBits*shown_monitor+:stream_pkg::PlaceBits];
  assign display_o.lamps = lamps_o;

`ifdef BLOCKTERM_ASSERTIONS
  // The memory has one master at a time.
  `ASSERT(OneMaster, $onehot0({editor_access.write, message_read.request && message_granted,
                               printer_read.request && printer_granted}))
  // The editor writes only while the control keeps the readers out.
  `ASSERT(WritesOnlyInAJob, !editor_access.write || !control_idle)
`endif
endmodule
