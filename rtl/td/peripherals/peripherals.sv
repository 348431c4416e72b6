// The printer, tape and card reader interfaces. A parameter of 0 leaves that one out.
module peripherals #(
    parameter bit TD830 = 0,
    parameter int CLOCK_HZ = 3_146_875,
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
    input  logic                    may_start_i,  // the jobs' message has ended and been answered
    input  logic                    drop_jobs_i,  // those that have not begun
    output logic                    pause_o,      // the next sequence must wait

    // Keys and modes
    input  key_pkg::stroke_t stroke_i,     // for a card's secret digits
    input  logic             local_key_i,  // one cycle: it cancels every job
    input  logic             locked_i,     // the keyboard is, and so a card is ignored
    input  logic             transmit_i,   // the terminal has a message for the host
    input  logic             delivered_i,  // one cycle: the host has it
    output job_pkg::status_t status_o,
    output job_pkg::events_t events_o,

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

    // Pins
    output job_pkg::to_printer_t   printer_o,
    input  job_pkg::from_printer_t printer_i,
    output job_pkg::to_tape_t      tape_o,
    input  job_pkg::from_tape_t    tape_i,
    input  job_pkg::from_card_t    card_i
);
  job_pkg::job_t decoded, job;
  logic [6:0] card_char;
  logic [2:0] stars_q;
  logic write, run, pending, jobs_occupy, printing, reporting, sends_stars_q;
  logic printer_done, printer_failed, printer_waiting, printer_scans, printer_takes;
  logic tape_done, tape_failed, tape_sent, tape_cancelled, tape_waiting, tape_scans, tape_takes;
  logic card_transmits, card_failed, card_valid, card_end;
  logic taping, awaiting_digits, print_job_failed, tape_job_failed, failed;

  assign reporting = TD830 && run && job.kind == job_pkg::REPORT_SUCCESS;
  assign printing = HAS_PRINTER && run && job.kind >= job_pkg::PRINT_ALL
      && job.kind < job_pkg::WRITE;
  assign taping = HAS_TAPE && run && job.kind >= job_pkg::WRITE;
  assign status_o.occupied = jobs_occupy || awaiting_digits || card_transmits;
  assign status_o.busy = pending || (jobs_occupy && !printer_waiting && !tape_waiting);

  assign scan_request_o.wanted = printer_scans || tape_scans;
  assign scan_request_o.whole = forms_i && (tape_scans || options_i.printer == job_pkg::TC4001);
  assign scan_taken_o = printer_takes || tape_takes;

  assign print_job_failed = printer_done && printer_failed;
  assign tape_job_failed = tape_done && tape_failed;
  assign failed = print_job_failed || tape_job_failed || card_failed;
  assign status_o.hide_cursor = taping;
  assign status_o.awaiting_digits = awaiting_digits;
  assign events_o.printer_failed = print_job_failed;
  assign events_o.tape_failed = tape_job_failed;
  assign events_o.error = failed;
  assign events_o.alarm = failed || tape_cancelled;
  assign events_o.send_own_text = card_transmits || reporting;
  assign {text_o.valid, text_o.code, text_o.last} = sends_stars_q
      ? {1'b1, ascii_pkg::code("*"), stars_q == 3'd6} : {card_valid, card_char, card_end};

  always_ff @(posedge clk_i) begin
    if (events_o.send_own_text) sends_stars_q <= reporting;
    stars_q <= demand_i.wanted ? stars_q + 3'(demand_i.taken) : '0;
  end

  job_decoder #(.TD830(TD830)) job_decoder (
      .clk_i,
      .rst_i,
      .has_printer_i(HAS_PRINTER && options_i.has_printer),
      .has_tc4001_i(options_i.printer == job_pkg::TC4001),
      .has_tape_i(HAS_TAPE && options_i.has_tape),
      .esc_4_prints_i(options_i.esc_4_prints),
      .spelled_i(sequence_char_i),
      .test_printer_i(tests_i.printer),
      .test_tape_i(tests_i.tape),
      .from_host_i(tests_i.from_host),
      .expanding_o(pause_o),
      .write_o(write),
      .job_o(decoded)
  );

  job_control job_control (
      .clk_i,
      .rst_i(rst_i || !(HAS_PRINTER || HAS_TAPE)),
      .write_i(write),
      .job_i(decoded),
      .may_start_i,
      .drop_i(drop_jobs_i || local_key_i),
      .transmit_i,
      .delivered_i,
      .job_o(job),
      .run_o(run),
      .done_i(printer_done || tape_done || reporting),
      .failed_i(print_job_failed || tape_job_failed),
      .sent_i(tape_sent),
      .occupied_o(jobs_occupy),
      .pending_o(pending)
  );

  printer_unit #(.CLOCK_HZ(CLOCK_HZ)) printer (
      .clk_i,
      .rst_i,
      .tick_1khz_i,
      .printer_i(options_i.printer),
      .rate_i(options_i.printer_rate),
      .cr_delay_i(options_i.cr_delay),
      .extended_line_i(options_i.extended_line),
      .run_i(printing),
      .fields_only_i(job.kind == job_pkg::PRINT_FIELDS && forms_i),
      .control_i(job.kind == job_pkg::PRINT_CONTROL),
      .cancel_i(local_key_i),
      .done_o(printer_done),
      .failed_o(printer_failed),
      .waiting_o(printer_waiting),
      .scan_wanted_o(printer_scans),
      .scan_i,
      .scan_taken_o(printer_takes),
      .request_o(printer_o.request),
      .grant_i(printer_i.grant),
      .ready_i(printer_i.ready),
      .txd_o(printer_o.txd),
      .data_o(printer_o.data),
      .strobe_o(printer_o.strobe),
      .ack_i(printer_i.ack)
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
      .transmit_o(events_o.send_page),
      .cancelled_o(tape_cancelled),
      .waiting_o(tape_waiting),
      .scan_wanted_o(tape_scans),
      .scan_valid_i(scan_i.valid),
      .scan_ended_i(scan_i.ended),
      .scan_in_field_i(scan_i.in_field),
      .scan_code_i(scan_i.code),
      .scan_taken_o(tape_takes),
      .command_o,
      .operand_o,
      .command_done_i,
      .request_o(tape_o.request),
      .grant_i(tape_i.grant),
      .go_o(tape_o.go),
      .command_code_o(tape_o.command),
      .drive_o(tape_o.drive),
      .number_o(tape_o.number),
      .done_i(tape_i.done),
      .status_i(tape_i.status),
      .strobe_i(tape_i.strobe),
      .ack_o(tape_o.ack),
      .data_o(tape_o.data),
      .data_i(tape_i.data)
  );

  card_reader card_reader (
      .clk_i,
      .rst_i(rst_i || !HAS_CARD_READER || !options_i.has_card_reader),
      .translate_i(options_i.card_translation),
      .secure_i(options_i.card_security),
      .locked_i,
      .struck_i(stroke_i.struck),
      .key_i(stroke_i.code),
      .awaiting_digits_o(awaiting_digits),
      .transmit_o(card_transmits),
      .failed_o(card_failed),
      .wanted_i(HAS_CARD_READER && demand_i.wanted),
      .valid_o(card_valid),
      .char_o(card_char),
      .end_o(card_end),
      .taken_i(demand_i.taken),
      .present_i(card_i.present),
      .clock_i(card_i.clock),
      .data_i(card_i.data)
  );
endmodule
