// Draws the page and the lamp strip: all the logic on the dot clock. Each cell is fetched, given
// its highlights and looked up in the font during the eight dots before it is shown, one small step
// a dot, which keeps the paths short.
module refresh #(
    parameter logic [1:0] STANDARD = 2'd0,  // video_pkg::standard_e
    parameter logic [3:0] CHARSET = 4'd0,   // the set in the ROM, or video_pkg::AnyCharset
    parameter bit TD830 = 0,                // its highlights, formats and status line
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
  localparam bit HasKatakana = !TD830 && CHARSET >= video_pkg::Katakana;

  video_pkg::display_t display;
  logic [2:0] dot;
  logic [6:0] column, lamp_char, glyph_dots;
  logic [4:0] band;
  logic [3:0] dot_row;
  logic shift, step, line_end, band_end, lamp_lit, katakana, stretched;

  raster #(.STANDARD(STANDARD)) raster (
      .clk_i(dot_clk_i),
      .rst_i(dot_rst_i),
      .large_i(katakana),
      .stretch_i(stretched),
      .shift_o(shift),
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

  // Settled for each line while the beam flies back
  logic [ADDRESS_BITS-1:0] row_address_q;
  logic [4:0] row_q;
  logic [3:0] glyph_row_q;
  logic page_line_q, text_line_q, status_line_q, strip_line_q, cursor_line_q, row_ends_q, wide_q;

  // The cell on its way
  logic [6:0] char_q;
  logic [9:0] next_dots_q, dots_q;  // the last two are seen only in a stretched cell
  logic [1:0] lit_level_q;
  logic seen_q, in_row_q, in_page_q, in_text_q, in_strip_q, on_cursor_q, cell_ends_q;
  logic code_q, opener_q, closer_q, inverted_q;

  // Highlights; field_q is the TD830's reverse of a field in negative video
  logic [3:0] row_highlights_q;
  logic reverse_q, blink_q, blank_q, field_q, underline_q, bright_q, marks_fields;

  assign marks_fields = display.negative && display.forms;
  assign katakana = HasKatakana
      && (CHARSET == video_pkg::Katakana || display.charset == video_pkg::Katakana);
  assign stretched = katakana && in_page_q;
  assign read_o = step && dot == 3'd0;

  lamp_strip lamp_strip (
      .clk_i(dot_clk_i),
      .restart_i(!in_strip_q),
      .next_i(step && dot == 3'd1),
      .lamps_i(display.lamps),
      .char_o(lamp_char),
      .lit_o(lamp_lit)
  );

  character_generator #(.CHARSET(CHARSET), .HAS_KATAKANA(HasKatakana)) character_generator (
      .clk_i(dot_clk_i),
      .read_i(step && dot == 3'd3),
      .charset_i(display.charset),
      .large_i(stretched),
      .char_i(char_q),
      .row_i(glyph_row_q),
      .dots_o(glyph_dots)
  );

  function automatic logic [9:0] doubled(input logic [3:0] half);
    doubled = {{2{half[3]}}, {2{half[2]}}, {2{half[1]}}, {2{half[0]}}, 2'b00};
  endfunction

  always_ff @(posedge dot_clk_i) begin
    if (step && !seen_q) begin
      if (line_end) begin
        if (band == video_pkg::NO_BAND) begin
          {row_address_q, row_highlights_q} <= {ADDRESS_BITS'(display.first_address), 4'd0};
        end else if (row_ends_q) begin
          row_address_q <= row_address_q + ADDRESS_BITS'(display.line_length);
          row_highlights_q <= TD830 ? {3'b000, field_q} : {reverse_q, blink_q, blank_q, 1'b0};
        end
      end else if (dot == 3'd7) begin
        row_q <= display.spaced || display.tall ? band >> 1 : band;
        glyph_row_q <= !display.tall || strip_line_q ? dot_row
            : 4'((5'(dot_row) + (band[0] ? 5'd9 : 5'd0)) >> 1);
        strip_line_q <= band == video_pkg::LAMP_BAND;
        status_line_q <= TD830 && display.status
            && (display.tall ? band[4:2] == 3'd5 : band == video_pkg::STATUS_BAND);
        page_line_q <= band < video_pkg::STATUS_BAND && !status_line_q;
        text_line_q <= page_line_q && row_q < display.rows && !(display.spaced && band[0]);
        cursor_line_q <= display.cursor_shown && display.cursor_row == row_q;
        row_ends_q <= text_line_q && band_end && (!display.tall || band[0]);
        wide_q <= TD830 && display.wide && band < video_pkg::STATUS_BAND;
      end
    end
  end

  always_ff @(posedge dot_clk_i) begin
    if (shift) begin
      level_o <= dots_q[9] ? lit_level_q : video_pkg::BLACK;
      dots_q  <= dots_q << 1;
    end
    if (step) begin
      case (dot)
        3'd0: begin
          in_page_q <= seen_q && page_line_q;
          in_text_q <= seen_q && text_line_q && in_row_q;
          in_strip_q <= seen_q && strip_line_q;
          cell_ends_q <= !wide_q || column[0];
        end
        3'd1: begin
          on_cursor_q <= in_text_q && cursor_line_q
              && (wide_q ? column >> 1 : column) == display.cursor_column;
          if (in_text_q) char_q <= display.saturation ? ascii_pkg::code("$") : char_i;
          else char_q <= seen_q && status_line_q ? char_i : ascii_pkg::SP;
          if (seen_q && cell_ends_q) address_o <= address_o + 1'b1;
        end
        3'd2: begin
          code_q <= in_text_q && (char_q == ascii_pkg::SO || char_q == ascii_pkg::SI
              || char_q == ascii_pkg::CAN || char_q == ascii_pkg::EM
              || (TD830 && char_q == ascii_pkg::SUB));
          opener_q <= in_text_q && (char_q == ascii_pkg::US || char_q == ascii_pkg::GS);
          closer_q <= in_text_q && (char_q == ascii_pkg::RS || (TD830 && char_q == ascii_pkg::FS));
          if (in_strip_q) char_q <= lamp_char;
        end
        3'd3:
        if (code_q) begin
          if (!char_q[4] && !char_q[0]) reverse_q <= 1'b1;  // SO
          else if (!char_q[4] && TD830) underline_q <= 1'b1;  // SI
          else if (!char_q[4]) {reverse_q, blink_q, blank_q} <= '0;
          else if (char_q[0]) blank_q <= 1'b1;  // EM
          else if (char_q[1]) bright_q <= 1'b1;  // SUB
          else blink_q <= 1'b1;  // CAN
        end else if (opener_q && marks_fields) begin
          if (TD830) field_q <= 1'b1;
          else reverse_q <= 1'b1;
        end
        3'd4: begin
          inverted_q <= in_strip_q ? lamp_lit
              : (in_page_q && display.negative) ^ (in_text_q && (reverse_q || field_q))
              ^ on_cursor_q;
          if (in_text_q && (code_q || (blink_q && display.blink_dark))) next_dots_q <= '0;
          else if (in_text_q && (blank_q || (underline_q && glyph_row_q[3]))) next_dots_q <= '1;
          else next_dots_q <= {1'b0, glyph_dots, 2'b00};
        end
        3'd5: if (wide_q) next_dots_q <= doubled(column[0] ? next_dots_q[5:2] : next_dots_q[9:6]);
        3'd6: begin
          dots_q <= next_dots_q ^ {10{inverted_q}};
          lit_level_q <= in_strip_q && !lamp_lit ? video_pkg::DIM
              : TD830 && in_text_q && bright_q ? video_pkg::BRIGHT : video_pkg::NORMAL;
          if (closer_q && cell_ends_q) begin
            field_q <= 1'b0;
            if (TD830 ? char_q[1] : marks_fields) begin
              {reverse_q, blink_q, blank_q, underline_q, bright_q} <= '0;
            end
          end
        end
        default: begin
          seen_q <= column == 7'd99 || (seen_q && column != (stretched ? 7'd63 : 7'd79));
          if (cell_ends_q && (wide_q ? column >> 1 : column) == display.last_column) begin
            in_row_q <= 1'b0;
          end
          if (column == 7'd99) begin
            {reverse_q, blink_q, blank_q, field_q} <= row_highlights_q;
            {underline_q, bright_q, in_row_q} <= 3'b001;
            address_o <= !status_line_q ? row_address_q
                : ADDRESS_BITS'(video_pkg::StatusAddress + (band[1] ? 12'd40 : 12'd0));
          end
        end
      endcase
    end
    if (dot_rst_i) {level_o, dots_q, next_dots_q, seen_q, in_page_q} <= '0;
  end
endmodule
