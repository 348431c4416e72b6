// The text of the two messages that do not come from the page: ESC " column row, and ESC with two
// digits.
module short_message (
    input logic clk_i,

    input logic                position_i,  // else the number
    input walk_pkg::position_t cursor_i,
    input logic [7:0]          number_i,    // two decimal digits

    input  logic       wanted_i,
    output logic [6:0] char_o,
    input  logic       taken_i,
    output logic       end_o
);
  logic [2:0] index_q;

  assign end_o = index_q[2];

  // No character names a row past the 96th, and a control code would break the message's frame.
  logic [6:0] row_char;
  assign row_char = cursor_i.row >= 7'd96 ? 7'h7F : cursor_i.row + ascii_pkg::SP;

  always_comb begin
    case (index_q[1:0])
      2'd0: char_o = ascii_pkg::ESC;
      2'd1: char_o = ascii_pkg::code("\"");
      2'd2: char_o = position_i ? cursor_i.column + ascii_pkg::SP : {3'b011, number_i[7:4]};
      default: char_o = position_i ? row_char : {3'b011, number_i[3:0]};
    endcase
  end

  always_ff @(posedge clk_i) begin
    if (!wanted_i) index_q <= '0;
    else if (taken_i) index_q <= index_q == '0 && !position_i ? 3'd2 : index_q + 1'b1;
  end
endmodule
