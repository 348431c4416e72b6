// The Burroughs TD820 series terminal. docs/reuse.md describes the ports.
module td820 #(
    parameter int CLOCK_HZ = 3_146_875,          // of clk_i: 2.7 MHz or more
    parameter logic [1:0] VIDEO = 2'd0,          // video_pkg::standard_e
    parameter logic [3:0] PROCEDURES = 4'b1111,  // multipoint, point-to-point, 2260, 3270, from bit 0
    parameter bit HAS_ACIA = 1,
    parameter bit HAS_USRT = 1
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

    // Status
    output logic busy_o,       // the terminal has something left to do or to send
    output logic text_lost_o,  // the last text found the queue full

    // Video, on dot_clk_i
    output logic [1:0] video_o,  // black, dim, normal, bright
    output logic       hsync_n_o,
    output logic       vsync_n_o
);
  localparam int AddressBits = 11;

  options_pkg::serial_t serial_options;
  options_pkg::link_t link_options;
  options_pkg::controls_t control_options;
  options_pkg::decoder_t decoder_options;
  options_pkg::page_t page_options;
  options_pkg::console_t console;

  option_decoder option_decoder (
      .registers_i(options_i),
      .serial_o(serial_options),
      .link_o(link_options),
      .controls_o(control_options),
      .decoder_o(decoder_options),
      .page_o(page_options),
      .console_o(console)
  );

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

  link_pkg::received_t received;
  link_pkg::offer_t offer;
  logic hunt, granted, tx_ready, tx_busy, chain_wants_line;

  line_port #(.CLOCK_HZ(CLOCK_HZ), .HAS_ACIA(HAS_ACIA), .HAS_USRT(HAS_USRT)) line_port (
      .clk_i,
      .rst_i,
      .tick_1khz_i(tick_1khz),
      .options_i(serial_options),
      .received_o(received),
      .hunt_i(hunt),
      .offer_i(offer),
      .granted_o(granted),
      .tx_ready_o(tx_ready),
      .tx_busy_o(tx_busy),
      .chain_wants_line_o(chain_wants_line),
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

  logic [7:0] queue_in, queue_out;
  logic [6:0] text;
  logic receive, transmit, xmt_key, local_key, refused, woken, delivered, link_alarm, taking, sending;
  logic editor_idle, room_for_two, queue_write, queue_valid, queue_ready, queue_empty;
  logic text_wanted, text_valid, text_end, text_taken;

  link #(.PROCEDURES(PROCEDURES)) link (
      .clk_i,
      .rst_i,
      .tick_3khz_i(tick_3khz),
      .tick_1khz_i(tick_1khz),
      .options_i(link_options),
      .received_i(received),
      .hunt_o(hunt),
      .offer_o(offer),
      .granted_i(granted),
      .tx_ready_i(tx_ready),
      .tx_busy_i(tx_busy),
      .chain_wants_line_i(chain_wants_line),
      .receive_i(receive),
      .transmit_i(transmit),
      .xmt_key_i(xmt_key),
      .local_key_i(local_key),
      .refused_o(refused),
      .woken_o(woken),
      .delivered_o(delivered),
      .alarm_o(link_alarm),
      .taking_o(taking),
      .lost_o(text_lost_o),
      .sending_o(sending),
      .editor_idle_i(editor_idle),
      .room_for_two_i(room_for_two),
      .write_o(queue_write),
      .write_data_o(queue_in),
      .text_wanted_o(text_wanted),
      .text_valid_i(text_valid),
      .text_i(text),
      .text_end_i(text_end),
      .text_taken_o(text_taken)
  );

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

  logic [7:0] key;
  logic struck, key_valid, locked, message_done, message_holds, enq_lamp, ltai_lamp;

  key_repeat key_repeat (
      .clk_i,
      .rst_i,
      .tick_3khz_i(tick_3khz),
      .code_i(key_code_i),
      .strobe_i(key_strobe_i),
      .struck_o(struck),
      .key_o(key)
  );

  mode_control mode_control (
      .clk_i,
      .rst_i,
      .hold_receive_i(console.hold_receive),
      .no_keyboard_i(console.no_keyboard),
      .security_lock_i(console.security_lock),
      .struck_i(struck),
      .key_i(key),
      .key_valid_o(key_valid),
      .local_key_o(local_key),
      .xmt_key_o(xmt_key),
      .locked_o(locked),
      .receiving_i(taking || queue_write || !queue_empty),
      .message_done_i(message_done),
      .message_holds_i(message_holds),
      .refused_i(refused),
      .woken_i(woken),
      .delivered_i(delivered),
      .line_active_i(received.valid && !received.pad),
      .granted_i(granted),
      .receive_o(receive),
      .transmit_o(transmit),
      .enq_lamp_o(enq_lamp),
      .ltai_lamp_o(ltai_lamp)
  );

  edit_pkg::command_e command;
  edit_pkg::message_e outgoing;
  logic [7:0] number;
  logic [6:0] operand, row, search_char;
  logic done, decoder_idle, searching, negative, decoder_alarm, error_lamp, ctrl_lamp;

  decoder decoder (
      .clk_i,
      .rst_i,
      .options_i(decoder_options),
      .controls_i(control_options),
      .last_row_i(page_options.last_row),
      .last_column_i(page_options.last_column),
      .text_valid_i(queue_valid),
      .text_i(queue_out),
      .text_ready_o(queue_ready),
      .key_valid_i(key_valid),
      .key_i(key),
      .command_o(command),
      .operand_o(operand),
      .row_o(row),
      .done_i(done),
      .idle_o(decoder_idle),
      .message_done_o(message_done),
      .message_holds_o(message_holds),
      .outgoing_o(outgoing),
      .number_o(number),
      .searching_o(searching),
      .search_char_o(search_char),
      .negative_o(negative),
      .alarm_o(decoder_alarm),
      .error_lamp_o(error_lamp),
      .ctrl_lamp_o(ctrl_lamp)
  );

  edit_pkg::position_t cursor;
  logic [AddressBits-1:0] refresh_address;
  logic [6:0] refresh_char;
  logic page_idle, forms, page_alarm, refresh_read;

  page #(.ADDRESS_BITS(AddressBits)) page (
      .clk_i,
      .rst_i,
      .options_i(page_options),
      .command_i(command),
      .operand_i(operand),
      .row_i(row),
      .done_o(done),
      .idle_o(page_idle),
      .searching_i(searching),
      .search_char_i(search_char),
      .cursor_o(cursor),
      .forms_o(forms),
      .alarm_o(page_alarm),
      .message_i(outgoing),
      .number_i(number),
      .text_wanted_i(text_wanted),
      .text_valid_o(text_valid),
      .text_o(text),
      .text_end_o(text_end),
      .text_taken_i(text_taken),
      .dot_clk_i,
      .refresh_read_i(refresh_read),
      .refresh_address_i(refresh_address),
      .refresh_char_o(refresh_char)
  );

  assign editor_idle = queue_empty && !queue_write && decoder_idle && page_idle;
  assign busy_o = !editor_idle || sending || !dtr_o;
  assign alarm_o = link_alarm || decoder_alarm || page_alarm;
  assign lamps_o = {
    ltai_lamp, ctrl_lamp, error_lamp, enq_lamp, forms, transmit, receive, !receive && !transmit
  };

  video_pkg::display_t display;
  assign display.lamps = lamps_o;
  assign display.cursor_row = 5'(cursor.row);
  assign display.cursor_column = cursor.column;
  assign display.cursor_shown = !blink_dark || locked || !console.cursor_blinks;
  assign display.blink_dark = blink_dark;
  assign display.negative = negative;
  assign display.forms = forms;
  assign display.saturation = console.saturation;
  assign display.spaced_rows = page_options.last_row < 7'd12;

  refresh #(.STANDARD(VIDEO), .ADDRESS_BITS(AddressBits)) refresh (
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
endmodule
