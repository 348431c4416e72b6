// Everything that makes a TD830 of a TD820: the data comm buffer in place of the text queue, and
// the services and the pager between the decoder and the page.
module td830_extension (
    input logic clk_i,
    input logic rst_i,

    // Options and resets
    input  logic         tick_1khz_i,
    input  logic [263:0] assumed_registers_i,
    input  logic         synchronous_i,
    input  logic         ebcdic_i,
    input  logic         keyboard_enabled_i,
    input  logic [6:0]   last_row_i,
    input  logic [6:0]   last_line_i,
    input  logic [4:0]   shown_rows_i,
    output logic [263:0] registers_o,
    output logic         new_options_o,
    output logic         restart_o,
    output logic         testing_o,
    output logic         repeating_test_o,
    output logic         reset_line_o,
    output logic         reset_page_o,

    // Line port and link
    input  link_pkg::offer_t    link_offer_i,
    input  logic                tx_ready_i,
    input  link_pkg::received_t received_i,
    input  logic                sending_i,
    output link_pkg::offer_t    offer_o,
    output logic                looping_o,
    output logic                awaiting_line_o,

    // The text queue, which is the data comm buffer here
    input  logic       queue_write_i,
    input  logic [7:0] queue_in_i,
    input  logic       queue_ready_i,
    output logic       room_for_two_o,
    output logic       queue_valid_o,
    output logic [7:0] queue_out_o,
    output logic       queue_empty_o,

    // Keys, before and after their programs
    input  logic       pressed_i,
    input  logic [7:0] pressed_key_i,
    input  logic       local_key_i,
    input  logic       key_lost_i,
    input  logic       ctrl_lamp_i,
    input  logic       editor_idle_i,
    output logic       struck_o,
    output logic [7:0] key_o,
    output logic       keys_busy_o,

    // Decoder
    input  edit_pkg::order_t order_i,
    input  logic             from_host_i,
    input  logic             in_message_i,
    input  logic             interrupt_i,
    input  logic             overflow_i,
    output logic             done_o,
    output logic             paused_o,
    output logic             diverted_o,
    output logic             divert_ctrl_o,
    output logic             page_selected_o,

    // Page and display
    input  logic                page_done_i,
    input  logic                page_idle_i,
    input  edit_pkg::position_t cursor_i,
    input  logic                forms_i,
    input  logic [6:0]          direct_char_i,
    output edit_pkg::order_t    page_order_o,
    output logic                place_forms_o,
    output logic [6:0]          first_line_o,
    output logic [6:0]          top_line_o,
    output edit_pkg::position_t shown_cursor_o,
    output logic                shown_forms_o,
    output logic                pages_idle_o,
    output td830_pkg::direct_t  direct_o,

    // The terminal's message
    input  edit_pkg::message_e outgoing_i,
    input  logic               text_wanted_i,
    input  logic               text_taken_i,
    input  logic [6:0]         page_text_i,
    input  logic               page_text_valid_i,
    input  logic               page_text_end_i,
    output logic               service_queued_o,
    output logic [6:0]         text_o,
    output logic               text_valid_o,
    output logic               text_end_o,

    // Peripherals
    output logic test_printer_o,
    output logic test_tape_o,
    input  logic printer_failed_i,
    input  logic tape_failed_i,

    output logic [8:0] earom_address_o,
    output logic       earom_write_o,
    output logic [7:0] earom_data_o,
    input  logic [7:0] earom_data_i
);
  edit_pkg::command_e command;
  logic [7:0] loop_code, direct_data;
  logic [6:0] operand, service_text;
  logic [4:0] cursor_page, pointer_page, cursor_row;
  logic large_buffer, restarting, clear_pages, reset_line, hold, pager_done;
  logic pager_idle;
  logic other_page, buffer_write, loop_valid, from_service, service_valid, service_end;
  logic unused_received;

  assign restart_o = rst_i || restarting;
  assign reset_line_o = rst_i || reset_line;
  assign reset_page_o = rst_i || clear_pages;
  assign pages_idle_o = pager_idle && page_idle_i;
  assign direct_o.code = direct_data[6:0];
  assign shown_cursor_o.row = 7'(cursor_row);
  assign unused_received = received_i.pad ^ received_i.after_pause;

  assign from_service = outgoing_i == edit_pkg::SEND_SERVICE;
  assign {text_o, text_valid_o, text_end_o} = from_service
      ? {service_text, service_valid, service_end}
      : {page_text_i, page_text_valid_i, page_text_end_i};

  // No request, chain hold, hang-up or fill: the loop test's characters stay off the line.
  assign offer_o.request = link_offer_i.request && !looping_o;
  assign offer_o.hold_chain = link_offer_i.hold_chain && !looping_o;
  assign offer_o.hang_up = link_offer_i.hang_up && !looping_o;
  assign offer_o.more = link_offer_i.more && !looping_o;
  assign offer_o.valid = looping_o ? loop_valid : link_offer_i.valid;
  assign offer_o.no_parity = looping_o ? ebcdic_i : link_offer_i.no_parity;
  assign offer_o.code = looping_o ? loop_code : link_offer_i.code;

  message_buffer buffer (
      .clk_i,
      .rst_i(restart_o),
      .large_i(large_buffer),
      .write_i(queue_write_i),
      .write_data_i(queue_in_i),
      .room_for_two_o,
      .valid_o(queue_valid_o),
      .data_o(queue_out_o),
      .ready_i(queue_ready_i),
      .empty_o(queue_empty_o),
      .test_write_i(buffer_write),
      .test_address_i(direct_o.address),
      .test_data_i(direct_data)
  );

  td830_services services (
      .clk_i,
      .rst_i,
      .tick_1khz_i,
      .assumed_registers_i,
      .registers_o,
      .large_buffer_o(large_buffer),
      .in_force_o(new_options_o),
      .synchronous_i,
      .ebcdic_i,
      .restarting_o(restarting),
      .testing_o,
      .repeating_test_o,
      .clear_pages_o(clear_pages),
      .reset_line_o(reset_line),
      .awaiting_line_o,
      .busy_o(paused_o),
      .sending_i,
      .command_i(order_i.command),
      .operand_i(order_i.operand),
      .from_host_i,
      .in_message_i,
      .done_o,
      .diverting_o(diverted_o),
      .wants_ctrl_o(divert_ctrl_o),
      .interrupted_i(interrupt_i),
      .overflow_i,
      .command_o(command),
      .operand_o(operand),
      .hold_o(hold),
      .done_i(pager_done),
      .pages_idle_i(pages_idle_o),
      .cursor_page_i(cursor_page),
      .pointer_page_i(pointer_page),
      .other_page_i(other_page),
      .struck_i(pressed_i && keyboard_enabled_i),
      .key_i(pressed_key_i),
      .struck_o,
      .key_o,
      .keys_busy_o,
      .in_sequence_i(ctrl_lamp_i),
      .terminal_idle_i(editor_idle_i),
      .local_key_i,
      .key_lost_i,
      .test_printer_o,
      .test_tape_o,
      .printer_failed_i,
      .tape_failed_i,
      .queue_o(service_queued_o),
      .text_wanted_i(text_wanted_i && from_service),
      .text_valid_o(service_valid),
      .text_o(service_text),
      .text_end_o(service_end),
      .text_taken_i,
      .display_read_o(direct_o.read),
      .display_write_o(direct_o.write),
      .buffer_write_o(buffer_write),
      .address_o(direct_o.address),
      .data_o(direct_data),
      .display_data_i(direct_char_i),
      .buffer_data_i(queue_out_o),
      .loop_o(looping_o),
      .loop_valid_o(loop_valid),
      .loop_code_o(loop_code),
      .loop_ready_i(tx_ready_i),
      .loop_received_i(received_i.valid),
      .loop_damaged_i(received_i.damaged),
      .loop_code_i(received_i.code),
      .earom_address_o,
      .earom_write_o,
      .earom_data_o,
      .earom_data_i
  );

  pager pager (
      .clk_i,
      .rst_i(reset_page_o),
      .last_row_i,
      .last_line_i,
      .shown_rows_i,
      .hold_i(hold),
      .command_i(command),
      .operand_i(operand),
      .row_i(order_i.row),
      .from_host_i,
      .done_o(pager_done),
      .idle_o(pager_idle),
      .command_o(page_order_o.command),
      .operand_o(page_order_o.operand),
      .row_o(page_order_o.row),
      .place_forms_o,
      .first_line_o,
      .done_i(page_done_i),
      .cursor_i,
      .forms_i,
      .top_line_o,
      .cursor_row_o(cursor_row),
      .cursor_column_o(shown_cursor_o.column),
      .cursor_forms_o(shown_forms_o),
      .cursor_page_o(cursor_page),
      .pointer_page_o(pointer_page),
      .selected_o(page_selected_o),
      .other_page_o(other_page)
  );
endmodule
