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

    // Decoder
    input job_pkg::spelled_t spelled_i,
    input logic              test_printer_i,
    input logic              test_tape_i,
    input logic              from_host_i,
    input logic              may_start_i,
    input logic              drop_jobs_i,
    output logic             pause_o,  // the next sequence must wait

    // Mode control
    input  logic       struck_i,
    input  logic [7:0] key_i,
    input  logic       local_key_i,
    input  logic       locked_i,
    input  logic       transmit_i,
    input  logic       delivered_i,
    output logic       occupied_o,
    output logic       busy_o,
    output logic       hide_cursor_o,
    output logic       awaiting_digits_o,  // occupied, but the keyboard is in use

    // One-cycle announcements
    output logic send_page_o,
    output logic send_own_text_o,
    output logic printer_failed_o,
    output logic tape_failed_o,
    output logic error_o,
    output logic alarm_o,

    // Page
    input  logic               forms_i,
    output logic               scan_wanted_o,
    output logic               scan_whole_o,
    input  job_pkg::scan_t     scan_i,
    output logic               scan_taken_o,
    output edit_pkg::command_e command_o,
    output logic [6:0]         operand_o,
    input  logic               command_done_i,

    // Their own text: a card, or the stars of a test
    input  logic       text_wanted_i,
    output logic       text_valid_o,
    output logic [6:0] text_o,
    output logic       text_end_o,
    input  logic       text_taken_i,

    // Pins, as in docs/peripherals.md
    output logic        printer_request_o,
    input  logic        printer_grant_i,
    input  logic        printer_ready_i,
    output logic        printer_txd_o,
    output logic [6:0]  printer_data_o,
    output logic        printer_strobe_o,
    input  logic        printer_ack_i,
    output logic        tape_request_o,
    input  logic        tape_grant_i,
    output logic        tape_go_o,
    output logic [2:0]  tape_command_o,
    output logic        tape_drive_o,
    output logic [11:0] tape_number_o,
    input  logic        tape_done_i,
    input  logic [1:0]  tape_status_i,
    input  logic        tape_strobe_i,
    output logic        tape_ack_o,
    output logic [6:0]  tape_data_o,
    input  logic [6:0]  tape_data_i,
    input  logic        card_present_i,
    input  logic        card_clock_i,
    input  logic        card_data_i
);
  job_pkg::job_t decoded, job;
  logic [6:0] card_char;
  logic [2:0] stars_q;
  logic write, run, pending, jobs_occupy, printing, reporting, sends_stars_q;
  logic printer_done, printer_failed, printer_waiting, printer_scans, printer_takes;
  logic tape_done, tape_failed, tape_sent, tape_cancelled, tape_waiting, tape_scans, tape_takes;
  logic card_transmits, card_failed, card_valid, card_end;

  assign reporting = TD830 && run && job.kind == job_pkg::REPORT_SUCCESS;
  assign printing = HAS_PRINTER && run && job.kind >= job_pkg::PRINT_ALL
      && job.kind < job_pkg::WRITE;
  assign hide_cursor_o = HAS_TAPE && run && job.kind >= job_pkg::WRITE;
  assign occupied_o = jobs_occupy || awaiting_digits_o || card_transmits;
  assign busy_o = pending || (jobs_occupy && !printer_waiting && !tape_waiting);

  assign scan_wanted_o = printer_scans || tape_scans;
  assign scan_whole_o = forms_i && (tape_scans || options_i.printer == job_pkg::TC4001);
  assign scan_taken_o = printer_takes || tape_takes;

  assign printer_failed_o = printer_done && printer_failed;
  assign tape_failed_o = tape_done && tape_failed;
  assign error_o = printer_failed_o || tape_failed_o || card_failed;
  assign alarm_o = error_o || tape_cancelled;
  assign send_own_text_o = card_transmits || reporting;
  assign {text_valid_o, text_o, text_end_o} = sends_stars_q
      ? {1'b1, ascii_pkg::code("*"), stars_q == 3'd6} : {card_valid, card_char, card_end};

  always_ff @(posedge clk_i) begin
    if (send_own_text_o) sends_stars_q <= reporting;
    stars_q <= text_wanted_i ? stars_q + 3'(text_taken_i) : '0;
  end

  job_decoder #(.TD830(TD830)) job_decoder (
      .clk_i,
      .rst_i,
      .has_printer_i(HAS_PRINTER && options_i.has_printer),
      .has_tc4001_i(options_i.printer == job_pkg::TC4001),
      .has_tape_i(HAS_TAPE && options_i.has_tape),
      .esc_4_prints_i(options_i.esc_4_prints),
      .spelled_i,
      .test_printer_i,
      .test_tape_i,
      .from_host_i,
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
      .failed_i(printer_failed_o || tape_failed_o),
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
      .request_o(printer_request_o),
      .grant_i(printer_grant_i),
      .ready_i(printer_ready_i),
      .txd_o(printer_txd_o),
      .data_o(printer_data_o),
      .strobe_o(printer_strobe_o),
      .ack_i(printer_ack_i)
  );

  tape_unit #(.TD830(TD830)) tape (
      .clk_i,
      .rst_i,
      .run_i(hide_cursor_o),
      .job_i(job),
      .cancel_i(local_key_i),
      .done_o(tape_done),
      .failed_o(tape_failed),
      .sent_o(tape_sent),
      .transmit_o(send_page_o),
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
      .request_o(tape_request_o),
      .grant_i(tape_grant_i),
      .go_o(tape_go_o),
      .command_code_o(tape_command_o),
      .drive_o(tape_drive_o),
      .number_o(tape_number_o),
      .done_i(tape_done_i),
      .status_i(tape_status_i),
      .strobe_i(tape_strobe_i),
      .ack_o(tape_ack_o),
      .data_o(tape_data_o),
      .data_i(tape_data_i)
  );

  card_reader card_reader (
      .clk_i,
      .rst_i(rst_i || !HAS_CARD_READER || !options_i.has_card_reader),
      .translate_i(options_i.card_translation),
      .secure_i(options_i.card_security),
      .locked_i,
      .struck_i,
      .key_i,
      .awaiting_digits_o,
      .transmit_o(card_transmits),
      .failed_o(card_failed),
      .wanted_i(HAS_CARD_READER && text_wanted_i),
      .valid_o(card_valid),
      .char_o(card_char),
      .end_o(card_end),
      .taken_i(text_taken_i),
      .present_i(card_present_i),
      .clock_i(card_clock_i),
      .data_i(card_data_i)
  );
endmodule
