// Picks the print and tape jobs out of the decoder's sequences, and expands the TD830's device
// tests into their jobs.
module job_decoder #(
    parameter bit TD830 = 0
) (
    input logic clk_i,
    input logic rst_i,

    // Options
    input logic has_printer_i,
    input logic has_tc4001_i,
    input logic has_tape_i,
    input logic esc_4_prints_i,

    input  job_pkg::sequence_char_t sequence_char_i,
    input  job_pkg::tests_t         tests_i,
    output logic                    pause_o,  // a test's jobs are being written

    output logic          write_o,  // one cycle for each job
    output job_pkg::job_t job_o
);
  // The job of a test that is written next.
  typedef enum logic [2:0] {
    NO_TEST,
    TEST_PRINT,      // the printer's test
    TEST_WRITE,      // the tape's test writes the page,
    TEST_BACKSPACE,  // goes back,
    TEST_READ,       // and reads it again
    TEST_REPORT      // ends either, if the host asked for it
  } test_step_e;

  // After CTRL on a TD830's keyboard
  function automatic job_pkg::job_e td830_key_job(input logic [7:0] letter);
    case (letter)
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

  // After ESC, or after CTRL on a TD820's keyboard
  function automatic job_pkg::job_e escape_job(input logic [7:0] letter);
    case (letter)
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

  localparam logic [7:0] FirstDrive = TD830 ? "1" : "0";

  test_step_e test_step_q;
  job_pkg::job_e kind;  // that a sequence's first character names
  logic [7:0] code, drive;
  logic from_key, is_dle, is_digit, searches;
  logic fits;  // a further character is one that the job takes

  assign pause_o = TD830 && test_step_q != NO_TEST;
  assign code = 8'(sequence_char_i.code);
  assign from_key = sequence_char_i.from_key;
  assign is_dle = sequence_char_i.code == ascii_pkg::DLE;
  assign is_digit = code >= "0" && code <= "9";
  assign drive = code - FirstDrive;
  assign searches = job_pkg::searches(job_o.kind);
  assign fits = job_o.kind == job_pkg::PRINT_ALL ? has_printer_i && code == "P"
      : has_tape_i && (searches ? is_digit : drive < 8'd2);

  always_comb begin
    kind = job_pkg::NO_JOB;
    if (sequence_char_i.first) begin
      kind = TD830 && from_key ? td830_key_job(code) : escape_job(code);
      if (code == ";" || is_dle) kind = job_pkg::PRINT_ALL;
      if (code == "4" && esc_4_prints_i && !from_key) kind = job_pkg::PRINT_ALL;
      if (code == ":") kind = job_pkg::PRINT_FIELDS;
      if (code == "=" && has_tc4001_i) kind = job_pkg::PRINT_CONTROL;
    end
  end

  always_ff @(posedge clk_i) begin
    write_o <= 1'b0;
    if (rst_i) begin
      test_step_q <= NO_TEST;
    end else if (sequence_char_i.first) begin
      // A print job is whole at once, but for DLE P. A tape job waits for its drive or number.
      job_o.kind <= kind;
      write_o <= has_printer_i && job_pkg::uses_printer(kind) && !is_dle;
    end else if (sequence_char_i.further) begin
      job_o.number <= {job_o.number[7:0], searches ? code[3:0] : drive[3:0]};
      if (!fits) job_o.kind <= job_pkg::NO_JOB;
      write_o <= sequence_char_i.last && fits && job_o.kind != job_pkg::NO_JOB;
    end else if (test_step_q != NO_TEST) begin
      job_o.number <= '0;
      write_o <= test_step_q != TEST_REPORT || tests_i.from_host;
      case (test_step_q)
        TEST_PRINT: begin
          job_o.kind  <= job_pkg::PRINT_ALL;
          test_step_q <= TEST_REPORT;
        end
        TEST_WRITE: begin
          job_o.kind  <= job_pkg::WRITE;
          test_step_q <= TEST_BACKSPACE;
        end
        TEST_BACKSPACE: begin
          job_o.kind  <= job_pkg::BACKSPACE;
          test_step_q <= TEST_READ;
        end
        TEST_READ: begin
          job_o.kind  <= job_pkg::READ_RECORD;
          test_step_q <= TEST_REPORT;
        end
        default: begin
          job_o.kind  <= job_pkg::REPORT_SUCCESS;
          test_step_q <= NO_TEST;
        end
      endcase
    end else if (TD830) begin
      if (tests_i.printer && has_printer_i) test_step_q <= TEST_PRINT;
      if (tests_i.tape && has_tape_i) test_step_q <= TEST_WRITE;
    end
  end

`ifdef BLOCKTERM_ASSERTIONS
  // The tests are asked for one at a time.
  `ASSERT(OneTestAtATime, !(tests_i.printer && tests_i.tape))
`endif
endmodule
