// The keyboard port of the B9351 and the Sanders 620: CTRL and a letter for the keys that a PC lacks,
// REPEAT, and only the keys that the model has. A key waits until it is taken.
module stream_keyboard (
    input logic clk_i,
    input logic rst_i,
    input logic tick_3khz_i,
    input logic sanders_i,

    input logic [7:0] code_i,
    input logic       strobe_i,

    output logic       valid_o,
    output logic [7:0] key_o,
    input  logic       take_i
);
  key_pkg::stroke_t stroke;
  logic [7:0] code, key;
  logic struck, strobe, held_q, repeats_q, after_ctrl_q, fitted;

  key_repeat #(.DELAY_MS(100), .RATE_HZ(10)) key_repeat (
      .clk_i,
      .rst_i,
      .tick_3khz_i,
      .code_i,
      .strobe_i,
      .stroke_o(stroke)
  );
  assign struck = stroke.struck;
  assign code = stroke.code;

  synchronizer strobe_synchronizer (.clk_i, .sample_i(1'b1), .async_i(strobe_i), .sync_o(strobe));

  always_comb begin
    {key, fitted} = {code, 1'b0};
    if (struck) begin
      if (after_ctrl_q) begin
        case ({code[7], stream_pkg::folded(code[6:0])})
          "F": key = key_pkg::FRAME_SEND;
          "P": key = key_pkg::PRINT;
          "A": key = key_pkg::PRINT_ALL;
          "T": key = key_pkg::REPORT;
          "Q": key = key_pkg::ENQUIRE;
          "R": key = key_pkg::REPEAT;
          "E": key = key_pkg::ERROR;
          "X": key = key_pkg::RESET;
          "B": key = key_pkg::BREAK;
          "D": key = key_pkg::DISCONNECT;
          "V": key = key_pkg::VTAB;
          "Z": key = key_pkg::TAB_DEL;
          "M": key = key_pkg::MONITOR;
          " ": key = key_pkg::ERASE;
          "O": key = key_pkg::FORMAT;
          "Y": key = key_pkg::TYPE;
          "C": key = key_pkg::CONV;
          default: ;
        endcase
      end
      case (key)
        key_pkg::XMT, key_pkg::RCV, key_pkg::LOCAL, key_pkg::HOME, key_pkg::CLEAR, key_pkg::RETURN,
        key_pkg::TAB, key_pkg::SKIP, key_pkg::LEFT, key_pkg::RIGHT, key_pkg::PRINT, key_pkg::ERROR,
        key_pkg::RESET, key_pkg::BREAK, key_pkg::VTAB: fitted = 1'b1;
        key_pkg::TAB_SET, key_pkg::UP, key_pkg::INS_CHAR, key_pkg::DEL_CHAR, key_pkg::INS_LINE,
        key_pkg::DEL_LINE, key_pkg::FRAME_SEND, key_pkg::PRINT_ALL, key_pkg::REPORT, key_pkg::ENQUIRE,
        key_pkg::REPEAT, key_pkg::DISCONNECT, key_pkg::TAB_DEL, key_pkg::MONITOR, key_pkg::ERASE,
        8'(ascii_pkg::GS): fitted = !sanders_i;
        key_pkg::FORMAT, key_pkg::TYPE, key_pkg::CONV, 8'(ascii_pkg::ETX): fitted = sanders_i;
        default: fitted = key >= 8'(ascii_pkg::RS) && key < 8'(ascii_pkg::DEL);
      endcase
    end
  end

  always_ff @(posedge clk_i) begin
    if (take_i) valid_o <= 1'b0;
    if (struck && held_q) begin
      if (repeats_q) valid_o <= 1'b1;
    end else if (struck) begin
      after_ctrl_q <= code == key_pkg::CTRL;
      repeats_q <= fitted && key == key_pkg::REPEAT;
      if (fitted) valid_o <= 1'b1;
      if (fitted && key != key_pkg::REPEAT) key_o <= key;
    end
    held_q <= strobe && (held_q || struck);
    if (rst_i) {valid_o, held_q, after_ctrl_q, key_o} <= {3'b000, 8'(key_pkg::CTRL)};
  end
endmodule
