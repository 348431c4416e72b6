// Draws the page, the data panel and the lamps: all the logic on the dot clock. Each cell is fetched
// and looked up during the eight dots before it is shown, one small step a dot.
module m46_refresh #(
    parameter logic [1:0] STANDARD = 2'd0  // video_pkg::standard_e
) (
    input logic dot_clk_i,
    input logic dot_rst_i,

    // From the core clock
    input logic [19:0]         lamps_i,  // as on the terminal
    input walk_pkg::position_t cursor_i,
    input logic                blink_dark_i,
    input logic                negative_i,
    input logic                block_cursor_i,

    output logic        read_o,
    output logic [10:0] address_o,
    input  logic [6:0]  code_i,

    output logic [1:0] level_o,  // video_pkg::level_e
    output logic       hsync_n_o,
    output logic       vsync_n_o
);
  walk_pkg::position_t cursor;
  logic [19:0] lamps;
  logic [6:0] column, lamp_char, panel_char;
  logic [4:0] band, glyph_dots;
  logic [3:0] dot_row;
  logic [2:0] dot;
  logic step, line_end, band_end, blink_dark, negative, block_cursor, lamp_lit, panel_lit;
  logic unused_shift;

  raster #(.STANDARD(STANDARD), .STRETCHES(1'b0)) raster (
      .clk_i(dot_clk_i),
      .rst_i(dot_rst_i),
      .large_i(1'b0),
      .stretch_i(1'b0),
      .shift_o(unused_shift),
      .step_o(step),
      .dot_o(dot),
      .column_o(column),
      .band_o(band),
      .dot_row_o(dot_row),
      .line_end_o(line_end),
      .band_end_o(band_end),
      .hsync_n_o,
      .vsync_n_o
  );

  synchronizer #(.WIDTH(37)) display_synchronizer (
      .clk_i(dot_clk_i),
      .sample_i(step && line_end),
      .async_i({lamps_i, cursor_i, blink_dark_i, negative_i, block_cursor_i}),
      .sync_o({lamps, cursor, blink_dark, negative, block_cursor})
  );

  // Settled for each line while the beam flies back
  logic [10:0] row_address_q;
  logic [2:0] glyph_row_q;
  logic page_line_q, panel_line_q, lamp_line_q, cursor_line_q, row_ends_q, row_blinking_q;

  // The cell on its way
  logic [7:0] dots_q;
  logic [6:0] char_q;
  logic [4:0] next_dots_q;
  logic seen_q, in_page_q, in_panel_q, in_lamps_q, on_cursor_q, blinking_q;
  logic blank_q, corner_q, matrix_q, inverted_q, dim_q;

  lamp_strip #(.LETTERS(6), .NAMES({"LOCAL REMOTELOCK  CTRL  ", {24{" "}}})) lamp_strip (
      .clk_i(dot_clk_i),
      .restart_i(!in_lamps_q),
      .next_i(step && dot == 3'd1),
      .lamps_i(8'(lamps[3:0])),
      .char_o(lamp_char),
      .lit_o(lamp_lit)
  );

  lamp_strip #(.LAMPS(16), .LETTERS(1), .NAMES("0123456789ABCDEF")) data_panel (
      .clk_i(dot_clk_i),
      .restart_i(!in_panel_q),
      .next_i(step && dot == 3'd1),
      .lamps_i(lamps[19:4]),
      .char_o(panel_char),
      .lit_o(panel_lit)
  );

  // Row 7 of every glyph is empty, and serves for the rows above and below it.
  font_rom font (
      .clk_i(dot_clk_i),
      .read_i(step && dot == 3'd3),
      .address_i({char_q, glyph_row_q}),
      .data_o(glyph_dots)
  );

  assign read_o = step && dot == 3'd0;

  always_ff @(posedge dot_clk_i) begin
    if (step && !seen_q) begin
      if (line_end) begin
        if (!page_line_q) {row_address_q, row_blinking_q} <= '0;
        else if (row_ends_q) {row_address_q, row_blinking_q} <= {row_address_q + 11'd80, blinking_q};
      end else if (dot == 3'd7) begin
        glyph_row_q <= dot_row[2:0] - 1'b1;
        page_line_q <= band < video_pkg::STATUS_BAND;
        panel_line_q <= band == video_pkg::STATUS_BAND;
        lamp_line_q <= band == video_pkg::LAMP_BAND;
        cursor_line_q <= !blink_dark && cursor.row == 7'(band) && (block_cursor || dot_row[3]);
        row_ends_q <= band_end;
      end
    end
  end

  always_ff @(posedge dot_clk_i) begin
    if (step) begin
      level_o <= !dots_q[7] ? video_pkg::BLACK : dim_q ? video_pkg::DIM : video_pkg::NORMAL;
      dots_q  <= dots_q << 1;

      case (dot)
        3'd0: {in_page_q, in_panel_q, in_lamps_q} <= seen_q ? {page_line_q, panel_line_q, lamp_line_q} : '0;
        3'd1: begin
          on_cursor_q <= cursor_line_q && column == cursor.column;
          char_q <= in_page_q ? code_i : ascii_pkg::SP;
          if (seen_q) address_o <= address_o + 1'b1;
        end
        3'd2: begin
          if (in_lamps_q) char_q <= lamp_char;
          if (in_panel_q) char_q <= panel_char;
          if (char_q == m46_pkg::SBS) blinking_q <= 1'b1;
          if (char_q == m46_pkg::EBS) blinking_q <= 1'b0;
        end
        3'd3: begin
          blank_q <= m46_pkg::is_mark(char_q) || glyph_row_q == 3'd7
              || (in_page_q && blinking_q && blink_dark);
          corner_q <= char_q == ascii_pkg::ETX;
          matrix_q <= char_q == ascii_pkg::SUB;
        end
        3'd4: begin
          inverted_q <= in_page_q ? negative ^ on_cursor_q
              : (in_lamps_q && lamp_lit) || (in_panel_q && panel_lit);
          if (blank_q) next_dots_q <= '0;
          else if (matrix_q || (corner_q && glyph_row_q == 3'd6)) next_dots_q <= '1;
          else next_dots_q <= corner_q ? 5'b00001 : glyph_dots;
        end
        3'd6: begin
          dots_q <= {1'b0, next_dots_q, 2'b00} ^ {8{inverted_q}};
          dim_q  <= !in_page_q && !inverted_q;
        end
        3'd7: begin
          seen_q <= column == 7'd99 || (seen_q && column != 7'd79);
          if (column == 7'd99) {address_o, blinking_q} <= {row_address_q, row_blinking_q};
        end
        default: ;
      endcase
    end
    if (dot_rst_i) {level_o, dots_q, next_dots_q, inverted_q, seen_q} <= '0;
  end
endmodule
