// Runs one job at a time through the editor, monitor by monitor, and keeps each monitor's phase. The
// first job, at power-on, empties the memory.
module stream_control (
    input logic clk_i,
    input logic rst_i,

    input  logic             text_valid_i,
    input  stream_pkg::job_t text_job_i,
    output logic             take_text_o,
    input  logic             key_valid_i,
    input  stream_pkg::job_t key_job_i,
    output logic             take_key_o,
    output logic             idle_o,

    input logic       delivered_i,
    input logic [1:0] sender_i,
    input logic       printed_i,
    input logic [1:0] printing_i,

    output logic [15:0] phases_o,  // stream_pkg::phase_e for each monitor

    output logic       start_o,
    output logic [1:0] monitor_o,
    output logic [4:0] command_o,
    output logic [6:0] char_o,
    output logic [4:0] row_o,
    input  logic       done_i,
    input  logic [3:0] overflowed_i
);
  stream_pkg::job_t job_q;
  logic [3:0] waiting, delivered_q;
  logic [1:0] first;
  logic running_q, free, fails;

  assign waiting = job_q.monitors;
  assign first = waiting[0] ? 2'd0 : waiting[1] ? 2'd1 : waiting[2] ? 2'd2 : 2'd3;
  assign idle_o = waiting == '0 && delivered_q == '0;
  assign free = idle_o && !delivered_i;
  assign take_text_o = free && text_valid_i;
  assign take_key_o = free && key_valid_i && !text_valid_i;

  assign fails = job_q.good && overflowed_i[monitor_o];
  assign command_o = fails ? 5'(stream_pkg::MARK) : job_q.command;
  assign {char_o, row_o} = {job_q.code, job_q.row};

  function automatic logic [26:0] job(input logic [3:0] monitors, input logic [4:0] command,
                                      input logic [3:0] phase);
    job = {monitors, command, 7'(ascii_pkg::CR), 5'd0, phase, 2'b00};
  endfunction

  always_ff @(posedge clk_i) begin
    start_o <= 1'b0;
    // A message that begins as a print ends has the last word on the phase.
    if (printed_i) begin
      for (int i = 0; i < 4; i++) if (printing_i == 2'(i)) phases_o[4*i+:4] <= stream_pkg::KEYBOARD;
    end
    if (running_q) begin
      if (done_i) begin
        running_q <= 1'b0;
        job_q.monitors <= waiting & (waiting - 1'b1);
        for (int i = 0; i < 4; i++) begin
          if (monitor_o == 2'(i) && job_q.phase != stream_pkg::UNCHANGED
              && (!job_q.ends_text || phases_o[4*i+:4] == stream_pkg::RECEIVE)) begin
            phases_o[4*i+:4] <= fails ? 4'(stream_pkg::ERROR) : job_q.phase;
          end
        end
      end
    end else if (waiting != '0) begin
      {start_o, running_q, monitor_o} <= {2'b11, first};
    end else if (delivered_q != '0) begin
      job_q <= job(delivered_q, stream_pkg::ACKNOWLEDGED, stream_pkg::WAIT);
      delivered_q <= '0;
    end else if (take_text_o) begin
      job_q <= text_job_i;
    end else if (take_key_o) begin
      job_q <= key_job_i;
    end
    if (delivered_i) delivered_q[sender_i] <= 1'b1;
    if (rst_i) begin
      job_q <= job(4'b1111, stream_pkg::ERASE, stream_pkg::KEYBOARD);
      {running_q, start_o, monitor_o} <= '0;
      delivered_q <= '0;
      phases_o <= '0;
    end
  end
endmodule
