// The text of the two short messages: ESC " column row, and ESC with two digits.
module short_message (
    input logic clk_i,

    input logic                position_i,  // else the number
    input walk_pkg::position_t cursor_i,
    input logic [7:0]          number_i,    // two decimal digits

    input  link_pkg::demand_t demand_i,
    output link_pkg::text_t   text_o
);
  // No character names a row past the 96th, and a control code would break the message's frame.
  localparam logic [6:0] NamedRows = 7'd96;
  localparam logic [6:0] BeyondNamedRows = 7'h7F;
  localparam logic [2:0] DigitZone = 3'b011;

  logic [2:0] index_q;
  logic [6:0] row_char, char;

  assign row_char = cursor_i.row >= NamedRows ? BeyondNamedRows : cursor_i.row + ascii_pkg::SP;

  always_comb begin
    case (index_q[1:0])
      2'd0: char = ascii_pkg::ESC;
      2'd1: char = ascii_pkg::code("\"");
      2'd2: char = position_i ? cursor_i.column + ascii_pkg::SP : {DigitZone, number_i[7:4]};
      default: char = position_i ? row_char : {DigitZone, number_i[3:0]};
    endcase
  end

  assign text_o.valid = 1'b1;
  assign text_o.last = index_q[2];
  assign text_o.code = char;

  always_ff @(posedge clk_i) begin
    if (!demand_i.wanted) index_q <= '0;
    else if (demand_i.taken) index_q <= index_q == '0 && !position_i ? 3'd2 : index_q + 1'b1;
  end
endmodule
