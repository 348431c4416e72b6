// Runs a tape job as a series of commands to the controller, and moves its records to and from the
// page.
module tape_unit #(
    parameter bit TD830 = 0
) (
    input logic clk_i,
    input logic rst_i,

    // The job, which is held until done_o
    input  logic          run_i,
    input  job_pkg::job_t job_i,
    input  logic          cancel_i,     // ends a job that awaits its turn; any other sends nothing
    output logic          done_o,       // one cycle
    output logic          failed_o,     // with done_o
    output logic          sent_o,       // with done_o: it has asked for Transmit
    output logic          transmit_o,   // one cycle, some time before done_o
    output logic          cancelled_o,  // one cycle, with done_o
    output logic          waiting_o,    // another terminal has the controller

    // Reading the page
    output logic           scan_wanted_o,
    input  job_pkg::scan_t scan_i,
    output logic           scan_taken_o,

    // Writing it
    output edit_pkg::command_e command_o,
    output logic [6:0]         operand_o,
    input  logic               command_done_i,

    // Pins
    output job_pkg::to_tape_t   tape_o,
    input  job_pkg::from_tape_t tape_i
);
  typedef enum logic [3:0] {
    AWAIT_TURN,   // also between jobs
    GO,           // the controller has a command, and answers with a strobe or with done
    FETCH,        // writing: looks for the next cell that goes on tape
    CLEAR,        // reading: clears the page before the first character
    STORE,        // reading: decides whether the character is text or padding
    PUT,          // reading: the page takes it
    ACKNOWLEDGE,  // until the strobe falls
    RELEASE,      // go is low, until done falls
    SETTLE,       // a cycle for the terminal to enter Transmit
    DONE
  } state_e;

  // The states in which the controller has a command.
  function automatic logic in_command(input state_e state);
    in_command = state >= GO && state <= ACKNOWLEDGE;
  endfunction

  state_e state_q;
  job_pkg::from_tape_t pins;  // synchronized
  logic [6:0] data_q;
  logic begun_q;  // a character has passed
  logic ended_q;  // the text has ended, and NULs pad the record
  logic again_q;  // the job needs another record
  logic quiet_q;  // it has been cancelled, and must not enter Transmit
  logic granted, waiting, writes, reads, by_page, sends, searches;
  logic status_good, status_failed, is_padding, transmits, unused_scan;

  assign writes = job_i.kind == job_pkg::WRITE || job_i.kind == job_pkg::WRITE_FIELDS;
  assign reads = job_pkg::reads_tape(job_i.kind);
  assign by_page = job_pkg::reads_pages(job_i.kind);
  assign sends = reads && job_i.kind != job_pkg::READ_RECORD && job_i.kind != job_pkg::READ_PAGE;
  assign searches = job_pkg::searches(job_i.kind);

  assign status_good = pins.status == '0;
  assign status_failed = pins.status[1];
  assign is_padding = ended_q || pins.data == ascii_pkg::NUL;
  assign transmits = !again_q && sends && begun_q && !failed_o && !quiet_q;

  assign done_o = state_q == DONE;
  assign waiting_o = waiting && state_q == AWAIT_TURN;
  assign scan_wanted_o = writes && state_q != AWAIT_TURN;
  assign scan_taken_o = state_q == FETCH && scan_i.valid;
  assign unused_scan = ^{scan_i.line_end, scan_i.tab_stop};
  assign command_o = state_q == PUT ? edit_pkg::PUT
      : state_q != CLEAR ? edit_pkg::NO_COMMAND
      : TD830 ? edit_pkg::FILL_PAGE : edit_pkg::BEGIN_CLEARED;
  assign operand_o = state_q == CLEAR ? ascii_pkg::SP : pins.data;

  assign tape_o.request = run_i;
  assign tape_o.go = in_command(state_q);
  assign tape_o.command = writes ? job_pkg::TAPE_WRITE
      : reads ? job_pkg::TAPE_READ
      : searches ? (TD830 ? job_pkg::TAPE_SEARCH_MARKS : job_pkg::TAPE_SEARCH_RECORDS)
      : job_i.kind == job_pkg::WRITE_MARK ? job_pkg::TAPE_MARK
      : job_i.kind == job_pkg::BACKSPACE ? job_pkg::TAPE_BACKSPACE : job_pkg::TAPE_REWIND;
  assign tape_o.drive = searches ? job_i.kind == job_pkg::SEARCH_DRIVE2 : job_i.number[0];
  assign tape_o.number = job_i.number;
  assign tape_o.ack = state_q == ACKNOWLEDGE;
  assign tape_o.data = data_q;

  synchronizer #(.WIDTH($bits(pins))) pin_synchronizer (
      .clk_i,
      .sample_i(run_i),
      .async_i(tape_i),
      .sync_o(pins)
  );

  device_turn turn (
      .clk_i,
      .request_i(run_i),
      .grant_i(pins.grant),
      .granted_o(granted),
      .waiting_o(waiting)
  );

  always_ff @(posedge clk_i) begin
    transmit_o  <= 1'b0;
    cancelled_o <= 1'b0;
    if (rst_i || !run_i || done_o) begin
      state_q  <= AWAIT_TURN;
      begun_q  <= 1'b0;
      ended_q  <= 1'b0;
      quiet_q  <= 1'b0;
      failed_o <= 1'b0;
      sent_o   <= 1'b0;
    end else begin
      if (cancel_i) quiet_q <= 1'b1;
      case (state_q)
        AWAIT_TURN:
        if (cancel_i && job_i.kind != job_pkg::REWIND) begin
          cancelled_o <= 1'b1;
          state_q <= DONE;
        end else if (granted) begin
          state_q <= GO;
        end
        GO:
        if (pins.done) begin
          failed_o <= status_failed;
          again_q  <= status_good && (writes || by_page) && !ended_q;
          state_q  <= RELEASE;
        end else if (pins.strobe) begin
          begun_q <= 1'b1;
          state_q <= writes ? FETCH : !begun_q && (by_page || sends) ? CLEAR : STORE;
        end
        FETCH:
        if (scan_i.ended) begin
          ended_q <= 1'b1;
          data_q  <= ascii_pkg::NUL;
          state_q <= ACKNOWLEDGE;
        end else if (scan_i.valid && (scan_i.in_field || job_i.kind == job_pkg::WRITE)) begin
          data_q  <= scan_i.code == ascii_pkg::NUL ? ascii_pkg::SP : scan_i.code;
          state_q <= ACKNOWLEDGE;
        end
        CLEAR: if (command_done_i) state_q <= STORE;
        STORE: begin
          ended_q <= is_padding;
          state_q <= is_padding ? ACKNOWLEDGE : PUT;
        end
        PUT: if (command_done_i) state_q <= ACKNOWLEDGE;
        ACKNOWLEDGE: if (!pins.strobe) state_q <= GO;
        RELEASE:
        if (!pins.done) begin
          transmit_o <= transmits;
          sent_o <= transmits;
          state_q <= again_q ? GO : SETTLE;
        end
        default: state_q <= DONE;  // SETTLE
      endcase
    end
  end

`ifdef BLOCKTERM_ASSERTIONS
  // The controller's command is steady, and held until the controller has answered it.
  `ASSERT(GoOnlyWhileRequested, !tape_o.go || tape_o.request)
  `ASSERT(TapeCommandHeld, !$past(tape_o.go && !pins.done && !rst_i)
          || (tape_o.go && $stable(job_i)))

  // So is the page's, until the page has done it.
  `ASSERT(PageCommandHeld, !$past(command_o != edit_pkg::NO_COMMAND && !command_done_i && !rst_i)
          || $stable(command_o))
`endif
endmodule
