// Runs a print job: takes its turn at the printer, and drives the serial or the parallel interface.
module printer_unit #(
    parameter int CLOCK_HZ = 3_146_875
) (
    input logic clk_i,
    input logic rst_i,
    input logic tick_1khz_i,

    input logic [1:0] printer_i,  // job_pkg::printer_e
    input logic [3:0] rate_i,     // as in serial_printer
    input logic       cr_delay_i,
    input logic       extended_line_i,

    input  logic run_i,
    input  logic fields_only_i,
    input  logic control_i,
    input  logic cancel_i,
    output logic done_o,
    output logic failed_o,
    output logic waiting_o,

    output logic           scan_wanted_o,
    input  job_pkg::scan_t scan_i,
    output logic           scan_taken_o,

    // Pins
    output logic       request_o,
    input  logic       grant_i,
    input  logic       ready_i,
    output logic       txd_o,
    output logic [6:0] data_o,
    output logic       strobe_o,
    input  logic       ack_i
);
  typedef enum logic [1:0] {AWAIT_TURN, PRINT, DRAIN, DONE} state_e;

  state_e state_q;
  logic [9:0] stalled_ms_q;
  logic [6:0] char;
  logic granted, waiting, ready, ack, parallel, formatted, valid, serial_ready, sending;

  assign request_o = run_i;
  assign scan_wanted_o = state_q == PRINT;
  assign done_o = state_q == DONE;
  assign waiting_o = waiting && state_q == AWAIT_TURN;
  assign parallel = printer_i == job_pkg::A9249;

  device_turn turn (.clk_i, .request_i(run_i), .grant_i, .granted_o(granted), .waiting_o(waiting));

  synchronizer #(.WIDTH(2)) pin_synchronizer (
      .clk_i,
      .sample_i(run_i),
      .async_i({ready_i, ack_i}),
      .sync_o({ready, ack})
  );

  print_formatter formatter (
      .clk_i,
      .tick_1khz_i,
      .printer_i,
      .cr_delay_i,
      .extended_line_i,
      .fields_only_i,
      .control_i,
      .run_i(scan_wanted_o),
      .done_o(formatted),
      .scan_i,
      .taken_o(scan_taken_o),
      .valid_o(valid),
      .char_o(char),
      .ready_i(parallel ? strobe_o && ack : serial_ready),
      .sending_i(sending)
  );

  serial_printer #(.CLOCK_HZ(CLOCK_HZ)) serial (
      .clk_i,
      .rst_i(!run_i || parallel),
      .rate_i(printer_i == job_pkg::TC4001 ? 4'd8 : rate_i),
      .valid_i(valid),
      .char_i(char),
      .ready_o(serial_ready),
      .busy_o(sending),
      .txd_o
  );

  always_ff @(posedge clk_i) begin
    if (rst_i || !run_i || done_o) begin
      state_q <= AWAIT_TURN;
      {failed_o, strobe_o, stalled_ms_q} <= '0;
    end else begin
      if (!strobe_o) data_o <= char;
      strobe_o <= parallel && valid && !ack;
      if (!parallel || (strobe_o && ack)) stalled_ms_q <= '0;
      else if (tick_1khz_i && scan_wanted_o) stalled_ms_q <= stalled_ms_q + 1'b1;

      case (state_q)
        AWAIT_TURN: if (granted) {failed_o, state_q} <= {!ready, ready ? PRINT : DRAIN};
        PRINT:
        if (formatted) state_q <= DRAIN;
        else if (!ready || stalled_ms_q == 10'd1000) {failed_o, state_q} <= {1'b1, DRAIN};
        default: if (!sending) state_q <= DONE;
      endcase
      if (cancel_i && state_q != DRAIN) state_q <= DRAIN;
    end
  end
endmodule
