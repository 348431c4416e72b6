// The dots of one row of a cell, a cycle after they are asked for. Only the sets that are fitted
// take memory. The lamp strip is always in 5x7 dots, so Katakana brings USASCII with it.
module character_generator #(
    parameter logic [3:0] CHARSET = 4'd0,  // the set that is fitted, or video_pkg::AnyCharset
    parameter bit HAS_KATAKANA = 0
) (
    input logic clk_i,
    input logic read_i,

    input logic [3:0] charset_i,  // chooses among the sets that are fitted
    input logic       large_i,    // Katakana; holds until the dots are taken
    input logic [6:0] char_i,
    input logic [3:0] row_i,      // of the cell, whose glyph starts in row 1

    output logic [6:0] dots_o  // from the left
);
  localparam int Sets = CHARSET == video_pkg::AnyCharset ? 32'(video_pkg::Katakana) : 1;
  localparam int FirstSet = CHARSET < video_pkg::Katakana ? 32'(CHARSET) : 0;
  localparam int AddressBits = $clog2(Sets) + 10;  // 128 glyphs of 8 rows in a set

  logic [3:0] small_set;
  logic [2:0] small_row;
  logic [4:0] small_dots;
  logic [6:0] large_dots;

  assign small_set = charset_i < video_pkg::Katakana ? charset_i : '0;
  assign small_row = row_i[2:0] - 1'b1;  // row 7 is empty, and serves above and below the glyph
  assign dots_o = large_i ? large_dots : {small_dots, 2'b00};

  font_rom #(.FIRST_SET(FirstSet), .SETS(Sets)) small_font (
      .clk_i,
      .read_i,
      .address_i(AddressBits'({small_set, char_i, small_row})),
      .data_o(small_dots)
  );

  if (HAS_KATAKANA) begin : g_katakana
    katakana_rom large_font (.clk_i, .read_i, .address_i({char_i, row_i}), .data_o(large_dots));
  end else begin : g_small_only
    logic unused_row;
    assign unused_row = row_i[3];
    assign large_dots = '0;
  end
endmodule
