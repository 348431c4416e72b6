// Runs the confidence test, and puts registers into force: both are series of copies between the
// EAROM, the work RAM and the register file. A reset starts the confidence test.
module configurator (
    input logic clk_i,
    input logic rst_i,

    input  logic [2:0]         job_i,  // td830_pkg::job_e, for one cycle
    input  logic               from_host_i,
    input  logic               sending_i,  // until RTS falls: unjudged registers could send a break
    input  logic               space_bar_i,
    output logic               busy_o,
    output logic               awaiting_line_o,  // the ACK must go first
    output td830_pkg::result_t result_o,

    // One-cycle announcements
    output logic in_force_o,
    output logic report_to_host_o,
    output logic report_to_operator_o,

    // The rest of the terminal
    output logic               restarting_o,
    output logic               testing_o,    // the same, unless a fault has halted the test
    output logic               repeating_o,  // only the space bar is awaited, and the screen is blank
    output logic               clear_pages_o,
    output logic               reset_line_o,
    output edit_pkg::command_e command_o,
    output logic               showing_o,  // the command's operand is the result's next character
    input  logic               shown_i,    // there is none left
    input  logic               command_done_i,

    output td830_pkg::bus_t bus_o,
    input  logic [7:0]      bus_data_i,

    input  logic [263:0] assumed_registers_i,
    output logic         load_register_o,
    input  logic         register_bad_i,
    input  logic [5:0]   bad_index_i,
    input  logic         bad_pair_i,

    output logic [8:0] index_o,  // of the EAROM's byte, and of the register
    output logic       earom_write_o,
    output logic [7:0] earom_data_o,
    input  logic [7:0] earom_data_i,

    output logic        test_memory_o,
    output logic [1:0]  memory_o,  // td830_pkg::memory_e
    input  logic        memory_done_i,
    input  logic        memory_failed_i,
    input  logic [3:0]  cause_i,
    input  logic [11:0] bad_address_i,

    output logic test_loop_o,
    input  logic synchronous_i,
    input  logic loop_done_i,
    input  logic loop_wrong_i,
    input  logic loop_timed_out_i
);
  localparam logic [8:0] LastRegister = 9'h020, LastData = 9'h10F, LastCheck = 9'h111;
  localparam logic [9:0] Registers = 10'h080, InForce = 10'h1C0;

  typedef enum logic [4:0] {
    IDLE, AWAIT_LINE, TEST_MEMORY, READ_EAROM, JUDGE_CRC, ASSUME, LOAD, JUDGE_REGISTERS,
    FETCH_BAD, RESTORE, SAVE, REJOIN, STORE, START_LOOP, TEST_LOOP, SHOW, HALT, REPORT
  } state_e;

  state_e state_q;
  logic [1:0] phase_q;  // 0 presents an address; the others have its data
  logic [7:0] held_q, assumed_text;
  logic [15:0] crc;
  logic from_host_q, storing_q, extended_q, fatal_q, retrying_q, resized_q;
  logic passed_q;   // the extended test has been round once
  logic aborted_q;  // it has found a fault, and the space bar will start it again

  assign busy_o = state_q != IDLE && state_q != HALT;
  assign testing_o = restarting_o && busy_o;
  assign repeating_o = extended_q && passed_q && !aborted_q && memory_o < td830_pkg::DISPLAY_RAM;
  assign awaiting_line_o = state_q == AWAIT_LINE;
  assign load_register_o = state_q == LOAD && phase_q[0];
  assign test_memory_o = state_q == TEST_MEMORY && phase_q[0];
  assign test_loop_o = state_q == TEST_LOOP;
  assign reset_line_o = restarting_o && !test_loop_o;
  assign clear_pages_o = state_q == TEST_MEMORY || state_q == START_LOOP || test_loop_o;
  assign command_o = state_q == REJOIN ? edit_pkg::REJOIN
      : showing_o && !shown_i ? edit_pkg::PUT : edit_pkg::NO_COMMAND;
  assign showing_o = state_q == SHOW;

  // Feeding a CRC its own low byte moves its high byte down.
  assign earom_write_o = state_q == STORE && phase_q[0];
  assign earom_data_o = index_o > LastData ? crc[7:0] : bus_data_i;

  block_check earom_check (
      .clk_i,
      .crc_i(1'b1),
      .clear_i(state_q != READ_EAROM && state_q != STORE),
      .valid_i(phase_q[0]),
      .code_i(state_q == STORE ? earom_data_o : earom_data_i),
      .sum_o(crc)
  );

  assumed_text_rom assumed_text_rom (
      .clk_i,
      .read_i(state_q == ASSUME),
      .address_i(index_o),
      .data_o(assumed_text)
  );

  logic copying, step, last;
  always_comb begin
    bus_o = '0;
    {copying, step, last} = '0;
    if (busy_o) begin
      bus_o.address = Registers + 10'(index_o);
      copying = 1'b1;
      step = phase_q[0];
      last = index_o == LastRegister;
      case (state_q)
        READ_EAROM: begin
          {bus_o.write, bus_o.data} = {step && restarting_o, earom_data_i};
          last = index_o == LastCheck;
        end
        ASSUME: begin
          bus_o.write = step;
          bus_o.data  = assumed_text;
          for (int i = 0; i < 33; i++) if (index_o == 9'(i)) bus_o.data =
              assumed_registers_i[8*i+:8];
          last = index_o == LastData;
        end
        STORE: last = index_o == LastCheck;
        RESTORE: begin
          if (!step) bus_o.address = InForce | 10'(index_o[5:0]);
          {bus_o.write, bus_o.data} = {step, bus_data_i};
        end
        SAVE: begin
          step = phase_q[1];
          if (phase_q != '0) bus_o.address = InForce | 10'(index_o[5:0]);
          {bus_o.write, bus_o.data} = {step, held_q};
        end
        FETCH_BAD: last = !bad_pair_i || index_o[5:0] != bad_index_i;
        LOAD: ;
        default: {copying, step, bus_o.address} = '0;
      endcase
    end
  end

  logic fails;
  logic [23:0] failure;
  always_comb begin
    {fails, failure} = '0;
    case (state_q)
      TEST_MEMORY: begin
        fails = test_memory_o && memory_done_i && memory_failed_i;
        failure = {
          4'hB, cause_i, 1'b0, memory_o == td830_pkg::DISPLAY_RAM, 2'b00,
          bad_address_i + (memory_o == td830_pkg::BUFFER_RAM ? 12'h350 : 12'h000)
        };
      end
      JUDGE_CRC: {fails, failure} = {crc != '0, restarting_o ? 24'h000000 : 24'hEE0000};
      FETCH_BAD: {fails, failure} = {step && last, 8'hDC, bad_pair_i ? held_q : 8'h00, bus_data_i};
      TEST_LOOP: begin
        fails   = loop_wrong_i || loop_timed_out_i;
        failure = !loop_wrong_i ? 24'hDC0082 : synchronous_i ? 24'hDC0081 : 24'hDC008C;
      end
      default: ;
    endcase
  end

  logic aborts;
  assign aborts = fails && state_q == TEST_MEMORY && extended_q && !aborted_q;

  always_ff @(posedge clk_i) begin
    {in_force_o, report_to_host_o, report_to_operator_o} <= '0;
    if (fails && (!result_o.failed || aborts)) result_o <= {1'b1, failure};
    if (space_bar_i && !aborted_q && !aborts) extended_q <= 1'b0;
    if (aborts) aborted_q <= 1'b1;

    if (copying) begin
      phase_q <= step ? '0 : phase_q + 1'b1;
      if (step) index_o <= last ? '0 : index_o + 1'b1;
      if (phase_q[0]) held_q <= bus_data_i;
    end

    case (state_q)
      IDLE:
      if (job_i != td830_pkg::NO_JOB) begin
        from_host_q <= from_host_i;
        storing_q <= job_i == td830_pkg::APPLY_AND_STORE;
        extended_q <= job_i == td830_pkg::RESTART_EXTENDED;
        fatal_q <= job_i == td830_pkg::RESTART || job_i == td830_pkg::RESTART_EXTENDED;
        {result_o.failed, retrying_q, resized_q, passed_q, phase_q, index_o} <= '0;
        memory_o <= td830_pkg::WORK_RAM;
        state_q <= AWAIT_LINE;
      end
      // Until the work RAM has been tested, fatal_q says that it will be.
      AWAIT_LINE: if (!sending_i) begin
        restarting_o <= fatal_q;
        state_q <= fatal_q ? TEST_MEMORY : LOAD;
      end
      TEST_MEMORY:
      if (!test_memory_o) begin
        phase_q <= 2'd1;
      end else if (memory_done_i) begin
        phase_q  <= '0;
        memory_o <= memory_o + 1'b1;
        if (memory_o == td830_pkg::WORK_RAM) {fatal_q, state_q} <= {memory_failed_i, READ_EAROM};
        if (memory_o == td830_pkg::BLANK_DISPLAY) begin
          if (extended_q && !aborted_q) begin
            passed_q <= 1'b1;
            {result_o.failed, retrying_q} <= '0;
          end else begin
            state_q <= restarting_o ? START_LOOP : REPORT;
          end
        end
      end
      READ_EAROM: if (step && last) state_q <= JUDGE_CRC;
      JUDGE_CRC: state_q <= !restarting_o ? REPORT : fails ? ASSUME : LOAD;
      ASSUME, RESTORE: if (step && last) {retrying_q, state_q} <= {1'b1, LOAD};
      LOAD: if (step && last) state_q <= JUDGE_REGISTERS;
      JUDGE_REGISTERS:
      if (register_bad_i && !retrying_q) {index_o, state_q} <= {9'(bad_index_i), FETCH_BAD};
      else state_q <= retrying_q && !restarting_o ? REPORT : SAVE;
      FETCH_BAD: if (step && last) state_q <= restarting_o ? ASSUME : RESTORE;
      SAVE:
      if (step) begin
        if (held_q != bus_data_i
            && (index_o == 9'h04 || index_o == 9'h05 || index_o == 9'h11)) begin
          resized_q <= 1'b1;
        end
        if (last) begin
          in_force_o <= 1'b1;
          state_q <= restarting_o ? TEST_MEMORY : REJOIN;
        end
      end
      REJOIN: if (command_done_i) state_q <= storing_q ? STORE : REPORT;
      STORE: if (step && last) state_q <= READ_EAROM;
      START_LOOP: {resized_q, state_q} <= {1'b0, TEST_LOOP};
      TEST_LOOP: if (loop_done_i) state_q <= SHOW;
      SHOW: if (shown_i) state_q <= fatal_q || aborted_q ? HALT : REPORT;
      HALT:
      if (space_bar_i && aborted_q) begin
        {result_o.failed, retrying_q, passed_q, aborted_q} <= '0;
        state_q <= TEST_MEMORY;
      end else if (space_bar_i) begin
        state_q <= REPORT;
      end
      default:
      if (resized_q) begin
        resized_q <= 1'b0;
        memory_o <= td830_pkg::BLANK_DISPLAY;
        state_q <= TEST_MEMORY;
      end else begin
        report_to_host_o <= from_host_q;
        report_to_operator_o <= !from_host_q && !restarting_o;
        {restarting_o, state_q} <= {1'b0, IDLE};
      end
    endcase

    if (rst_i) begin
      restarting_o <= 1'b1;
      memory_o <= td830_pkg::WORK_RAM;
      state_q <= TEST_MEMORY;
      {in_force_o, from_host_q, extended_q, aborted_q, retrying_q, result_o.failed} <= '0;
      {phase_q, index_o} <= '0;
    end
  end
endmodule
