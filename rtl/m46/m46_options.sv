// Sorts the M46-102's option bits, which tb/families/m46/spec.cpp fills, by who uses them.
module m46_options (
    input m46_pkg::registers_t registers_i,

    output m46_pkg::options_t                      options_o,
    output logic [8*m46_pkg::AnswerBackLength-1:0] answer_back_o,
    output m46_pkg::line_options_t                 line_options_o
);
  localparam logic [1:0] By1 = 2'd0, By16 = 2'd1, By64 = 2'd2;  // the ACIA's dividers
  localparam logic [3:0] Rate110 = 4'd0;
  localparam logic [8:0] ExternalDivisor = 9'd8;  // the ACIA halves the 16 pulses a bit itself

  logic [11:0] unused_spare;
  assign unused_spare = registers_i.spare;
  assign answer_back_o = registers_i.answer_back;

  always_comb begin
    options_o.edit.roll_up        = registers_i.roll_up;
    options_o.edit.auto_line_feed = registers_i.auto_line_feed;
    options_o.edit.eol_bell       = registers_i.eol_bell;
    options_o.edit.cr_symbol      = registers_i.cr_symbol;
    options_o.half_duplex         = registers_i.half_duplex;
    options_o.other_transmit_code = registers_i.other_transmit_code;
    options_o.has_printer         = registers_i.has_printer;
    options_o.negative            = registers_i.negative;
    options_o.block_cursor        = registers_i.block_cursor;
  end

  // 921,600 Hz over the divider and the rate
  function automatic logic [8:0] divisor_of(input logic [3:0] rate);
    case (rate)
      Rate110: divisor_of = 9'd131;
      4'd1:    divisor_of = 9'd384;  // 150 bit/s
      4'd2:    divisor_of = 9'd192;  // 300
      4'd3:    divisor_of = 9'd96;   // 600
      4'd4:    divisor_of = 9'd48;   // 1,200
      4'd5:    divisor_of = 9'd32;   // 1,800
      4'd6:    divisor_of = 9'd24;   // 2,400
      4'd7:    divisor_of = 9'd12;   // 4,800
      default: divisor_of = 9'd6;    // 9,600
    endcase
  endfunction

  always_comb begin
    line_options_o.external_clock  = registers_i.external_clock;
    line_options_o.two_stop_bits   = registers_i.two_stop_bits;
    line_options_o.send_odd        = registers_i.send_odd;
    line_options_o.send_mark       = registers_i.send_mark;
    line_options_o.check           = registers_i.check_odd || registers_i.check_even;
    line_options_o.check_odd       = registers_i.check_odd;
    line_options_o.receive_inhibit = registers_i.receive_inhibit;
    if (registers_i.external_clock) begin
      line_options_o.divisor = ExternalDivisor;
      line_options_o.divider = By1;
    end else begin
      line_options_o.divisor = divisor_of(registers_i.rate);
      line_options_o.divider = registers_i.rate == Rate110 ? By64 : By16;
    end
  end
endmodule
