// The text of the lamp strip: eight places of ten cells. It follows the beam from column 0.
module lamp_strip (
    input logic clk_i,

    input logic       restart_i,
    input logic       next_i,   // the outputs are then those of the next cell
    input logic [7:0] lamps_i,

    output logic [6:0] char_o,
    output logic       lit_o
);
  localparam logic [8*5*8-1:0] Names = "LOCALRCV  XMT  FORMSENQ  ERRORCTRL LTAI ";

  (* rom_style = "block" *) logic [6:0] letters[64];
  initial begin
    for (int lamp = 0; lamp < 8; lamp++) begin
      for (int i = 0; i < 8; i++) begin
        letters[8*lamp+i] = i >= 2 && i < 7 ? Names[8*(39-5*lamp-(i-2))+:7] : 7'h20;
      end
    end
  end

  logic [2:0] lamp_q;
  logic [3:0] place_q;

  always_ff @(posedge clk_i) begin
    if (restart_i) begin
      {lamp_q, place_q} <= '0;
    end else if (next_i) begin
      char_o <= letters[{lamp_q, place_q[2:0]}];
      lit_o  <= lamps_i[lamp_q] && place_q != 4'd0 && place_q != 4'd9;
      if (place_q == 4'd9) {lamp_q, place_q} <= {lamp_q + 1'b1, 4'd0};
      else place_q <= place_q + 1'b1;
    end
  end
endmodule
