// Queues jobs and runs them one at a time, once their message has ended well and been answered.
module job_control (
    input logic clk_i,
    input logic rst_i,

    input logic          write_i,
    input job_pkg::job_t job_i,

    input logic may_start_i,
    input logic drop_i,       // the jobs that have not begun
    input logic transmit_i,   // the mode
    input logic delivered_i,

    output job_pkg::job_t job_o,
    output logic          run_o,      // falls for a cycle between jobs
    input  logic          done_i,
    input  logic          failed_i,   // with done_i
    input  logic          sent_i,     // with done_i: the job has entered Transmit
    output logic          occupied_o,
    output logic          pending_o   // a job is about to start
);
  typedef enum logic [2:0] {IDLE, RUN, NEXT, AGAIN, AWAIT_DELIVERY, AWAIT_RESTART} state_e;

  state_e state_q;
  job_pkg::job_t next_job;
  logic valid, empty, take, continues, unused_room;

  assign run_o = state_q == RUN;
  assign occupied_o = run_o || state_q == NEXT || state_q == AGAIN;
  assign pending_o = may_start_i && (state_q == AWAIT_RESTART || (state_q == IDLE && !empty));
  assign take = valid && !drop_i && (state_q == NEXT || (state_q == IDLE && may_start_i));
  assign continues = job_o.kind == job_pkg::SEND_FILE || job_o.kind == job_pkg::PRINT_FOREVER;

  fifo #(.WIDTH($bits(next_job)), .DEPTH_BITS(8)) queue (
      .clk_i,
      .rst_i(rst_i || drop_i || (done_i && (failed_i || continues))),
      .write_i,
      .write_data_i(job_i),
      .room_for_two_o(unused_room),
      .valid_o(valid),
      .data_o(next_job),
      .ready_i(take),
      .empty_o(empty)
  );

  logic dropped_q;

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
          if (failed_i || dropped_q || drop_i || !continues) state_q <= NEXT;
          else if (job_o.kind == job_pkg::PRINT_FOREVER) state_q <= AGAIN;
          else state_q <= sent_i ? AWAIT_DELIVERY : NEXT;
        end
        NEXT: if (empty) state_q <= IDLE;
        AGAIN: state_q <= drop_i ? IDLE : RUN;
        AWAIT_DELIVERY:
        if (delivered_i) state_q <= AWAIT_RESTART;
        else if (!transmit_i) state_q <= IDLE;
        default:
        if (dropped_q) state_q <= IDLE;
        else if (may_start_i) state_q <= RUN;
      endcase
    end
    if (rst_i) state_q <= IDLE;
  end
endmodule
