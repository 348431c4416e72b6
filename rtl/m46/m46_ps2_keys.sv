// On a board's PS/2 keyboard, the M46-102's own keys take the places of those that it lacks.
module m46_ps2_keys (
    input  logic [7:0] usual_switch_i,  // as in ps2_key_map
    input  logic       shift_i,
    output logic [7:0] switch_o
);
  always_comb begin
    switch_o = usual_switch_i;
    case (usual_switch_i)
      key_pkg::RCV: switch_o = key_pkg::REMOTE;
      key_pkg::SPCFY: switch_o = key_pkg::PRINT;
      8'(ascii_pkg::US): switch_o = key_pkg::LINE_FEED;
      8'(ascii_pkg::RS): switch_o = key_pkg::ESC;
      8'(ascii_pkg::GS): switch_o = shift_i ? key_pkg::EOT : key_pkg::HERE_IS;
      key_pkg::SKIP: switch_o = shift_i ? key_pkg::BFK2 : key_pkg::BFK1;
      key_pkg::RTAB: switch_o = key_pkg::BREAK;
      key_pkg::TAB_SET: if (shift_i) switch_o = key_pkg::CLEAR_MEMORY;
      key_pkg::LEFT: if (shift_i) switch_o = key_pkg::RUBOUT;
      default: ;
    endcase
  end
endmodule
