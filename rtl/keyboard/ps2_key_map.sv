// The key switch that each key of a US PC keyboard stands for, by its code in scan code set 2.
module ps2_key_map (
    input  logic [8:0] scan_code_i,  // bit 8: after the prefix E0
    input  logic       shift_i,
    output logic [7:0] switch_o      // as key_encoder names it; 0 for a key with no place
);
  localparam logic [7:0] Pad = 8'h80;

  always_comb begin
    case (scan_code_i)
      9'h00E: switch_o = "`";
      9'h016: switch_o = "1";
      9'h01E: switch_o = "2";
      9'h026: switch_o = "3";
      9'h025: switch_o = "4";
      9'h02E: switch_o = "5";
      9'h036: switch_o = "6";
      9'h03D: switch_o = "7";
      9'h03E: switch_o = "8";
      9'h046: switch_o = "9";
      9'h045: switch_o = "0";
      9'h04E: switch_o = "-";
      9'h055: switch_o = "=";
      9'h015: switch_o = "q";
      9'h01D: switch_o = "w";
      9'h024: switch_o = "e";
      9'h02D: switch_o = "r";
      9'h02C: switch_o = "t";
      9'h035: switch_o = "y";
      9'h03C: switch_o = "u";
      9'h043: switch_o = "i";
      9'h044: switch_o = "o";
      9'h04D: switch_o = "p";
      9'h054: switch_o = "[";
      9'h05B: switch_o = "]";
      9'h05D: switch_o = "\\";
      9'h01C: switch_o = "a";
      9'h01B: switch_o = "s";
      9'h023: switch_o = "d";
      9'h02B: switch_o = "f";
      9'h034: switch_o = "g";
      9'h033: switch_o = "h";
      9'h03B: switch_o = "j";
      9'h042: switch_o = "k";
      9'h04B: switch_o = "l";
      9'h04C: switch_o = ";";
      9'h052: switch_o = "'";
      9'h01A: switch_o = "z";
      9'h022: switch_o = "x";
      9'h021: switch_o = "c";
      9'h02A: switch_o = "v";
      9'h032: switch_o = "b";
      9'h031: switch_o = "n";
      9'h03A: switch_o = "m";
      9'h041: switch_o = ",";
      9'h049: switch_o = ".";
      9'h04A: switch_o = "/";
      9'h029: switch_o = " ";

      9'h070: switch_o = Pad | "0";
      9'h069: switch_o = Pad | "1";
      9'h072: switch_o = Pad | "2";
      9'h07A: switch_o = Pad | "3";
      9'h06B: switch_o = Pad | "4";
      9'h073: switch_o = Pad | "5";
      9'h074: switch_o = Pad | "6";
      9'h06C: switch_o = Pad | "7";
      9'h075: switch_o = Pad | "8";
      9'h07D: switch_o = Pad | "9";
      9'h071: switch_o = Pad | ".";
      9'h07B: switch_o = Pad | "-";
      9'h079: switch_o = Pad | ",";  // plus

      9'h006: switch_o = key_pkg::LOCAL;  // F2
      9'h004: switch_o = key_pkg::RCV;  // F3
      9'h00C, 9'h15A: switch_o = key_pkg::XMT;  // F4, keypad Enter
      9'h003: switch_o = key_pkg::SPCFY;  // F5
      9'h00B: switch_o = 8'(ascii_pkg::US);  // F6
      9'h083: switch_o = 8'(ascii_pkg::RS);  // F7
      9'h00A: switch_o = 8'(ascii_pkg::GS);  // F8
      9'h001: switch_o = 8'(ascii_pkg::ETX);  // F9
      9'h009: switch_o = key_pkg::SKIP;  // F10
      9'h078: switch_o = key_pkg::RTAB;  // F11

      9'h076: switch_o = key_pkg::CTRL;  // Esc
      9'h058: switch_o = key_pkg::SHIFT_LOCK;  // Caps Lock
      9'h00D: switch_o = shift_i ? key_pkg::RTAB : key_pkg::TAB;
      9'h05A: switch_o = key_pkg::RETURN;
      9'h170: switch_o = key_pkg::INS_CHAR;
      9'h171: switch_o = key_pkg::DEL_CHAR;
      9'h16C: switch_o = key_pkg::HOME;
      9'h169: switch_o = key_pkg::EOL;  // End
      9'h17D: switch_o = key_pkg::TAB_SET;  // Page Up
      9'h17A: switch_o = key_pkg::INS_LINE;  // Page Down
      9'h175: switch_o = key_pkg::UP;
      9'h172: switch_o = key_pkg::DOWN;
      9'h16B, 9'h066: switch_o = key_pkg::LEFT;  // and Backspace
      9'h174: switch_o = key_pkg::RIGHT;
      default: switch_o = '0;
    endcase
  end
endmodule
