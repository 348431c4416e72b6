// Names the option bits of the B9351 and the Sanders 620, which tb/families/stream/spec.cpp fills.
// Those that the TD820 has too are in the same places.
module stream_options (
    input logic [511:0] registers_i,  // register 0080 is bits 7:0

    output stream_pkg::options_t      options_o,
    output stream_pkg::link_options_t link_options_o,
    output line_pkg::options_t        line_options_o
);
  localparam logic [8:0] DivisorBase = 9'd257;  // the rate's register holds this less the divisor
  localparam logic [4:0] SevenBitsEvenParity = 5'b00010;  // the top of the ACIA's control word

  logic [7:0] register['h80:'hBF];
  for (genvar i = 0; i < 64; i++) begin : g_register
    assign register['h80+i] = registers_i[8*i+:8];
  end

  stream_pkg::straps_t straps;
  assign straps = register['hB0];

  always_comb begin
    options_o.sanders         = straps.procedure >= stream_pkg::RESPONSE;  // or NON_RESPONSE
    options_o.multiplexor     = straps.procedure == stream_pkg::MULTIPLEXOR;
    options_o.switched        = straps.procedure == stream_pkg::SWITCHED;
    options_o.store_etx       = straps.store_etx;
    options_o.format_access   = straps.format_access;
    options_o.monitor_bits    = straps.monitor_bits;
    options_o.fitted_monitors = straps.monitor_bits == 2'd0 ? 4'b0001
                              : straps.monitor_bits == 2'd1 ? 4'b0011 : 4'b1111;
    options_o.has_printer     = register['hA6][0];
    options_o.printer_rate    = register['hA6][3:1];
  end

  always_comb begin
    link_options_o.procedure      = straps.procedure;
    link_options_o.synchronous    = register['h80][7];
    link_options_o.contention     = straps.contention;
    link_options_o.omits_check    = register['hB1][0];
    link_options_o.numbered       = register['h88][6];
    link_options_o.letter_numbers = register['h88][1];
    link_options_o.address1       = register['h89][6:0];
    link_options_o.address2       = register['h8A][6:0];
    link_options_o.group_select   = register['h8B][6:0];
    link_options_o.group_poll1    = register['h8E][6:0];
    link_options_o.group_poll2    = register['h8F][6:0];
  end

  always_comb begin
    line_options_o              = '0;
    line_options_o.synchronous  = register['h80][7];
    line_options_o.fast_crystal = register['hA3][4];
    line_options_o.divisor      = DivisorBase - 9'(register['h81]);
    line_options_o.acia_control = {SevenBitsEvenParity, register['h8C][1:0]};
  end
endmodule
