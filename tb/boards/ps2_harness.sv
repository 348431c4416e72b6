// The PS/2 keyboard and the terminal's keyboard port: bits in, and each key as it is struck out.
module ps2_harness (
    input  logic       clk_i,
    input  logic       rst_i,
    input  logic       m46_i,  // chooses the M46-102's key map; constant
    input  logic       ps2_clk_i,
    input  logic       ps2_data_i,
    output logic       struck_o,
    output logic [7:0] key_o
);
  logic [7:0] code, usual_switch, m46_switch;
  logic strobe, shift, tick_3khz, unused_tick;
  key_pkg::stroke_t stroke;

  ps2_keyboard keyboard (
      .usual_switch_o(usual_switch), .shift_o(shift), .switch_i(m46_i ? m46_switch : usual_switch),
      .code_o(code), .strobe_o(strobe), .*
  );
  m46_ps2_keys m46_keys (.usual_switch_i(usual_switch), .shift_i(shift), .switch_o(m46_switch));

  timebase timebase (
      .tick_3khz_o(tick_3khz), .tick_1khz_o(unused_tick), .*
  );
  key_repeat key_repeat (
      .tick_3khz_i(tick_3khz), .code_i(code), .strobe_i(strobe), .stroke_o(stroke), .*
  );

  assign struck_o = stroke.struck;
  assign key_o = stroke.code;
endmodule
