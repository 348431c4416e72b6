// Runs the confidence test, and puts registers into force: both are series of copies between the
// EAROM, the work RAM and the register file. A reset starts the confidence test.
module configurator (
    input logic clk_i,
    input logic rst_i,

    // Jobs
    input  td830_pkg::job_e     job_i,      // for one cycle
    input  logic                from_host_i,
    input  logic                sending_i,  // until RTS falls: new registers could send a break
    input  logic                space_bar_i,
    output logic                busy_o,
    output td830_pkg::control_t control_o,
    output td830_pkg::result_t  result_o,

    // One-cycle announcements
    output logic in_force_o,
    output logic report_to_host_o,
    output logic report_to_operator_o,

    // Pages
    output edit_pkg::command_e command_o,
    output logic               showing_o,  // the command's operand is the result's next character
    input  logic               shown_i,    // there is none left
    input  logic               command_done_i,

    // Work RAM
    output td830_pkg::bus_t bus_o,
    input  logic [7:0]      bus_data_i,

    // Register file; the index is the EAROM's address
    input  logic [263:0]        assumed_registers_i,
    output logic                load_register_o,
    input  td830_pkg::verdict_t verdict_i,

    output td830_pkg::earom_t earom_o,
    input  logic [7:0]        earom_data_i,

    // Memory test
    output logic                test_memory_o,
    output td830_pkg::memory_e  memory_o,
    input  td830_pkg::outcome_t outcome_i,
    input  logic [11:0]         bad_address_i,

    // Loop test
    input logic                   synchronous_i,
    input line_pkg::loop_result_t loop_result_i
);
  // The EAROM holds the registers, then further data, then two bytes of CRC.
  localparam logic [8:0] LastRegister = 9'(td830_pkg::RegisterCount) - 9'd1;
  localparam logic [8:0] LastData = 9'h10F;
  localparam logic [8:0] LastCheck = 9'h111;

  // The results' codes. A memory's fault is named by its address in the original's map.
  localparam logic [3:0] MemoryFault = 4'hB;
  localparam logic [11:0] BufferBase = 12'h350;
  localparam logic [3:0] DisplayBase = 4'h4;
  localparam logic [7:0] BadRegister = 8'hDC;
  localparam logic [23:0] EaromBadAtStart = 24'h000000;
  localparam logic [23:0] EaromNotWritten = 24'hEE0000;
  localparam logic [23:0] LoopSilent = 24'hDC0082;
  localparam logic [23:0] UsrtWrong = 24'hDC0081;
  localparam logic [23:0] AciaWrong = 24'hDC008C;

  typedef enum logic [4:0] {
    IDLE,
    AWAIT_LINE,       // for the terminal's answer to end
    TEST_MEMORY,      // one of memory_e
    READ_EAROM,       // through the CRC; in a restart, into the work RAM too
    JUDGE_CRC,
    ASSUME,           // the assumed values replace the EAROM's in the work RAM
    LOAD,             // work RAM to register file
    JUDGE_REGISTERS,
    FETCH_BAD,        // the bad value, for the result
    RESTORE,          // the registers that were in force go back into the work RAM
    SAVE,             // the new ones are noted as in force
    REJOIN,           // the pointer goes to the cursor
    STORE,            // work RAM to EAROM
    START_LOOP,       // the line port's last cycle of reset
    TEST_LOOP,
    SHOW,             // the result goes onto the page
    HALT,             // on a fault, until the space bar
    REPORT            // after blanking the pages, if their size has changed
  } state_e;

  state_e state_q;
  logic [8:0] index_q;  // of the byte that is being copied
  logic [1:0] phase_q;  // 0 presents an address; the others have its data
  logic [7:0] held_q;
  logic powering_up_q, restarting_q, from_host_q, storing_q, extended_q;
  logic fatal_q;     // the work RAM is bad, or has yet to be tested
  logic retrying_q;  // the registers have been replaced once
  logic resized_q;
  logic passed_q;    // the extended test has been round once
  logic aborted_q;   // it has found a fault, and the space bar will start it again

  assign busy_o = state_q != IDLE && state_q != HALT;
  assign load_register_o = state_q == LOAD && phase_q[0];
  assign test_memory_o = state_q == TEST_MEMORY && phase_q[0];
  assign showing_o = state_q == SHOW;
  assign command_o = state_q == REJOIN ? edit_pkg::REJOIN
      : showing_o && !shown_i ? edit_pkg::PUT : edit_pkg::NO_COMMAND;

  assign control_o.powering_up = powering_up_q;
  assign control_o.restarting = restarting_q;
  assign control_o.testing = restarting_q && busy_o;
  assign control_o.repeating = extended_q && passed_q && !aborted_q
      && !td830_pkg::is_display(memory_o);
  assign control_o.clear_pages = state_q == TEST_MEMORY || state_q == START_LOOP
      || state_q == TEST_LOOP;
  assign control_o.reset_line = restarting_q && state_q != TEST_LOOP;
  assign control_o.loop_test = state_q == TEST_LOOP;
  assign control_o.awaiting_line = state_q == AWAIT_LINE;

  // Feeding a CRC its own low byte moves its high byte down.
  logic [15:0] crc;
  logic [7:0] stored, checked;
  logic not_checking;

  assign stored = index_q > LastData ? crc[7:0] : bus_data_i;
  assign checked = state_q == STORE ? stored : earom_data_i;
  assign not_checking = state_q != READ_EAROM && state_q != STORE;

  assign earom_o.write = state_q == STORE && phase_q[0];
  assign earom_o.address = index_q;
  assign earom_o.data = stored;

  block_check earom_check (
      .clk_i,
      .crc_i(1'b1),
      .clear_i(not_checking),
      .valid_i(phase_q[0]),
      .code_i(checked),
      .sum_o(crc)
  );

  logic [7:0] assumed_text;
  logic assuming;
  assign assuming = state_q == ASSUME;

  assumed_text_rom assumed_text_rom (
      .clk_i,
      .read_i(assuming),
      .address_i(index_q),
      .data_o(assumed_text)
  );

  // The states that copy. `step` ends a byte, and `last` says that it is the state's last.
  logic copying, step, last;

  always_comb begin
    bus_o = '0;
    copying = 1'b0;
    step = 1'b0;
    last = 1'b0;
    if (busy_o) begin
      bus_o.address = td830_pkg::Registers + 10'(index_q);
      copying = 1'b1;
      step = phase_q[0];
      last = index_q == LastRegister;
      case (state_q)
        READ_EAROM: begin
          bus_o.write = step && restarting_q;
          bus_o.data = earom_data_i;
          last = index_q == LastCheck;
        end
        ASSUME: begin
          bus_o.write = step;
          bus_o.data  = assumed_text;
          for (int i = 0; i < 32'(td830_pkg::RegisterCount); i++) begin
            if (index_q == 9'(i)) bus_o.data = assumed_registers_i[8*i+:8];
          end
          last = index_q == LastData;
        end
        STORE: last = index_q == LastCheck;
        RESTORE: begin
          if (!step) bus_o.address = td830_pkg::RegistersInForce | 10'(index_q[5:0]);
          bus_o.write = step;
          bus_o.data  = bus_data_i;
        end
        SAVE: begin
          step = phase_q[1];
          if (phase_q != '0) bus_o.address = td830_pkg::RegistersInForce | 10'(index_q[5:0]);
          bus_o.write = step;
          bus_o.data  = held_q;
        end
        FETCH_BAD: last = !verdict_i.pair || index_q[5:0] != verdict_i.index;
        LOAD: ;
        default: begin
          copying = 1'b0;
          step = 1'b0;
          bus_o.address = '0;
        end
      endcase
    end
  end

  logic [23:0] failure;
  logic fails, aborts;

  always_comb begin
    fails   = 1'b0;
    failure = '0;
    case (state_q)
      TEST_MEMORY: begin
        fails = test_memory_o && outcome_i.done && outcome_i.failed;
        failure = {
          MemoryFault,
          outcome_i.cause,
          memory_o == td830_pkg::DISPLAY_RAM ? DisplayBase : 4'h0,
          bad_address_i + (memory_o == td830_pkg::BUFFER_RAM ? BufferBase : 12'h000)
        };
      end
      JUDGE_CRC: begin
        fails   = crc != '0;
        failure = restarting_q ? EaromBadAtStart : EaromNotWritten;
      end
      FETCH_BAD: begin
        fails   = step && last;
        failure = {BadRegister, verdict_i.pair ? held_q : 8'h00, bus_data_i};
      end
      TEST_LOOP: begin
        fails   = loop_result_i.wrong || loop_result_i.timed_out;
        failure = !loop_result_i.wrong ? LoopSilent : synchronous_i ? UsrtWrong : AciaWrong;
      end
      default: ;
    endcase
  end

  assign aborts = fails && state_q == TEST_MEMORY && extended_q && !aborted_q;

  function automatic logic sizes_pages(input logic [8:0] index);
    sizes_pages = index == 9'(td830_pkg::PageLength) || index == 9'(td830_pkg::LineLength)
        || index == 9'(td830_pkg::MemoryLength);
  endfunction

  always_ff @(posedge clk_i) begin
    in_force_o <= 1'b0;
    report_to_host_o <= 1'b0;
    report_to_operator_o <= 1'b0;

    if (fails && (!result_o.failed || aborts)) begin
      result_o.failed <= 1'b1;
      result_o.code   <= failure;
    end
    if (space_bar_i && !aborted_q && !aborts) extended_q <= 1'b0;
    if (aborts) aborted_q <= 1'b1;

    if (copying) begin
      phase_q <= step ? '0 : phase_q + 1'b1;
      if (step) index_q <= last ? '0 : index_q + 1'b1;
      if (phase_q[0]) held_q <= bus_data_i;
    end

    case (state_q)
      IDLE:
      if (job_i != td830_pkg::NO_JOB) begin
        from_host_q <= from_host_i;
        storing_q <= job_i == td830_pkg::APPLY_AND_STORE;
        extended_q <= job_i == td830_pkg::RESTART_EXTENDED;
        fatal_q <= job_i == td830_pkg::RESTART || job_i == td830_pkg::RESTART_EXTENDED;
        result_o.failed <= 1'b0;
        retrying_q <= 1'b0;
        resized_q <= 1'b0;
        passed_q <= 1'b0;
        phase_q <= '0;
        index_q <= '0;
        memory_o <= td830_pkg::WORK_RAM;
        state_q <= AWAIT_LINE;
      end

      AWAIT_LINE:
      if (!sending_i) begin
        restarting_q <= fatal_q;
        state_q <= fatal_q ? TEST_MEMORY : LOAD;
      end

      TEST_MEMORY:
      if (!test_memory_o) begin
        phase_q <= 2'd1;
      end else if (outcome_i.done) begin
        phase_q  <= '0;
        memory_o <= td830_pkg::memory_after(memory_o);
        if (memory_o == td830_pkg::WORK_RAM) begin
          fatal_q <= outcome_i.failed;
          state_q <= READ_EAROM;
        end
        if (memory_o == td830_pkg::BLANK_DISPLAY) begin
          if (extended_q && !aborted_q) begin
            passed_q <= 1'b1;
            result_o.failed <= 1'b0;
            retrying_q <= 1'b0;
          end else begin
            state_q <= restarting_q ? START_LOOP : REPORT;
          end
        end
      end

      READ_EAROM: if (step && last) state_q <= JUDGE_CRC;

      JUDGE_CRC: state_q <= !restarting_q ? REPORT : fails ? ASSUME : LOAD;

      ASSUME, RESTORE:
      if (step && last) begin
        retrying_q <= 1'b1;
        state_q <= LOAD;
      end

      LOAD: if (step && last) state_q <= JUDGE_REGISTERS;

      JUDGE_REGISTERS:
      if (verdict_i.bad && !retrying_q) begin
        index_q <= 9'(verdict_i.index);
        state_q <= FETCH_BAD;
      end else begin
        state_q <= retrying_q && !restarting_q ? REPORT : SAVE;
      end

      FETCH_BAD: if (step && last) state_q <= restarting_q ? ASSUME : RESTORE;

      SAVE:
      if (step) begin
        if (held_q != bus_data_i && sizes_pages(index_q)) resized_q <= 1'b1;
        if (last) begin
          in_force_o <= 1'b1;
          state_q <= restarting_q ? TEST_MEMORY : REJOIN;
        end
      end

      REJOIN: if (command_done_i) state_q <= storing_q ? STORE : REPORT;

      STORE: if (step && last) state_q <= READ_EAROM;

      START_LOOP: begin
        powering_up_q <= 1'b0;
        resized_q <= 1'b0;
        state_q <= TEST_LOOP;
      end

      TEST_LOOP: if (loop_result_i.done) state_q <= SHOW;

      SHOW: if (shown_i) state_q <= fatal_q || aborted_q ? HALT : REPORT;

      HALT:
      if (space_bar_i && aborted_q) begin
        result_o.failed <= 1'b0;
        retrying_q <= 1'b0;
        passed_q <= 1'b0;
        aborted_q <= 1'b0;
        state_q <= TEST_MEMORY;
      end else if (space_bar_i) begin
        state_q <= REPORT;
      end

      default:  // REPORT
      if (resized_q) begin
        resized_q <= 1'b0;
        memory_o  <= td830_pkg::BLANK_DISPLAY;
        state_q   <= TEST_MEMORY;
      end else begin
        report_to_host_o <= from_host_q;
        report_to_operator_o <= !from_host_q && !restarting_q;
        restarting_q <= 1'b0;
        state_q <= IDLE;
      end
    endcase

    if (rst_i) begin
      state_q <= TEST_MEMORY;
      memory_o <= td830_pkg::WORK_RAM;
      powering_up_q <= 1'b1;
      restarting_q <= 1'b1;
      in_force_o <= 1'b0;
      from_host_q <= 1'b0;
      extended_q <= 1'b0;
      aborted_q <= 1'b0;
      retrying_q <= 1'b0;
      result_o.failed <= 1'b0;
      phase_q <= '0;
      index_q <= '0;
    end
  end

`ifdef BLOCKTERM_ASSERTIONS
  // No job is lost, and nothing is written beyond the EAROM's end.
  `ASSERT(JobOnlyWhenIdle, job_i == td830_pkg::NO_JOB || state_q == IDLE)
  `ASSERT(WriteWithinEarom, !earom_o.write || index_q <= LastCheck)
`endif
endmodule
