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

    input display_pkg::display_t display_i,  // from the core clock

    // Display memory
    output logic                    read_o,
    output logic [ADDRESS_BITS-1:0] address_o,
    input  logic [6:0]              char_i,

    output logic [1:0] level_o,  // video_pkg::level_e
    output logic       hsync_n_o,
    output logic       vsync_n_o
);
  localparam bit HasKatakana = !TD830 && CHARSET >= video_pkg::Katakana;

  // Cells of the raster, whose position runs one ahead of the beam
  localparam logic [6:0] CellBeforeFirst = 7'd99;
  localparam logic [6:0] LastSeenCell = 7'd79;
  localparam logic [6:0] LastStretchedCell = 7'd63;

  // On the TD730's panel a row takes two bands, and the status line is two rows of 40.
  localparam logic [4:0] DotRowsInBand = 5'd9;
  localparam logic [2:0] PanelStatusBands = 3'd5;  // 20 to 23, by their upper bits
  localparam logic [11:0] PanelStatusWidth = 12'd40;

  // Settled for each line while the beam flies back
  typedef struct packed {
    logic [4:0] row;
    logic [3:0] glyph_row;
    logic       page;          // it lies in the page's part of the screen
    logic       text;          // and shows a row
    logic       status;
    logic       strip;         // of the lamps
    logic       cursor;
    logic       row_ends;      // it is the row's last line
    logic       wide;
    logic       marks_fields;  // a form in negative video
  } line_t;

  typedef struct packed {
    logic reverse, blink, blank;
    logic field;  // the TD830's reverse of a field in negative video
    logic underline, bright;
  } highlights_t;

  display_pkg::display_t display;
  line_t line_q;
  highlights_t highlights_q;
  logic [ADDRESS_BITS-1:0] row_address_q;
  logic [3:0] row_highlights_q;  // the first four, as the row before left them
  logic [2:0] dot;
  logic [6:0] column, lamp_char, glyph_dots;
  logic [4:0] band;
  logic [3:0] dot_row;
  logic shift, step, line_end, band_end, lamp_lit, katakana_q, stretched_q;
  logic large_bands, stretched, sample_display;

  assign large_bands = HasKatakana && katakana_q;
  assign stretched = HasKatakana && stretched_q;
  assign sample_display = step && line_end;

  raster #(.STANDARD(STANDARD), .STRETCHES(HasKatakana)) raster (
      .clk_i(dot_clk_i),
      .rst_i(dot_rst_i),
      .large_i(large_bands),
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
      .sample_i(sample_display),
      .async_i(display_i),
      .sync_o(display)
  );

  // The cell on its way
  logic [6:0] char_q;
  logic [9:0] next_dots_q, dots_q;  // the last two are seen only in a stretched cell
  logic [1:0] lit_level_q;
  logic seen_q, in_row_q, in_page_q, in_text_q, in_strip_q, on_cursor_q, cell_ends_q;
  logic code_q;  // a highlight code, which shows as a space
  logic opener_q, closer_q, inverted_q;

  // What is done at each of a cell's eight dots
  localparam logic [2:0] Read = 3'd0;
  localparam logic [2:0] Take = 3'd1;
  localparam logic [2:0] Classify = 3'd2;
  localparam logic [2:0] LookUp = 3'd3;
  localparam logic [2:0] Highlight = 3'd4;
  localparam logic [2:0] Widen = 3'd5;
  localparam logic [2:0] Show = 3'd6;
  localparam logic [2:0] Advance = 3'd7;

  logic outside_strip, next_lamp_char, look_up;

  assign read_o = step && dot == Read;
  assign next_lamp_char = step && dot == Take;
  assign look_up = step && dot == LookUp;
  assign outside_strip = !in_strip_q;

  lamp_strip #(.NAMES("LOCALRCV  XMT  FORMSENQ  ERRORCTRL LTAI ")) lamp_strip (
      .clk_i(dot_clk_i),
      .restart_i(outside_strip),
      .next_i(next_lamp_char),
      .lamps_i(display.lamps),
      .char_o(lamp_char),
      .lit_o(lamp_lit)
  );

  character_generator #(.CHARSET(CHARSET), .HAS_KATAKANA(HasKatakana)) character_generator (
      .clk_i(dot_clk_i),
      .read_i(look_up),
      .charset_i(display.charset),
      .large_i(stretched),
      .char_i(char_q),
      .row_i(line_q.glyph_row),
      .dots_o(glyph_dots)
  );

  function automatic logic [9:0] doubled(input logic [3:0] half);
    doubled = {{2{half[3]}}, {2{half[2]}}, {2{half[1]}}, {2{half[0]}}, 2'b00};
  endfunction

  always_ff @(posedge dot_clk_i) begin
    if (step && !seen_q) begin
      if (line_end) begin
        if (band == video_pkg::NO_BAND) begin
          row_address_q <= ADDRESS_BITS'(display.first_address);
          row_highlights_q <= '0;
        end else if (line_q.row_ends) begin
          row_address_q <= row_address_q + ADDRESS_BITS'(display.line_length);
          row_highlights_q <= TD830 ? {3'b000, highlights_q.field}
              : {highlights_q.reverse, highlights_q.blink, highlights_q.blank, 1'b0};
        end
      end else if (dot == Advance) begin
        line_q.row <= display.spaced || display.tall ? band >> 1 : band;
        line_q.glyph_row <= !display.tall || line_q.strip ? dot_row
            : 4'((5'(dot_row) + (band[0] ? DotRowsInBand : 5'd0)) >> 1);
        line_q.strip <= band == video_pkg::LAMP_BAND;
        line_q.status <= TD830 && display.status
            && (display.tall ? band[4:2] == PanelStatusBands : band == video_pkg::STATUS_BAND);
        line_q.page <= band < video_pkg::STATUS_BAND && !line_q.status;
        line_q.text <= line_q.page && line_q.row < display.rows && !(display.spaced && band[0]);
        line_q.cursor <= display.cursor_shown && display.cursor_row == line_q.row;
        line_q.row_ends <= line_q.text && band_end && (!display.tall || band[0]);
        line_q.wide <= TD830 && display.wide && band < video_pkg::STATUS_BAND;
        line_q.marks_fields <= display.negative && display.forms;
        katakana_q <= CHARSET == video_pkg::Katakana || display.charset == video_pkg::Katakana;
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
        Read: begin
          in_page_q <= seen_q && line_q.page;
          stretched_q <= seen_q && line_q.page && katakana_q;
          in_text_q <= seen_q && line_q.text && in_row_q;
          in_strip_q <= seen_q && line_q.strip;
          cell_ends_q <= !line_q.wide || column[0];
        end
        Take: begin
          on_cursor_q <= in_text_q && line_q.cursor
              && (line_q.wide ? column >> 1 : column) == display.cursor_column;
          if (in_text_q) char_q <= display.saturation ? ascii_pkg::code("$") : char_i;
          else char_q <= seen_q && line_q.status ? char_i : ascii_pkg::SP;
          if (seen_q && cell_ends_q) address_o <= address_o + 1'b1;
        end
        Classify: begin
          code_q <= in_text_q && (char_q == ascii_pkg::SO || char_q == ascii_pkg::SI
              || char_q == ascii_pkg::CAN || char_q == ascii_pkg::EM
              || (TD830 && char_q == ascii_pkg::SUB));
          opener_q <= in_text_q && (char_q == ascii_pkg::US || char_q == ascii_pkg::GS);
          closer_q <= in_text_q && (char_q == ascii_pkg::RS || (TD830 && char_q == ascii_pkg::FS));
          if (display.capitals && ascii_pkg::is_lower_case(char_q)) char_q[5] <= 1'b0;
          if (in_strip_q) char_q <= lamp_char;
        end
        LookUp:
        if (code_q) begin
          if (!char_q[4] && !char_q[0]) highlights_q.reverse <= 1'b1;  // SO
          else if (!char_q[4] && TD830) highlights_q.underline <= 1'b1;  // SI
          else if (!char_q[4]) highlights_q <= '0;
          else if (char_q[0]) highlights_q.blank <= 1'b1;  // EM
          else if (char_q[1]) highlights_q.bright <= 1'b1;  // SUB
          else highlights_q.blink <= 1'b1;  // CAN
        end else if (opener_q && line_q.marks_fields) begin
          if (TD830) highlights_q.field <= 1'b1;
          else highlights_q.reverse <= 1'b1;
        end
        Highlight: begin
          inverted_q <= in_strip_q ? lamp_lit : (in_page_q && display.negative) ^ on_cursor_q
              ^ (in_text_q && (highlights_q.reverse || highlights_q.field));
          next_dots_q <= {1'b0, glyph_dots, 2'b00};
          if (in_text_q) begin
            if (code_q || (highlights_q.blink && display.blink_dark)) next_dots_q <= '0;
            else if (highlights_q.blank) next_dots_q <= '1;
            else if (highlights_q.underline && line_q.glyph_row[3]) next_dots_q <= '1;
          end
        end
        Widen:
        if (line_q.wide) next_dots_q <= doubled(column[0] ? next_dots_q[5:2] : next_dots_q[9:6]);
        Show: begin
          dots_q <= next_dots_q ^ {10{inverted_q}};
          lit_level_q <= in_strip_q && !lamp_lit ? video_pkg::DIM
              : TD830 && in_text_q && highlights_q.bright ? video_pkg::BRIGHT : video_pkg::NORMAL;
          if (closer_q && cell_ends_q) begin
            highlights_q.field <= 1'b0;
            if (TD830 ? char_q[1] : line_q.marks_fields) highlights_q <= '0;
          end
        end
        default: begin  // Advance
          seen_q <= column == CellBeforeFirst
              || (seen_q && column != (stretched ? LastStretchedCell : LastSeenCell));
          if (cell_ends_q && (line_q.wide ? column >> 1 : column) == display.last_column) begin
            in_row_q <= 1'b0;
          end
          if (column == CellBeforeFirst) begin
            highlights_q <= {row_highlights_q, 2'b00};
            in_row_q <= 1'b1;
            address_o <= !line_q.status ? row_address_q
                : ADDRESS_BITS'(video_pkg::StatusAddress + (band[1] ? PanelStatusWidth : 12'd0));
          end
        end
      endcase
    end
    if (dot_rst_i) begin
      level_o <= video_pkg::BLACK;
      dots_q <= '0;
      next_dots_q <= '0;
      seen_q <= 1'b0;
      in_page_q <= 1'b0;
      stretched_q <= 1'b0;
    end
  end
endmodule
