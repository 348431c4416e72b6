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
  logic [7:0] code, td_code, m46_code;
  logic strobe, td_strobe, m46_strobe, tick_3khz, unused_tick, unused_blink;

  // The M46's keyboard has no clock unless it is chosen, and so costs the other tests little.
  ps2_keyboard keyboard (.code_o(td_code), .strobe_o(td_strobe), .*);
  ps2_keyboard #(.FAMILY(128'("m46"))) m46_keyboard (
      .clk_i(clk_i && m46_i), .code_o(m46_code), .strobe_o(m46_strobe), .*
  );
  assign {code, strobe} = m46_i ? {m46_code, m46_strobe} : {td_code, td_strobe};

  timebase timebase (.tick_3khz_o(tick_3khz), .tick_1khz_o(unused_tick), .blink_dark_o(unused_blink), .*);
  key_repeat key_repeat (
      .tick_3khz_i(tick_3khz), .code_i(code), .strobe_i(strobe), .stroke_o({struck_o, key_o}), .*
  );
endmodule
