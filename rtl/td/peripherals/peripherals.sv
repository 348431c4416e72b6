// The printer, tape and card reader interfaces. A parameter of 0 leaves that one out.
// Sequences become jobs, which wait in a queue and run one at a time on the printer or the tape.
// The card reader takes no jobs: it acts when a card is drawn through it.
module peripherals #(
    parameter bit TD830 = 0,
    parameter bit HAS_PRINTER = 1,
    parameter bit HAS_TAPE = 1,
    parameter bit HAS_CARD_READER = 1
) (
    input logic clk_i,
    input logic rst_i,
    input logic tick_1khz_i,
    input options_pkg::peripherals_t options_i,

    // Where jobs come from
    input  job_pkg::sequence_char_t sequence_char_i,
    input  job_pkg::tests_t         tests_i,
    input  job_pkg::permit_t        permit_i,
    output logic                    pause_o,  // the next sequence must wait

    // Keys and modes
    input  key_pkg::stroke_t   stroke_i,     // for a card's secret digits
    input  logic               local_key_i,  // one cycle: it cancels every job
    input  logic               locked_i,     // the keyboard is, and so a card is ignored
    input  job_pkg::outgoing_t outgoing_i,
    output job_pkg::status_t   status_o,
    output job_pkg::events_t   events_o,

    // Reading the page
    input  logic                   forms_i,
    output job_pkg::scan_request_t scan_request_o,
    input  job_pkg::scan_t         scan_i,
    output logic                   scan_taken_o,

    // Writing it from tape. A command is held until it is done.
    output edit_pkg::command_e command_o,
    output logic [6:0]         operand_o,
    input  logic               command_done_i,

    // Their own text: a card, or the stars of a test
    input  link_pkg::demand_t demand_i,
    output link_pkg::text_t   text_o,

    // The serial printer's printer_clock
    output line_pkg::printer_timing_t printer_timing_o,
    input  logic                      printer_tick_i,

    // Pins
    output job_pkg::to_printer_t   printer_o,
    input  job_pkg::from_printer_t printer_i,
    output job_pkg::to_tape_t      tape_o,
    input  job_pkg::from_tape_t    tape_i,
    input  job_pkg::from_card_t    card_i
);
  // Jobs
  job_pkg::job_t decoded, job;
  logic has_printer, has_tc4001, has_tape;
  logic write, drop, run, job_done, job_failed, job_pending, jobs_occupy;
  logic printing, taping, reporting;
  logic printer_done, printer_failed, printer_waiting, printer_scans, printer_takes;
  logic tape_done, tape_failed, tape_waiting, tape_scans, tape_takes;
  logic tape_sent, tape_transmits, tape_cancelled;

  assign has_printer = HAS_PRINTER && options_i.has_printer;
  assign has_tc4001 = options_i.printer == job_pkg::TC4001;
  assign has_tape = HAS_TAPE && options_i.has_tape;

  assign printing = HAS_PRINTER && run && job_pkg::uses_printer(job.kind);
  assign taping = HAS_TAPE && run && job_pkg::uses_tape(job.kind);
  assign reporting = TD830 && run && job.kind == job_pkg::REPORT_SUCCESS;

  assign drop = permit_i.drop || local_key_i;
  assign job_done = printer_done || tape_done || reporting;
  assign job_failed = (printer_done && printer_failed) || (tape_done && tape_failed);

  job_decoder #(.TD830(TD830)) job_decoder (
      .clk_i,
      .rst_i,
      .has_printer_i(has_printer),
      .has_tc4001_i(has_tc4001),
      .has_tape_i(has_tape),
      .esc_4_prints_i(options_i.esc_4_prints),
      .sequence_char_i,
      .tests_i,
      .pause_o,
      .write_o(write),
      .job_o(decoded)
  );

  logic jobs_rst;
  assign jobs_rst = rst_i || !(HAS_PRINTER || HAS_TAPE);

  job_control job_control (
      .clk_i,
      .rst_i(jobs_rst),
      .write_i(write),
      .job_i(decoded),
      .may_start_i(permit_i.may_start),
      .drop_i(drop),
      .transmit_i(outgoing_i.waiting),
      .delivered_i(outgoing_i.delivered),
      .job_o(job),
      .run_o(run),
      .done_i(job_done),
      .failed_i(job_failed),
      .sent_i(tape_sent),
      .occupied_o(jobs_occupy),
      .pending_o(job_pending)
  );

  printer_unit printer (
      .clk_i,
      .rst_i,
      .tick_1khz_i,
      .model_i(options_i.printer),
      .rate_i(options_i.printer_rate),
      .cr_delay_i(options_i.cr_delay),
      .extended_line_i(options_i.extended_line),
      .run_i(printing),
      .kind_i(job.kind),
      .cancel_i(local_key_i),
      .done_o(printer_done),
      .failed_o(printer_failed),
      .waiting_o(printer_waiting),
      .forms_i,
      .scan_wanted_o(printer_scans),
      .scan_i,
      .scan_taken_o(printer_takes),
      .timing_o(printer_timing_o),
      .bit_tick_i(printer_tick_i),
      .printer_o,
      .printer_i
  );

  tape_unit #(.TD830(TD830)) tape (
      .clk_i,
      .rst_i,
      .run_i(taping),
      .job_i(job),
      .cancel_i(local_key_i),
      .done_o(tape_done),
      .failed_o(tape_failed),
      .sent_o(tape_sent),
      .transmit_o(tape_transmits),
      .cancelled_o(tape_cancelled),
      .waiting_o(tape_waiting),
      .scan_wanted_o(tape_scans),
      .scan_i,
      .scan_taken_o(tape_takes),
      .command_o,
      .operand_o,
      .command_done_i,
      .tape_o,
      .tape_i
  );

  assign scan_request_o.wanted = printer_scans || tape_scans;
  assign scan_request_o.whole = forms_i && (tape_scans || has_tc4001);
  assign scan_taken_o = printer_takes || tape_takes;

  // Cards
  link_pkg::text_t card_text;
  logic has_card_reader, card_wanted, awaiting_digits, card_transmits, card_failed;

  assign has_card_reader = HAS_CARD_READER && options_i.has_card_reader;
  assign card_wanted = HAS_CARD_READER && demand_i.wanted;

  logic card_rst;
  assign card_rst = rst_i || !has_card_reader;

  card_reader card_reader (
      .clk_i,
      .rst_i(card_rst),
      .translate_i(options_i.card_translation),
      .secure_i(options_i.card_security),
      .locked_i,
      .stroke_i,
      .awaiting_digits_o(awaiting_digits),
      .transmit_o(card_transmits),
      .failed_o(card_failed),
      .wanted_i(card_wanted),
      .taken_i(demand_i.taken),
      .text_o(card_text),
      .card_i
  );

  // Their own text is that of whichever asked for Transmit last. A test's success is six stars.
  localparam logic [2:0] Stars = 3'd6;

  logic [2:0] stars_sent_q;
  logic sends_stars_q;

  assign text_o.valid = sends_stars_q || card_text.valid;
  assign text_o.last = sends_stars_q ? stars_sent_q == Stars : card_text.last;
  assign text_o.code = sends_stars_q ? ascii_pkg::code("*") : card_text.code;

  always_ff @(posedge clk_i) begin
    if (card_transmits || reporting) sends_stars_q <= reporting;
    stars_sent_q <= demand_i.wanted ? stars_sent_q + 3'(demand_i.taken) : '0;
  end

  assign status_o.occupied = jobs_occupy || awaiting_digits || card_transmits;
  assign status_o.busy = job_pending || (jobs_occupy && !printer_waiting && !tape_waiting);
  assign status_o.hide_cursor = taping;
  assign status_o.awaiting_digits = awaiting_digits;
  assign status_o.working = job_done || printer_tick_i;

  assign events_o.send_page = tape_transmits;
  assign events_o.send_own_text = card_transmits || reporting;
  assign events_o.printer_failed = printer_done && printer_failed;
  assign events_o.tape_failed = tape_done && tape_failed;
  assign events_o.error = job_failed || card_failed;
  assign events_o.alarm = job_failed || card_failed || tape_cancelled;

`ifdef BLOCKTERM_ASSERTIONS
  // One device has the page at a time, and takes cells only during its scan.
  `ASSERT(OneDeviceScans, !(printer_scans && tape_scans))
  `ASSERT(TakenOnlyDuringScan, !scan_taken_o || scan_request_o.wanted)

  // The terminal never holds one shared device while it waits for the other.
  `ASSERT(OneDeviceRequested, !(printer_o.request && tape_o.request))
`endif
endmodule
