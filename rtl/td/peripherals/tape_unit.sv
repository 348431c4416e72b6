// Runs a tape job as a series of commands to the controller, and moves its records to and from the
// page.
module tape_unit #(
    parameter bit TD830 = 0
) (
    input logic clk_i,
    input logic rst_i,

    input  logic          run_i,
    input  job_pkg::job_t job_i,
    input  logic          cancel_i,
    output logic          done_o,
    output logic          failed_o,
    output logic          sent_o,      // with done_o: it has asked for Transmit
    output logic          transmit_o,  // one cycle, some time before done_o
    output logic          cancelled_o,
    output logic          waiting_o,

    output logic       scan_wanted_o,
    input  logic       scan_valid_i,
    input  logic       scan_ended_i,
    input  logic       scan_in_field_i,
    input  logic [6:0] scan_code_i,
    output logic       scan_taken_o,

    output edit_pkg::command_e command_o,
    output logic [6:0]         operand_o,
    input  logic               command_done_i,

    // Pins
    output logic        request_o,
    input  logic        grant_i,
    output logic        go_o,
    output logic [2:0]  command_code_o,
    output logic        drive_o,
    output logic [11:0] number_o,
    input  logic        done_i,
    input  logic [1:0]  status_i,
    input  logic        strobe_i,
    output logic        ack_o,
    output logic [6:0]  data_o,
    input  logic [6:0]  data_i
);
  typedef enum logic [3:0] {
    AWAIT_TURN, GO, FETCH, CLEAR, STORE, PUT, ACKNOWLEDGE, RELEASE, SETTLE, DONE
  } state_e;

  state_e state_q;
  logic [6:0] data;
  logic [1:0] status;
  logic granted, waiting, controller_done, strobe;
  logic begun_q, ended_q, again_q, quiet_q;
  logic writes, reads, by_page, sends, searches;

  assign writes = job_i.kind == job_pkg::WRITE || job_i.kind == job_pkg::WRITE_FIELDS;
  assign reads = job_i.kind >= job_pkg::READ_RECORD && job_i.kind <= job_pkg::SEND_FILE;
  assign by_page = reads && job_i.kind >= job_pkg::READ_PAGE;
  assign sends = reads && job_i.kind != job_pkg::READ_RECORD && job_i.kind != job_pkg::READ_PAGE;
  assign searches = job_i.kind >= job_pkg::SEARCH_DRIVE1;

  assign request_o = run_i;
  assign go_o = state_q >= GO && state_q <= ACKNOWLEDGE;
  assign ack_o = state_q == ACKNOWLEDGE;
  assign number_o = job_i.number;
  assign drive_o = searches ? job_i.kind == job_pkg::SEARCH_DRIVE2 : job_i.number[0];
  assign command_code_o = writes ? 3'd0 : reads ? 3'd1 : searches ? (TD830 ? 3'd6 : 3'd5)
      : job_i.kind == job_pkg::WRITE_MARK ? 3'd2 : job_i.kind == job_pkg::BACKSPACE ? 3'd3 : 3'd4;

  assign done_o = state_q == DONE;
  assign waiting_o = waiting && state_q == AWAIT_TURN;
  assign scan_wanted_o = writes && state_q != AWAIT_TURN;
  assign scan_taken_o = state_q == FETCH && scan_valid_i;
  assign command_o = state_q == PUT ? edit_pkg::PUT : state_q != CLEAR ? edit_pkg::NO_COMMAND
      : TD830 ? edit_pkg::FILL_PAGE : edit_pkg::BEGIN_CLEARED;
  assign operand_o = state_q == CLEAR ? ascii_pkg::SP : data;

  device_turn turn (.clk_i, .request_i(run_i), .grant_i, .granted_o(granted), .waiting_o(waiting));

  synchronizer #(.WIDTH(11)) pin_synchronizer (
      .clk_i,
      .sample_i(run_i),
      .async_i({done_i, status_i, strobe_i, data_i}),
      .sync_o({controller_done, status, strobe, data})
  );

  always_ff @(posedge clk_i) begin
    {transmit_o, cancelled_o} <= '0;
    if (rst_i || !run_i || done_o) begin
      state_q <= AWAIT_TURN;
      {begun_q, ended_q, quiet_q, failed_o, sent_o} <= '0;
    end else begin
      if (cancel_i) quiet_q <= 1'b1;
      case (state_q)
        AWAIT_TURN:
        if (cancel_i && job_i.kind != job_pkg::REWIND) {cancelled_o, state_q} <= {1'b1, DONE};
        else if (granted) state_q <= GO;
        GO:
        if (controller_done) begin
          failed_o <= status[1];
          again_q  <= status == '0 && (writes || by_page) && !ended_q;
          state_q  <= RELEASE;
        end else if (strobe) begin
          begun_q <= 1'b1;
          state_q <= writes ? FETCH : !begun_q && (by_page || sends) ? CLEAR : STORE;
        end
        FETCH:
        if (scan_ended_i) begin
          ended_q <= 1'b1;
          data_o <= ascii_pkg::NUL;
          state_q <= ACKNOWLEDGE;
        end else if (scan_valid_i && (scan_in_field_i || job_i.kind == job_pkg::WRITE)) begin
          data_o <= scan_code_i == ascii_pkg::NUL ? ascii_pkg::SP : scan_code_i;
          state_q <= ACKNOWLEDGE;
        end
        CLEAR: if (command_done_i) state_q <= STORE;
        STORE:
        {ended_q, state_q} <= ended_q || data == ascii_pkg::NUL ? {1'b1, ACKNOWLEDGE} : {1'b0, PUT};
        PUT: if (command_done_i) state_q <= ACKNOWLEDGE;
        ACKNOWLEDGE: if (!strobe) state_q <= GO;
        RELEASE:
        if (!controller_done) begin
          {transmit_o, sent_o} <= {2{!again_q && sends && begun_q && !failed_o && !quiet_q}};
          state_q <= again_q ? GO : SETTLE;
        end
        default: state_q <= DONE;
      endcase
    end
  end
endmodule
