// The PS/2 keyboard and the terminal's keyboard port: bits in, and each key as it is struck out.
module ps2_harness (
    input  logic       clk_i,
    input  logic       rst_i,
    input  logic       ps2_clk_i,
    input  logic       ps2_data_i,
    output logic       struck_o,
    output logic [7:0] key_o
);
  logic [7:0] code;
  logic strobe, tick_3khz, unused_tick, unused_blink;

  ps2_keyboard keyboard (.code_o(code), .strobe_o(strobe), .*);
  timebase timebase (.tick_3khz_o(tick_3khz), .tick_1khz_o(unused_tick), .blink_dark_o(unused_blink), .*);
  key_repeat key_repeat (.tick_3khz_i(tick_3khz), .code_i(code), .strobe_i(strobe), .*);
endmodule
