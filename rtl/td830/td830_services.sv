// What the original's firmware adds to a TD820: registers and EAROM, confidence test, status line
// and programmable keys. They take turns at one work RAM.
module td830_services (
    input logic clk_i,
    input logic rst_i,
    input logic tick_1khz_i,

    input  logic [263:0] assumed_registers_i,
    output logic [263:0] registers_o,
    output logic         large_buffer_o,
    output logic         in_force_o,  // one cycle, when registers have come into force
    input  logic         synchronous_i,
    input  logic         ebcdic_i,

    output logic restarting_o,
    output logic testing_o,
    output logic repeating_test_o,
    output logic clear_pages_o,
    output logic reset_line_o,
    output logic awaiting_line_o,
    output logic busy_o,
    input  logic sending_i,

    // Decoder
    input  edit_pkg::command_e command_i,
    input  logic [6:0]         operand_i,
    input  logic               from_host_i,
    input  logic               in_message_i,
    output logic               done_o,
    output logic               diverting_o,
    output logic               wants_ctrl_o,
    input  logic               interrupted_i,
    input  logic               overflow_i,

    // Pager
    output edit_pkg::command_e command_o,
    output logic [6:0]         operand_o,
    output logic               hold_o,
    input  logic               done_i,
    input  logic               pages_idle_i,
    input  logic [4:0]         cursor_page_i,
    input  logic [4:0]         pointer_page_i,
    input  logic               other_page_i,

    // Keys
    input  logic       struck_i,
    input  logic [7:0] key_i,
    output logic       struck_o,
    output logic [7:0] key_o,
    output logic       keys_busy_o,
    input  logic       in_sequence_i,
    input  logic       terminal_idle_i,
    input  logic       local_key_i,
    input  logic       key_lost_i,

    // Peripherals
    output logic test_printer_o,
    output logic test_tape_o,
    input  logic printer_failed_i,
    input  logic tape_failed_i,

    // The services' own messages
    output logic       queue_o,
    input  logic       text_wanted_i,
    output logic       text_valid_o,
    output logic [6:0] text_o,
    output logic       text_end_o,
    input  logic       text_taken_i,

    // Direct access to the display memory and the data comm buffer
    output logic        display_read_o,
    output logic        display_write_o,
    output logic        buffer_write_o,
    output logic [11:0] address_o,
    output logic [7:0]  data_o,
    input  logic [6:0]  display_data_i,
    input  logic [7:0]  buffer_data_i,

    // Serial loop-back
    output logic       loop_o,
    output logic       loop_valid_o,
    output logic [7:0] loop_code_o,
    input  logic       loop_ready_i,
    input  logic       loop_received_i,
    input  logic       loop_damaged_i,
    input  logic [7:0] loop_code_i,

    output logic [8:0] earom_address_o,
    output logic       earom_write_o,
    output logic [7:0] earom_data_o,
    input  logic [7:0] earom_data_i
);
  typedef enum logic [2:0] {NOBODY, STATUS, SEQUENCE, KEYS, REPLY} owner_e;

  owner_e owner_q;
  td830_pkg::bus_t bus, configurator_bus, sequence_bus, status_bus, keys_bus, reply_bus;
  td830_pkg::result_t result;
  edit_pkg::command_e configurator_command, sequence_command;
  logic [15:0] sequence_address;
  logic [11:0] test_address;
  logic [7:0] bus_data, test_data, sequence_count;
  logic [6:0] sequence_operand;
  logic configuring, showing, status_wants_reply, status_takes_reply;
  logic [5:0] bad_index;
  logic [4:0] cursor_page_q;
  logic [3:0] cause;
  logic [2:0] job;
  logic [1:0] memory;
  logic report_to_host, report_to_operator, load_register, register_bad, bad_pair;
  logic test_memory, memory_done, memory_failed, test_write, loop_done, loop_wrong, loop_timed_out;
  logic sequence_done, applying, clear_status, peek, send_bytes, program_key, load_case, case_bit;
  logic status_pending, keys_want, reply_wants, for_sequence, sequence_wants, owner_wants;

  // The configurator works in the turn of the sequence that called it.
  assign for_sequence = command_i >= edit_pkg::ASK_REGISTERS;
  assign sequence_wants = for_sequence || applying || configuring || job != td830_pkg::NO_JOB;
  assign hold_o = status_pending && owner_q != SEQUENCE;
  assign busy_o = status_pending || sequence_wants || queue_o || report_to_operator;
  assign queue_o = report_to_host || send_bytes;
  assign done_o = sequence_done || (done_i && owner_q != SEQUENCE);
  assign command_o = configuring ? configurator_command
      : for_sequence ? sequence_command : owner_q == SEQUENCE ? edit_pkg::NO_COMMAND : command_i;
  assign operand_o = configuring ? text_o : for_sequence ? sequence_operand : operand_i;

  always_comb begin
    case (owner_q)
      STATUS: owner_wants = status_pending;
      SEQUENCE: owner_wants = sequence_wants;
      KEYS: owner_wants = keys_want;
      REPLY: owner_wants = reply_wants;
      default: owner_wants = 1'b0;
    endcase
  end

  always_ff @(posedge clk_i) begin
    if (rst_i) owner_q <= SEQUENCE;
    else if (!owner_wants && status_pending) owner_q <= pages_idle_i ? STATUS : NOBODY;
    else if (!owner_wants) begin
      owner_q <= sequence_wants ? SEQUENCE : keys_want ? KEYS : reply_wants ? REPLY : NOBODY;
    end
    cursor_page_q <= cursor_page_i;
  end

  // The status line is kept twice: here to be read back, and after the pages to be shown.
  (* no_rw_check *) logic [7:0] work_ram[512];
  logic [8:0] work_address;
  logic testing_work;

  assign bus = configurator_bus | sequence_bus | status_bus | keys_bus | reply_bus;
  assign testing_work = test_memory && memory == td830_pkg::WORK_RAM;
  assign work_address = testing_work ? test_address[8:0]
                                     : {bus.address[8] && !bus.address[9], bus.address[7:0]};
  assign display_read_o = test_memory && memory[1];
  assign display_write_o = test_memory ? test_write && memory[1] : bus.write && bus.address[9];
  assign buffer_write_o = test_write && memory == td830_pkg::BUFFER_RAM;
  assign address_o = test_memory ? test_address : video_pkg::StatusAddress + 12'(bus.address[6:0]);
  assign data_o = test_memory ? test_data : bus.data;

  always_ff @(posedge clk_i) begin
    bus_data <= work_ram[work_address];
    if (testing_work ? test_write : bus.write) work_ram[work_address] <= data_o;
  end

  register_file register_file (
      .clk_i,
      .load_i(load_register),
      .index_i(earom_address_o[5:0]),
      .data_i(bus_data),
      .load_case_i(load_case),
      .case_bit_i(case_bit),
      .registers_o,
      .large_buffer_o,
      .bad_o(register_bad),
      .bad_index_o(bad_index),
      .bad_pair_o(bad_pair)
  );

  configurator configurator (
      .clk_i,
      .rst_i,
      .job_i(job),
      .from_host_i,
      .sending_i,
      .space_bar_i(struck_i && key_i == " "),
      .busy_o(configuring),
      .awaiting_line_o,
      .result_o(result),
      .in_force_o,
      .report_to_host_o(report_to_host),
      .report_to_operator_o(report_to_operator),
      .restarting_o,
      .testing_o,
      .repeating_o(repeating_test_o),
      .clear_pages_o,
      .reset_line_o,
      .command_o(configurator_command),
      .showing_o(showing),
      .shown_i(text_end_o),
      .command_done_i(done_i),
      .bus_o(configurator_bus),
      .bus_data_i(bus_data),
      .assumed_registers_i,
      .load_register_o(load_register),
      .register_bad_i(register_bad),
      .bad_index_i(bad_index),
      .bad_pair_i(bad_pair),
      .index_o(earom_address_o),
      .earom_write_o,
      .earom_data_o,
      .earom_data_i,
      .test_memory_o(test_memory),
      .memory_o(memory),
      .memory_done_i(memory_done),
      .memory_failed_i(memory_failed),
      .cause_i(cause),
      .bad_address_i(test_address),
      .test_loop_o(loop_o),
      .synchronous_i,
      .loop_done_i(loop_done),
      .loop_wrong_i(loop_wrong),
      .loop_timed_out_i(loop_timed_out)
  );

  memory_test memory_test (
      .clk_i,
      .run_i(test_memory),
      .memory_i(memory),
      .spares_status_i(!restarting_o),
      .done_o(memory_done),
      .failed_o(memory_failed),
      .cause_o(cause),
      .write_o(test_write),
      .address_o(test_address),
      .data_o(test_data),
      .data_i(memory[1] ? 8'(display_data_i) : memory[0] ? buffer_data_i : bus_data)
  );

  loop_test loop_test (
      .clk_i,
      .tick_1khz_i,
      .synchronous_i,
      .ebcdic_i,
      .run_i(loop_o),
      .done_o(loop_done),
      .wrong_o(loop_wrong),
      .timed_out_o(loop_timed_out),
      .valid_o(loop_valid_o),
      .code_o(loop_code_o),
      .ready_i(loop_ready_i),
      .received_i(loop_received_i),
      .damaged_i(loop_damaged_i),
      .code_i(loop_code_i)
  );

  register_sequence register_sequence (
      .clk_i,
      .rst_i(restarting_o),
      .synchronous_i,
      .command_i(for_sequence && owner_q == SEQUENCE && !configuring
          ? command_i : edit_pkg::NO_COMMAND),
      .char_i(operand_i),
      .from_host_i,
      .in_message_i,
      .applying_o(applying),
      .load_case_o(load_case),
      .case_bit_o(case_bit),
      .done_o(sequence_done),
      .diverting_o,
      .wants_ctrl_o,
      .interrupted_i,
      .local_key_i,
      .bus_o(sequence_bus),
      .bus_data_i(bus_data),
      .address_o(sequence_address),
      .count_o(sequence_count),
      .job_o(job),
      .clear_status_o(clear_status),
      .peek_o(peek),
      .send_bytes_o(send_bytes),
      .program_key_o(program_key),
      .test_printer_o,
      .test_tape_o,
      .page_command_o(sequence_command),
      .page_operand_o(sequence_operand),
      .page_done_i(done_i)
  );

  status_line status_line (
      .clk_i,
      .rst_i(rst_i || loop_o),
      .clear_i(clear_status || local_key_i),
      .page_number_i(in_force_o || cursor_page_i != cursor_page_q),
      .overflow_i,
      .tape_failed_i,
      .printer_failed_i,
      .key_lost_i,
      .other_page_i,
      .reply_i(report_to_operator || peek),
      .cursor_page_i,
      .pointer_page_i,
      .reply_wanted_o(status_wants_reply),
      .reply_valid_i(text_valid_o),
      .reply_char_i(text_o),
      .reply_end_i(text_end_o),
      .reply_taken_o(status_takes_reply),
      .pending_o(status_pending),
      .granted_i(owner_q == STATUS),
      .bus_o(status_bus),
      .bus_data_i(bus_data[6:0])
  );

  key_programs key_programs (
      .clk_i,
      .rst_i(restarting_o),
      .struck_i,
      .key_i,
      .in_sequence_i,
      .record_i(program_key),
      .terminal_idle_i,
      .struck_o,
      .key_o,
      .busy_o(keys_busy_o),
      .wants_bus_o(keys_want),
      .granted_i(owner_q == KEYS && keys_want),
      .bus_o(keys_bus),
      .bus_data_i(bus_data)
  );

  service_reply service_reply (
      .clk_i,
      .queue_result_i(configuring),
      .result_i(result),
      .queue_bytes_i(send_bytes || peek),
      .address_i(sequence_address),
      .count_i(sequence_count),
      .wanted_i(text_wanted_i || showing || status_wants_reply),
      .valid_o(text_valid_o),
      .char_o(text_o),
      .end_o(text_end_o),
      .taken_i(text_taken_i || (showing && done_i) || status_takes_reply),
      .wants_bus_o(reply_wants),
      .granted_i((owner_q == REPLY || status_wants_reply) && reply_wants),
      .bus_o(reply_bus),
      .bus_data_i(bus_data)
  );
endmodule
