// What the original's firmware adds to a TD820: registers and EAROM, confidence test, status line
// and programmable keys. They take turns at one work RAM.
module td830_services (
    input logic clk_i,
    input logic rst_i,

    // Registers 0080-00A0
    input  logic [263:0] assumed_registers_i,  // for when the EAROM's are bad
    output logic [263:0] registers_o,          // in force
    input  logic         synchronous_i,

    output td830_pkg::control_t  control_o,
    output td830_pkg::activity_t activity_o,
    output td830_pkg::events_t   events_o,
    input  td830_pkg::troubles_t troubles_i,

    // Line
    input logic                   sending_i,  // until RTS has fallen
    input line_pkg::loop_result_t loop_result_i,

    // The decoder's orders, of which they take their own
    input  edit_pkg::order_t      request_i,
    output logic                  done_o,
    input  td830_pkg::decoding_t  decoding_i,
    output td830_pkg::diversion_t diversion_o,

    // Their orders to the pages, while they claim them
    output edit_pkg::order_t   order_o,
    input  logic               pages_done_i,
    input  logic               pages_idle_i,
    input  td830_pkg::paging_t paging_i,

    // Keys, before and after their programs
    input  key_pkg::stroke_t stroke_i,
    output key_pkg::stroke_t stroke_o,
    input  logic             local_key_i,
    input  logic             editor_idle_i,  // the last stroke has been acted on

    // Their own messages
    input  link_pkg::demand_t demand_i,
    output link_pkg::text_t   text_o,

    // Other memories
    output td830_pkg::direct_t direct_o,
    input  logic [6:0]         display_data_i,
    input  logic [7:0]         buffer_data_i,
    output td830_pkg::earom_t  earom_o,
    input  logic [7:0]         earom_data_i
);
  // Turns at the work RAM
  td830_pkg::owner_e owner;
  td830_pkg::job_e job;
  logic configuring, applying, for_sequence;
  logic status_wants, sequence_wants, keys_want, reply_wants, status_wants_reply;
  logic status_granted, sequence_granted, keys_granted, reply_granted;

  assign for_sequence = edit_pkg::is_for_services(request_i.command);
  assign sequence_wants = for_sequence || applying || configuring || job != td830_pkg::NO_JOB;
  assign status_granted = owner == td830_pkg::STATUS;
  assign sequence_granted = owner == td830_pkg::SEQUENCE;
  assign keys_granted = owner == td830_pkg::KEYS && keys_want;
  assign reply_granted = (owner == td830_pkg::REPLY || status_wants_reply) && reply_wants;

  bus_arbiter arbiter (
      .clk_i,
      .rst_i,
      .status_wants_i(status_wants),
      .sequence_wants_i(sequence_wants),
      .keys_want_i(keys_want),
      .reply_wants_i(reply_wants),
      .pages_idle_i,
      .owner_o(owner)
  );

  td830_pkg::bus_t bus, configurator_bus, sequence_bus, status_bus, keys_bus, reply_bus;
  td830_pkg::memory_e memory;
  td830_pkg::probe_t probe;
  logic [7:0] bus_data, probed;
  logic test_memory;

  assign bus = configurator_bus | sequence_bus | status_bus | keys_bus | reply_bus;

  work_memory work_memory (
      .clk_i,
      .bus_i(bus),
      .bus_data_o(bus_data),
      .testing_i(test_memory),
      .memory_i(memory),
      .probe_i(probe),
      .probed_o(probed),
      .direct_o,
      .display_data_i,
      .buffer_data_i
  );

  // Registers and confidence test
  td830_pkg::verdict_t verdict;
  td830_pkg::outcome_t outcome;
  td830_pkg::result_t result;
  edit_pkg::command_e configurator_command;
  logic load_register, load_case, case_bit, space_bar;
  logic in_force, report_to_host, report_to_operator, showing;

  assign space_bar = stroke_i.struck && stroke_i.code == " ";

  register_file register_file (
      .clk_i,
      .load_i(load_register),
      .index_i(earom_o.address[5:0]),
      .data_i(bus_data),
      .load_case_i(load_case),
      .case_bit_i(case_bit),
      .judge_i(configuring),
      .registers_o,
      .verdict_o(verdict)
  );

  memory_test memory_test (
      .clk_i,
      .run_i(test_memory),
      .memory_i(memory),
      .blanks_status_i(control_o.restarting),
      .outcome_o(outcome),
      .probe_o(probe),
      .data_i(probed)
  );

  configurator configurator (
      .clk_i,
      .rst_i,
      .job_i(job),
      .from_host_i(request_i.from_host),
      .sending_i,
      .space_bar_i(space_bar),
      .busy_o(configuring),
      .control_o,
      .result_o(result),
      .in_force_o(in_force),
      .report_to_host_o(report_to_host),
      .report_to_operator_o(report_to_operator),
      .command_o(configurator_command),
      .showing_o(showing),
      .shown_i(text_o.last),
      .command_done_i(pages_done_i),
      .bus_o(configurator_bus),
      .bus_data_i(bus_data),
      .assumed_registers_i,
      .load_register_o(load_register),
      .verdict_i(verdict),
      .earom_o,
      .earom_data_i,
      .test_memory_o(test_memory),
      .memory_o(memory),
      .outcome_i(outcome),
      .bad_address_i(probe.address),
      .synchronous_i,
      .loop_result_i
  );

  // Sequences
  edit_pkg::command_e granted_command, sequence_command;
  logic [15:0] sequence_address;
  logic [7:0] sequence_count;
  logic [6:0] sequence_operand;
  logic clear_status, peek, send_bytes, program_key;

  assign granted_command = for_sequence && sequence_granted && !configuring
      ? request_i.command : edit_pkg::NO_COMMAND;

  register_sequence register_sequence (
      .clk_i,
      .rst_i(control_o.restarting),
      .synchronous_i,
      .command_i(granted_command),
      .char_i(request_i.operand),
      .from_host_i(request_i.from_host),
      .in_message_i(decoding_i.in_message),
      .done_o,
      .diversion_o,
      .interrupted_i(decoding_i.interrupted),
      .local_key_i,
      .bus_o(sequence_bus),
      .bus_data_i(bus_data),
      .address_o(sequence_address),
      .count_o(sequence_count),
      .applying_o(applying),
      .load_case_o(load_case),
      .case_bit_o(case_bit),
      .job_o(job),
      .clear_status_o(clear_status),
      .peek_o(peek),
      .send_bytes_o(send_bytes),
      .program_key_o(program_key),
      .test_printer_o(events_o.test_printer),
      .test_tape_o(events_o.test_tape),
      .page_command_o(sequence_command),
      .page_operand_o(sequence_operand),
      .page_done_i(pages_done_i)
  );

  // Status line. The confidence test clears it just before it ends.
  logic status_reset, status_clear, status_reply, status_takes_reply;

  assign status_reset = rst_i || control_o.loop_test;
  assign status_clear = clear_status || local_key_i;
  assign status_reply = report_to_operator || peek;

  status_line status_line (
      .clk_i,
      .rst_i(status_reset),
      .clear_i(status_clear),
      .new_options_i(in_force),
      .troubles_i,
      .reply_i(status_reply),
      .paging_i,
      .reply_wanted_o(status_wants_reply),
      .reply_text_i(text_o),
      .reply_taken_o(status_takes_reply),
      .pending_o(status_wants),
      .granted_i(status_granted),
      .bus_o(status_bus),
      .bus_data_i(bus_data[6:0])
  );

  key_programs key_programs (
      .clk_i,
      .rst_i(control_o.restarting),
      .stroke_i,
      .in_sequence_i(decoding_i.in_sequence),
      .record_i(program_key),
      .editor_idle_i,
      .stroke_o,
      .busy_o(activity_o.keys_busy),
      .wants_bus_o(keys_want),
      .granted_i(keys_granted),
      .bus_o(keys_bus),
      .bus_data_i(bus_data)
  );

  // The reply goes to the link, onto the page or into the status line.
  link_pkg::demand_t reply_demand;
  logic reply_with_bytes;

  assign reply_demand.wanted = demand_i.wanted || showing || status_wants_reply;
  assign reply_demand.taken = demand_i.taken || (showing && pages_done_i) || status_takes_reply;
  assign reply_with_bytes = send_bytes || peek;

  service_reply service_reply (
      .clk_i,
      .queue_result_i(configuring),
      .result_i(result),
      .queue_bytes_i(reply_with_bytes),
      .address_i(sequence_address),
      .count_i(sequence_count),
      .demand_i(reply_demand),
      .text_o,
      .wants_bus_o(reply_wants),
      .granted_i(reply_granted),
      .bus_o(reply_bus),
      .bus_data_i(bus_data)
  );

  logic send_reply;
  assign send_reply = report_to_host || send_bytes;
  assign events_o.send_reply = send_reply;
  assign events_o.new_options = in_force;

  assign activity_o.busy = status_wants || sequence_wants || send_reply || report_to_operator;
  assign activity_o.claims_pages = configuring || for_sequence || sequence_granted;
  assign activity_o.holds_pages = status_wants && !sequence_granted;

  assign order_o.command = configuring ? configurator_command
      : for_sequence ? sequence_command : edit_pkg::NO_COMMAND;
  assign order_o.operand = configuring ? text_o.code : sequence_operand;
  assign order_o.row = request_i.row;  // none of their orders has a row
  assign order_o.from_host = request_i.from_host;

`ifdef BLOCKTERM_ASSERTIONS
  `ASSERT(OneBusMaster, $onehot0({
    configurator_bus != '0, sequence_bus != '0, status_bus != '0, keys_bus != '0, reply_bus != '0
  }))
  `ASSERT(BusRestsInMemoryTest, !test_memory || !bus.write)
  `ASSERT(DoneOnlyForOwnOrders, !done_o || for_sequence, clk_i, control_o.restarting || rst_i)
`endif
endmodule
