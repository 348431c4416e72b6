// The text of a strip of lamps, which share 80 cells equally. It follows the beam from column 0.
module lamp_strip #(
    parameter int LAMPS = 8,    // 8 or 16
    parameter int LETTERS = 5,  // in each name, at most 6
    parameter logic [8*LETTERS*LAMPS-1:0] NAMES = {LETTERS * LAMPS{" "}}  // lamp 0's comes first
) (
    input logic clk_i,

    input logic             next_i,   // once a cell; the outputs are then those of the next one
    input logic             shown_i,  // that cell is in the strip; if not, the strip starts again
    input logic [LAMPS-1:0] lamps_i,

    output logic [6:0] char_o,
    output logic       lit_o  // the cell is part of a lamp that is on
);
  localparam logic [3:0] LastPlace = 4'(80 / LAMPS - 1);
  localparam int Indent = 2;  // of a name in its lamp

  (* rom_style = "block" *) logic [6:0] letters[8*LAMPS];
  initial begin
    for (int lamp = 0; lamp < LAMPS; lamp++) begin
      for (int i = 0; i < 8; i++) begin
        letters[8*lamp+i] = i >= Indent && i < Indent + LETTERS
            ? NAMES[8*(LETTERS*(LAMPS-lamp)-1-(i-Indent))+:7] : ascii_pkg::SP;
      end
    end
  end

  logic [$clog2(LAMPS)-1:0] lamp_q;
  logic [3:0] place_q;  // within the lamp, whose first and last cells stay dark

  always_ff @(posedge clk_i) begin
    if (next_i) begin
      if (shown_i) begin
        char_o <= letters[{lamp_q, place_q[2:0]}];
        lit_o <= lamps_i[lamp_q] && place_q != 4'd0 && place_q != LastPlace;
        if (place_q == LastPlace) lamp_q <= lamp_q + 1'b1;
        place_q <= place_q == LastPlace ? '0 : place_q + 1'b1;
      end else begin
        lamp_q  <= '0;
        place_q <= '0;
      end
    end
  end
endmodule
