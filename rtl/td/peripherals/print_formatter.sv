// Turns the page's cells into the characters that each printer wants.
module print_formatter (
    input logic clk_i,
    input logic tick_1khz_i,

    // The printer, which is a B9354 if it is neither of these, and its options
    input logic tc4001_i,
    input logic a9249_i,
    input logic cr_delay_i,       // the B9354 rests after each line
    input logic extended_line_i,  // the TC4001's lines do not end with the page's rows

    // The job
    input  logic run_i,          // low resets the formatter
    input  logic fields_only_i,  // of a form
    input  logic control_i,      // a TC4001 control message
    output logic done_o,

    // The page
    input  job_pkg::scan_t scan_i,
    output logic           taken_o,

    // A character passes in a cycle with both valid_o and ready_i.
    output logic       valid_o,
    output logic [6:0] char_o,
    input  logic       ready_i,
    input  logic       sending_i  // the last one is still on the serial line
);
  typedef enum logic [3:0] {
    MOTOR_ON,   // the A9249's DC3
    CELL,       // prints or skips the cell on offer
    AFTER_ESC,  // the second character of a control code
    EXTRA_CR,   // the B9354 ends a line with CR CR LF,
    CR,         // the A9249 with CR LF,
    LF,
    LONE_CR,    // and the TC4001 with CR
    CR_DELAY,   // 256 ms from the end of the LF
    FORM_FEED,  // the A9249's, after the last line
    MOTOR_OFF,  // its DC4
    DONE
  } state_e;

  // What follows ESC for a cell of a control message; NUL if the cell is no control code.
  function automatic logic [6:0] control_code(input logic [6:0] code);
    case (8'(code))
      "J": control_code = ascii_pkg::LF;
      "K": control_code = ascii_pkg::VT;
      "M": control_code = ascii_pkg::CR;
      // @ to I stand for the digits.
      default: control_code = 8'(code) >= "@" && 8'(code) <= "I" ? code - 7'h10 : ascii_pkg::NUL;
    endcase
  endfunction

  state_e state_q, line_end_state;
  logic [8:0] delay_ms_q;
  logic row_begun_q;
  logic skip_row_q;      // a CR has ended this row early
  logic skip_to_stop_q;  // an HT has been printed
  logic obeys_controls;  // a CR, HT or & on the page moves the paper or the head
  logic [6:0] escaped;
  logic skipped, ends_row, moves;

  assign obeys_controls = tc4001_i && !fields_only_i;
  assign line_end_state = tc4001_i ? LONE_CR : a9249_i ? CR : EXTRA_CR;
  assign done_o = state_q == DONE;

  always_comb begin
    valid_o  = 1'b0;
    char_o   = ascii_pkg::NUL;
    taken_o  = 1'b0;
    escaped  = ascii_pkg::NUL;
    skipped  = 1'b0;
    ends_row = 1'b0;
    moves    = 1'b0;
    if (run_i) begin
      escaped  = control_code(scan_i.code);
      skipped  = skip_row_q || (skip_to_stop_q && !scan_i.tab_stop);
      ends_row = obeys_controls && !skipped && scan_i.code == ascii_pkg::CR;

      case (state_q)
        MOTOR_ON, FORM_FEED, MOTOR_OFF: valid_o = a9249_i;
        CELL: valid_o = scan_i.valid && !skipped && !ends_row;
        AFTER_ESC, EXTRA_CR, CR, LF, LONE_CR: valid_o = 1'b1;
        default: ;
      endcase

      case (state_q)
        MOTOR_ON: char_o = ascii_pkg::DC3;
        CELL: begin
          char_o = scan_i.code;
          if (control_i) begin
            if (escaped != ascii_pkg::NUL) char_o = ascii_pkg::ESC;
            else if (scan_i.code != ascii_pkg::SP) valid_o = 1'b0;
          end else if (tc4001_i && scan_i.code == ascii_pkg::ETX) begin
            char_o = ascii_pkg::FF;
          end else if (tc4001_i && 8'(scan_i.code) == "&") begin
            char_o = obeys_controls ? ascii_pkg::VT : ascii_pkg::SP;
          end else if (!(obeys_controls && scan_i.code == ascii_pkg::HT)
                       && (scan_i.code < ascii_pkg::SP
                       || (fields_only_i && !scan_i.in_field))) begin
            char_o = ascii_pkg::SP;
          end
        end
        AFTER_ESC: char_o = escaped;
        EXTRA_CR, CR, LONE_CR: char_o = ascii_pkg::CR;
        LF: char_o = ascii_pkg::LF;
        FORM_FEED: char_o = ascii_pkg::FF;
        MOTOR_OFF: char_o = ascii_pkg::DC4;
        default: ;
      endcase

      moves   = ready_i || !valid_o;
      taken_o = moves && (state_q == AFTER_ESC
          || (state_q == CELL && scan_i.valid && !(valid_o && char_o == ascii_pkg::ESC)));
    end
  end

  always_ff @(posedge clk_i) begin
    if (!run_i) begin
      state_q <= MOTOR_ON;
      row_begun_q <= 1'b0;
      skip_row_q <= 1'b0;
      skip_to_stop_q <= 1'b0;
    end else if (taken_o) begin
      row_begun_q <= !scan_i.line_end;
      skip_row_q <= (skip_row_q || ends_row) && !scan_i.line_end;
      skip_to_stop_q <= skipped
          ? skip_to_stop_q && !skip_row_q : valid_o && char_o == ascii_pkg::HT;
      if (ends_row) begin
        state_q <= control_i ? LF : CR;
      end else if (scan_i.line_end && !skip_row_q && !control_i
                   && !(tc4001_i && extended_line_i)) begin
        state_q <= line_end_state;
      end else begin
        state_q <= CELL;
      end
    end else if (moves) begin
      case (state_q)
        CELL:
        if (scan_i.valid) begin
          state_q <= AFTER_ESC;
        end else if (scan_i.ended) begin
          row_begun_q <= 1'b0;
          state_q <= row_begun_q && !tc4001_i ? line_end_state : FORM_FEED;
        end
        EXTRA_CR: state_q <= CR;
        CR: state_q <= LF;
        LF: begin
          delay_ms_q <= '0;
          state_q <= cr_delay_i && !tc4001_i && !a9249_i ? CR_DELAY : CELL;
        end
        CR_DELAY:
        if (delay_ms_q[8]) state_q <= CELL;
        else if (tick_1khz_i && !sending_i) delay_ms_q <= delay_ms_q + 1'b1;
        FORM_FEED: state_q <= MOTOR_OFF;
        MOTOR_ON, LONE_CR: state_q <= CELL;
        default: state_q <= DONE;
      endcase
    end
  end
endmodule
