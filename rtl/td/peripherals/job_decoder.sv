// Picks the print and tape commands out of the sequences that the decoder spells, and expands the
// TD830's device tests into their jobs.
module job_decoder #(
    parameter bit TD830 = 0
) (
    input logic clk_i,
    input logic rst_i,

    input logic has_printer_i,
    input logic has_tc4001_i,
    input logic has_tape_i,
    input logic esc_4_prints_i,

    input job_pkg::sequence_char_t spelled_i,
    input logic              test_printer_i,
    input logic              test_tape_i,
    input logic              from_host_i,

    output logic          expanding_o,  // a test's jobs are being written; no sequence may come
    output logic          write_o,
    output job_pkg::job_t job_o
);
  function automatic logic [4:0] td830_key_job(input logic [7:0] code);
    case (code)
      "@": td830_key_job = job_pkg::PRINT_FOREVER;
      "'": td830_key_job = job_pkg::WRITE;
      "(": td830_key_job = job_pkg::WRITE_FIELDS;
      "*": td830_key_job = job_pkg::WRITE_MARK;
      "$": td830_key_job = job_pkg::READ_RECORD;
      "#": td830_key_job = job_pkg::READ_PAGE;
      "%": td830_key_job = job_pkg::SEND_PAGE;
      "&": td830_key_job = job_pkg::SEND_FILE;
      ")": td830_key_job = job_pkg::BACKSPACE;
      "^": td830_key_job = job_pkg::REWIND;
      "!": td830_key_job = job_pkg::SEARCH_DRIVE1;
      "\"": td830_key_job = job_pkg::SEARCH_DRIVE2;
      default: td830_key_job = job_pkg::NO_JOB;
    endcase
  endfunction

  function automatic logic [4:0] escape_job(input logic [7:0] code);
    case (code)
      "G": escape_job = job_pkg::WRITE;
      "Q": escape_job = TD830 ? job_pkg::WRITE_FIELDS : job_pkg::NO_JOB;
      "A": escape_job = job_pkg::WRITE_MARK;
      "H": escape_job = job_pkg::READ_RECORD;
      "+": escape_job = TD830 ? job_pkg::SEND_FILE : job_pkg::SEND_RECORD;
      "*": escape_job = job_pkg::READ_PAGE;
      ")": escape_job = TD830 ? job_pkg::NO_JOB : job_pkg::SEND_PAGE;
      ",": escape_job = TD830 ? job_pkg::SEND_PAGE : job_pkg::NO_JOB;
      "B": escape_job = job_pkg::BACKSPACE;
      "I": escape_job = job_pkg::REWIND;
      "U": escape_job = TD830 ? job_pkg::SEARCH_DRIVE1 : job_pkg::SEARCH_DRIVE2;
      "V": escape_job = TD830 ? job_pkg::SEARCH_DRIVE2 : job_pkg::SEARCH_DRIVE1;
      default: escape_job = job_pkg::NO_JOB;
    endcase
  endfunction

  logic [7:0] code, drive;
  logic [4:0] kind;
  logic [2:0] test_step_q;  // 1 prints; 2, 3 and 4 write, backspace and read; 5 reports
  logic digit, fits;

  assign expanding_o = TD830 && test_step_q != '0;
  assign code = 8'(spelled_i.code);
  assign digit = code >= "0" && code <= "9";
  assign drive = code - (TD830 ? "1" : "0");
  assign fits = job_o.kind == job_pkg::PRINT_ALL ? has_printer_i && code == "P"
      : has_tape_i && (job_o.kind >= job_pkg::SEARCH_DRIVE1 ? digit : drive < 8'd2);

  always_comb begin
    kind = job_pkg::NO_JOB;
    if (spelled_i.first) begin
      kind = TD830 && spelled_i.from_key ? td830_key_job(code) : escape_job(code);
      if (code == ";" || spelled_i.code == ascii_pkg::DLE) kind = job_pkg::PRINT_ALL;
      if (code == "4" && esc_4_prints_i && !spelled_i.from_key) kind = job_pkg::PRINT_ALL;
      if (code == ":") kind = job_pkg::PRINT_FIELDS;
      if (code == "=" && has_tc4001_i) kind = job_pkg::PRINT_CONTROL;
    end
  end

  always_ff @(posedge clk_i) begin
    write_o <= 1'b0;
    if (rst_i) begin
      test_step_q <= '0;
    end else if (spelled_i.first) begin
      job_o.kind <= kind;
      write_o <= has_printer_i && kind != job_pkg::NO_JOB && kind < job_pkg::WRITE
          && spelled_i.code != ascii_pkg::DLE;
    end else if (spelled_i.further) begin
      job_o.number <= {job_o.number[7:0], job_o.kind >= job_pkg::SEARCH_DRIVE1
          ? code[3:0] : drive[3:0]};
      if (!fits) job_o.kind <= job_pkg::NO_JOB;
      write_o <= spelled_i.last && fits && job_o.kind != job_pkg::NO_JOB;
    end else if (test_step_q != '0) begin
      job_o.number <= '0;
      case (test_step_q)
        3'd1: {job_o.kind, test_step_q} <= {job_pkg::PRINT_ALL, 3'd5};
        3'd2: {job_o.kind, test_step_q} <= {job_pkg::WRITE, 3'd3};
        3'd3: {job_o.kind, test_step_q} <= {job_pkg::BACKSPACE, 3'd4};
        3'd4: {job_o.kind, test_step_q} <= {job_pkg::READ_RECORD, 3'd5};
        default: {job_o.kind, test_step_q} <= {job_pkg::REPORT_SUCCESS, 3'd0};
      endcase
      write_o <= test_step_q != 3'd5 || from_host_i;
    end else if (TD830) begin
      test_step_q <= {1'b0, test_tape_i && has_tape_i, test_printer_i && has_printer_i};
    end
  end
endmodule
