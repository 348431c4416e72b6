// Turns the page's cells into the characters that each printer wants.
module print_formatter (
    input logic clk_i,
    input logic tick_1khz_i,

    input logic [1:0] printer_i,  // job_pkg::printer_e
    input logic       cr_delay_i,
    input logic       extended_line_i,
    input logic       fields_only_i,  // of a form
    input logic       control_i,      // a TC4001 control message

    input  logic           run_i,  // low resets the formatter
    output logic           done_o,
    input  job_pkg::scan_t scan_i,
    output logic           taken_o,

    output logic       valid_o,
    output logic [6:0] char_o,
    input  logic       ready_i,
    input  logic       sending_i
);
  typedef enum logic [3:0] {
    MOTOR_ON, CELL, AFTER_ESC, EXTRA_CR, CR, LF, LONE_CR, CR_DELAY, FORM_FEED, MOTOR_OFF, DONE
  } state_e;

  state_e state_q, line_end_state;
  logic [8:0] delay_ms_q;
  logic [6:0] escaped;
  logic row_begun_q, skip_row_q, skip_to_stop_q;
  logic tc4001, a9249, translates, skipped, ends_row, moves;

  assign tc4001 = printer_i == job_pkg::TC4001;
  assign a9249 = printer_i == job_pkg::A9249;
  assign translates = tc4001 && !fields_only_i;
  assign line_end_state = tc4001 ? LONE_CR : a9249 ? CR : EXTRA_CR;
  assign done_o = state_q == DONE;

  always_comb begin
    {valid_o, char_o, taken_o, escaped, skipped, ends_row, moves} = '0;
    if (run_i) begin
      skipped  = skip_row_q || (skip_to_stop_q && !scan_i.tab_stop);
      ends_row = translates && !skipped && scan_i.code == ascii_pkg::CR;
      case (8'(scan_i.code))
        "J": escaped = ascii_pkg::LF;
        "K": escaped = ascii_pkg::VT;
        "M": escaped = ascii_pkg::CR;
        default: if (scan_i.code >= 7'h40 && scan_i.code <= 7'h49) escaped = scan_i.code - 7'h10;
      endcase

      case (state_q)
        MOTOR_ON: {valid_o, char_o} = {a9249, ascii_pkg::DC3};
        CELL: begin
          {valid_o, char_o} = {scan_i.valid && !skipped && !ends_row, scan_i.code};
          if (control_i) begin
            if (escaped != '0) char_o = ascii_pkg::ESC;
            else if (scan_i.code != ascii_pkg::SP) valid_o = 1'b0;
          end else if (tc4001 && scan_i.code == ascii_pkg::ETX) begin
            char_o = ascii_pkg::FF;
          end else if (tc4001 && 8'(scan_i.code) == "&") begin
            char_o = translates ? ascii_pkg::VT : ascii_pkg::SP;
          end else if (!(translates && scan_i.code == ascii_pkg::HT)
                       && (scan_i.code < ascii_pkg::SP
                       || (fields_only_i && !scan_i.in_field))) begin
            char_o = ascii_pkg::SP;
          end
        end
        AFTER_ESC: {valid_o, char_o} = {1'b1, escaped};
        EXTRA_CR, CR, LONE_CR: {valid_o, char_o} = {1'b1, ascii_pkg::CR};
        LF: {valid_o, char_o} = {1'b1, ascii_pkg::LF};
        FORM_FEED: {valid_o, char_o} = {a9249, ascii_pkg::FF};
        MOTOR_OFF: {valid_o, char_o} = {a9249, ascii_pkg::DC4};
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
      {row_begun_q, skip_row_q, skip_to_stop_q} <= '0;
    end else if (taken_o) begin
      row_begun_q <= !scan_i.line_end;
      skip_row_q <= (skip_row_q || ends_row) && !scan_i.line_end;
      skip_to_stop_q <= skipped
          ? skip_to_stop_q && !skip_row_q : valid_o && char_o == ascii_pkg::HT;
      if (ends_row) state_q <= control_i ? LF : CR;
      else if (scan_i.line_end && !skip_row_q && !control_i && !(tc4001 && extended_line_i)) begin
        state_q <= line_end_state;
      end else state_q <= CELL;
    end else if (moves) begin
      case (state_q)
        CELL:
        if (scan_i.valid) state_q <= AFTER_ESC;
        else if (scan_i.ended) begin
          row_begun_q <= 1'b0;
          state_q <= row_begun_q && !tc4001 ? line_end_state : FORM_FEED;
        end
        EXTRA_CR: state_q <= CR;
        CR: state_q <= LF;
        LF: {delay_ms_q, state_q} <= {9'd0, cr_delay_i && !tc4001 && !a9249 ? CR_DELAY : CELL};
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
