// Queues jobs and runs them one at a time, once their message has ended well and been answered.
module job_control (
    input logic clk_i,
    input logic rst_i,

    // New jobs. One that finds the queue full is lost.
    input logic          write_i,
    input job_pkg::job_t job_i,

    // The terminal
    input logic may_start_i,
    input logic drop_i,       // the jobs that have not begun, and any repeat of the running one
    input logic transmit_i,   // it has a message for the host
    input logic delivered_i,  // one cycle: the host has it

    // The running job
    output job_pkg::job_t job_o,
    output logic          run_o,       // falls for a cycle between jobs
    input  logic          done_i,
    input  logic          failed_i,    // with done_i: the rest of the queue is dropped
    input  logic          sent_i,      // with done_i: the job has entered Transmit
    output logic          occupied_o,  // from the start of the first job to the end of the last
    output logic          pending_o    // a job is about to start
);
  typedef enum logic [2:0] {
    IDLE,
    RUN,             // a device has the job
    NEXT,            // between jobs: the queue's next one starts without waiting for may_start_i
    AGAIN,           // the cycle between two rounds of PRINT_FOREVER
    AWAIT_DELIVERY,  // a page of SEND_FILE is on its way to the host
    AWAIT_RESTART    // the host has that page, and the next is read once a job may start
  } state_e;

  state_e state_q;
  job_pkg::job_t next_job;
  logic valid, empty, take, repeats, flush, unused_room;
  logic dropped_q;  // drop_i has come since the job began

  assign run_o = state_q == RUN;
  assign occupied_o = run_o || state_q == NEXT || state_q == AGAIN;
  assign pending_o = may_start_i && (state_q == AWAIT_RESTART || (state_q == IDLE && !empty));
  assign take = valid && !drop_i && (state_q == NEXT || (state_q == IDLE && may_start_i));
  assign repeats = job_o.kind == job_pkg::SEND_FILE || job_o.kind == job_pkg::PRINT_FOREVER;
  assign flush = rst_i || drop_i || (done_i && (failed_i || repeats));

  fifo #(.WIDTH($bits(next_job)), .DEPTH_BITS(8)) queue (
      .clk_i,
      .rst_i(flush),
      .write_i,
      .write_data_i(job_i),
      .room_for_two_o(unused_room),
      .valid_o(valid),
      .data_o(next_job),
      .ready_i(take),
      .empty_o(empty)
  );

  always_ff @(posedge clk_i) begin
    if (drop_i) dropped_q <= 1'b1;
    if (take) begin
      job_o <= next_job;
      dropped_q <= 1'b0;
      state_q <= RUN;
    end else begin
      case (state_q)
        IDLE: ;
        RUN:
        if (done_i) begin
          if (failed_i || dropped_q || drop_i || !repeats) state_q <= NEXT;
          else if (job_o.kind == job_pkg::PRINT_FOREVER) state_q <= AGAIN;
          else state_q <= sent_i ? AWAIT_DELIVERY : NEXT;
        end
        NEXT: if (empty) state_q <= IDLE;
        AGAIN: state_q <= drop_i ? IDLE : RUN;
        AWAIT_DELIVERY:
        if (delivered_i) state_q <= AWAIT_RESTART;
        else if (!transmit_i) state_q <= IDLE;
        default:  // AWAIT_RESTART
        if (dropped_q) state_q <= IDLE;
        else if (may_start_i) state_q <= RUN;
      endcase
    end
    if (rst_i) state_q <= IDLE;
  end

`ifdef BLOCKTERM_ASSERTIONS
  // Only real jobs are queued.
  `ASSERT(OnlyJobsAreQueued, !write_i || job_i.kind != job_pkg::NO_JOB)

  // A job is held while it runs, and only a running job ends.
  `ASSERT(JobHeldWhileRunning, !(run_o && $past(run_o)) || $stable(job_o))
  `ASSERT(DoneOnlyWhileRunning, !done_i || run_o)
`endif
endmodule
