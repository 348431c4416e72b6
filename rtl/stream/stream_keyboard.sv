// Turns strokes into the keys that the model has: CTRL and a letter stand for those that a PC
// lacks, and REPEAT gives the last key again. No other key repeats.
module stream_keyboard (
    input logic clk_i,
    input logic rst_i,
    input logic sanders_i,

    input key_pkg::stroke_t stroke_i,
    input logic             key_down_i,  // tells the repeats of a held key from a new stroke

    output logic       valid_o,  // until take_i
    output logic [7:0] key_o,    // a character, or key_pkg::key_e
    input  logic       take_i
);
  logic [7:0] key;
  logic on_model;      // this model has the key
  logic held_q;        // the key that is down has had its first stroke
  logic repeating_q;   // and it is REPEAT
  logic after_ctrl_q;

  always_comb begin
    key = stroke_i.code;
    on_model = 1'b0;
    if (stroke_i.struck) begin
      if (after_ctrl_q && !key[7]) begin
        case (8'(stream_pkg::upper_case(key[6:0])))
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
        key_pkg::RESET, key_pkg::BREAK, key_pkg::VTAB: begin
          on_model = 1'b1;
        end
        key_pkg::TAB_SET, key_pkg::UP, key_pkg::INS_CHAR, key_pkg::DEL_CHAR, key_pkg::INS_LINE,
        key_pkg::DEL_LINE, key_pkg::FRAME_SEND, key_pkg::PRINT_ALL, key_pkg::REPORT,
        key_pkg::ENQUIRE, key_pkg::REPEAT, key_pkg::DISCONNECT, key_pkg::TAB_DEL, key_pkg::MONITOR,
        key_pkg::ERASE, 8'(ascii_pkg::GS): begin
          on_model = !sanders_i;
        end
        key_pkg::FORMAT, key_pkg::TYPE, key_pkg::CONV, 8'(ascii_pkg::ETX): on_model = sanders_i;
        default: on_model = key >= 8'(ascii_pkg::RS) && key < 8'(ascii_pkg::DEL);
      endcase
    end
  end

  always_ff @(posedge clk_i) begin
    if (take_i) valid_o <= 1'b0;
    if (stroke_i.struck && held_q) begin
      if (repeating_q) valid_o <= 1'b1;
    end else if (stroke_i.struck) begin
      after_ctrl_q <= stroke_i.code == key_pkg::CTRL;
      repeating_q  <= on_model && key == key_pkg::REPEAT;
      if (on_model) valid_o <= 1'b1;
      if (on_model && key != key_pkg::REPEAT) key_o <= key;
    end
    held_q <= key_down_i && (held_q || stroke_i.struck);

    if (rst_i) begin
      valid_o      <= 1'b0;
      key_o        <= key_pkg::CTRL;  // which does nothing, if REPEAT comes first
      held_q       <= 1'b0;
      after_ctrl_q <= 1'b0;
    end
  end

`ifdef BLOCKTERM_ASSERTIONS
  // A key is taken only while one is on offer.
  `ASSERT(TakenOnlyWhenValid, !take_i || valid_o)
`endif
endmodule
