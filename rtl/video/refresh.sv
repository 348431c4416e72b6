// Draws the page and the lamp strip: all the logic on the dot clock. Each cell is fetched, given
// its highlights and looked up in the font during the eight dots before it is shown, one small step
// a dot, which keeps the paths short.
module refresh #(
    parameter logic [1:0] STANDARD = 2'd0,  // video_pkg::standard_e
    parameter int ADDRESS_BITS = 11
) (
    input logic dot_clk_i,
    input logic dot_rst_i,

    input video_pkg::display_t display_i,  // from the core clock

    output logic                    read_o,
    output logic [ADDRESS_BITS-1:0] address_o,
    input  logic [6:0]              char_i,

    output logic [1:0] level_o,  // video_pkg::level_e
    output logic       hsync_n_o,
    output logic       vsync_n_o
);
  video_pkg::display_t display;
  logic [2:0] dot;
  logic [6:0] column, lamp_char;
  logic [4:0] band, glyph_dots;
  logic [2:0] dot_row;
  logic step, line_end, band_end, lamp_lit;

  raster #(.STANDARD(STANDARD)) raster (
      .clk_i(dot_clk_i),
      .rst_i(dot_rst_i),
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

  synchronizer #(.WIDTH($bits(display))) display_synchronizer (
      .clk_i(dot_clk_i),
      .sample_i(step && line_end),
      .async_i(display_i),
      .sync_o(display)
  );

  logic [ADDRESS_BITS-1:0] row_address_q;
  logic [6:0] char_q;
  logic [7:0] next_dots_q, dots_q;
  logic [2:0] row_highlights_q;
  logic reverse_q, blink_q, blank_q;
  logic seen_q, in_page_q, in_text_q, in_strip_q, cursor_row_q, on_cursor_q;
  logic code_q, opener_q, closer_q, inverted_q, dim_q;

  assign read_o = step && dot == 3'd0;

  lamp_strip lamp_strip (
      .clk_i(dot_clk_i),
      .restart_i(!in_strip_q),
      .next_i(step && dot == 3'd1),
      .lamps_i(display.lamps),
      .char_o(lamp_char),
      .lit_o(lamp_lit)
  );

  // Row 7 of every glyph is empty, and serves for the rows above and below it.
  font_rom font (
      .clk_i(dot_clk_i),
      .read_i(step && dot == 3'd3),
      .address_i({char_q, dot_row - 1'b1}),
      .data_o(glyph_dots)
  );

  always_ff @(posedge dot_clk_i) begin
    if (step) begin
      level_o <= !dots_q[7] ? video_pkg::BLACK : dim_q ? video_pkg::DIM : video_pkg::NORMAL;
      dots_q  <= dots_q << 1;

      case (dot)
        3'd0: begin
          in_page_q <= seen_q && band < video_pkg::STATUS_BAND;
          in_text_q <= seen_q && band < video_pkg::STATUS_BAND && !(display.spaced_rows && band[0]);
          in_strip_q <= seen_q && band == video_pkg::LAMP_BAND;
          cursor_row_q <= display.cursor_row == (display.spaced_rows ? band >> 1 : band);
          if (line_end) begin
            if (band == video_pkg::NO_BAND) begin
              {address_o, row_address_q, row_highlights_q, reverse_q, blink_q, blank_q} <= '0;
            end else if (band_end) begin
              {row_address_q, row_highlights_q} <= {address_o, reverse_q, blink_q, blank_q};
            end else begin
              {address_o, reverse_q, blink_q, blank_q} <= {row_address_q, row_highlights_q};
            end
          end
        end
        3'd1: begin
          on_cursor_q <= in_text_q && cursor_row_q && display.cursor_shown
              && column == display.cursor_column;
          char_q <= !in_text_q ? ascii_pkg::SP : display.saturation ? ascii_pkg::code("$") : char_i;
          if (in_text_q) address_o <= address_o + 1'b1;
        end
        3'd2: begin
          code_q <= char_q == ascii_pkg::SO || char_q == ascii_pkg::SI || char_q == ascii_pkg::CAN
              || char_q == ascii_pkg::EM;
          opener_q <= char_q == ascii_pkg::US || char_q == ascii_pkg::GS;
          closer_q <= char_q == ascii_pkg::RS;
          if (in_strip_q) char_q <= lamp_char;
        end
        3'd3:
        if (code_q) begin
          case ({char_q[4], char_q[0]})
            2'b00:   reverse_q <= 1'b1;
            2'b01:   {reverse_q, blink_q, blank_q} <= '0;
            2'b10:   blink_q <= 1'b1;
            default: blank_q <= 1'b1;
          endcase
        end else if (opener_q && display.negative && display.forms) begin
          reverse_q <= 1'b1;
        end
        3'd4: begin
          inverted_q <= in_strip_q ? lamp_lit
              : (in_page_q && display.negative) ^ (in_text_q && reverse_q) ^ on_cursor_q;
          if (in_text_q && (code_q || (blink_q && display.blink_dark))) next_dots_q <= '0;
          else if (in_text_q && blank_q) next_dots_q <= '1;
          else next_dots_q <= {1'b0, glyph_dots, 2'b00};
        end
        3'd5: if (closer_q && display.negative && display.forms) {reverse_q, blink_q, blank_q} <= '0;
        3'd6: begin
          dots_q <= next_dots_q ^ {8{inverted_q}};
          dim_q  <= in_strip_q && !lamp_lit;
        end
        default: seen_q <= column == 7'd99 || (seen_q && column != 7'd79);
      endcase
    end
    if (dot_rst_i) begin
      {level_o, dots_q, next_dots_q, seen_q} <= '0;
    end
  end
endmodule
