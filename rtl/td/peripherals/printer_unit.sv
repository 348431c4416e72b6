// Runs a print job: takes its turn at the printer, and drives the serial or the parallel interface.
module printer_unit (
    input logic clk_i,
    input logic rst_i,
    input logic tick_1khz_i,

    // Options
    input logic [1:0] model_i,  // job_pkg::printer_e
    input logic [3:0] rate_i,   // the B9354's, as in serial_printer
    input logic       cr_delay_i,
    input logic       extended_line_i,

    // The job, which is held until done_o
    input  logic          run_i,
    input  job_pkg::job_e kind_i,
    input  logic          cancel_i,
    output logic          done_o,     // one cycle
    output logic          failed_o,   // with done_o
    output logic          waiting_o,  // another terminal has the printer

    // The page
    input  logic           forms_i,
    output logic           scan_wanted_o,
    input  job_pkg::scan_t scan_i,
    output logic           scan_taken_o,

    // The serial line's printer_clock
    output line_pkg::printer_timing_t timing_o,
    input  logic                      bit_tick_i,

    // Pins
    output job_pkg::to_printer_t   printer_o,
    input  job_pkg::from_printer_t printer_i
);
  localparam logic [3:0] Tc4001Rate = 4'd8;  // 300 bit/s
  localparam logic [9:0] LongestStallMs = 10'd1000;

  typedef enum logic [1:0] {
    AWAIT_TURN,  // also between jobs
    PRINT,       // the formatter runs
    DRAIN,       // the last character leaves the serial line
    DONE
  } state_e;

  state_e state_q;
  job_pkg::from_printer_t pins;  // synchronized
  logic [9:0] stalled_ms_q;  // since the parallel printer took a character
  logic [6:0] char, data_q;
  logic [3:0] rate;
  logic tc4001, parallel, fields_only, control, granted, waiting;
  logic formatted, valid, ready, strobe_q, acknowledged, serial_ready, sending, txd;

  assign tc4001 = model_i == job_pkg::TC4001;
  assign parallel = model_i == job_pkg::A9249;
  assign rate = tc4001 ? Tc4001Rate : rate_i;
  assign fields_only = kind_i == job_pkg::PRINT_FIELDS && forms_i;
  assign control = kind_i == job_pkg::PRINT_CONTROL;
  assign acknowledged = strobe_q && pins.ack;
  assign ready = parallel ? acknowledged : serial_ready;

  assign done_o = state_q == DONE;
  assign waiting_o = waiting && state_q == AWAIT_TURN;
  assign scan_wanted_o = state_q == PRINT;

  assign printer_o.request = run_i;
  assign printer_o.txd = txd;
  assign printer_o.data = data_q;
  assign printer_o.strobe = strobe_q;

  synchronizer #(.WIDTH($bits(pins))) pin_synchronizer (
      .clk_i,
      .sample_i(run_i),
      .async_i(printer_i),
      .sync_o(pins)
  );

  device_turn turn (
      .clk_i,
      .request_i(run_i),
      .grant_i(pins.grant),
      .granted_o(granted),
      .waiting_o(waiting)
  );

  print_formatter formatter (
      .clk_i,
      .tick_1khz_i,
      .tc4001_i(tc4001),
      .a9249_i(parallel),
      .cr_delay_i,
      .extended_line_i,
      .run_i(scan_wanted_o),
      .fields_only_i(fields_only),
      .control_i(control),
      .done_o(formatted),
      .scan_i,
      .taken_o(scan_taken_o),
      .valid_o(valid),
      .char_o(char),
      .ready_i(ready),
      .sending_i(sending)
  );

  logic serial_rst;
  assign serial_rst = !run_i || parallel;

  serial_printer serial (
      .clk_i,
      .rst_i(serial_rst),
      .rate_i(rate),
      .timing_o,
      .bit_tick_i,
      .valid_i(valid),
      .char_i(char),
      .ready_o(serial_ready),
      .busy_o(sending),
      .txd_o(txd)
  );

  always_ff @(posedge clk_i) begin
    if (rst_i || !run_i || done_o) begin
      state_q <= AWAIT_TURN;
      failed_o <= 1'b0;
      strobe_q <= 1'b0;
      stalled_ms_q <= '0;
    end else begin
      if (!strobe_q) data_q <= char;
      strobe_q <= parallel && valid && !pins.ack;
      if (!parallel || acknowledged) stalled_ms_q <= '0;
      else if (tick_1khz_i && scan_wanted_o) stalled_ms_q <= stalled_ms_q + 1'b1;

      case (state_q)
        AWAIT_TURN:
        if (granted) begin
          failed_o <= !pins.ready;
          state_q  <= pins.ready ? PRINT : DRAIN;
        end
        PRINT:
        if (formatted) begin
          state_q <= DRAIN;
        end else if (!pins.ready || stalled_ms_q == LongestStallMs) begin
          failed_o <= 1'b1;
          state_q  <= DRAIN;
        end
        default: if (!sending) state_q <= DONE;  // DRAIN
      endcase
      if (cancel_i && state_q != DRAIN) state_q <= DRAIN;
    end
  end

`ifdef BLOCKTERM_ASSERTIONS
  // Parallel data is steady under its strobe, which comes only while the printer is requested.
  `ASSERT(DataSteadyUnderStrobe, !$past(strobe_q) || !strobe_q || $stable(data_q))
  `ASSERT(StrobeOnlyWhileRequested, !strobe_q || run_i)

  // The printer is not given up in the middle of a character, even by a job that is cancelled.
  `ASSERT(DoneOnlyWhenSent, !done_o || !sending)
`endif
endmodule
