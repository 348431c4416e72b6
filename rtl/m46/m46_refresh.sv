// Draws the page, the data panel and the lamps: all the logic on the dot clock. Each cell is
// fetched and looked up during the eight dots before it is shown, one small step a dot. Those
// steps rest in the blanking.
module m46_refresh #(
    parameter logic [1:0] STANDARD = 2'd0  // video_pkg::standard_e
) (
    input logic dot_clk_i,
    input logic dot_rst_i,

    input m46_pkg::display_t display_i,  // from the core clock

    // Page memory
    output logic        read_o,
    output logic [10:0] address_o,
    input  logic [6:0]  code_i,

    output logic [1:0] level_o,  // video_pkg::level_e
    output logic       hsync_n_o,
    output logic       vsync_n_o
);
  localparam logic [2:0] BottomGlyphRow = 3'd6;
  localparam logic [2:0] EmptyGlyphRow = 3'd7;  // serves for the rows above and below a glyph
  localparam logic [4:0] RightEdge = 5'b00001;

  // What is done for a cell at each dot of the cell before it
  localparam logic [2:0] Fetch = 3'd0;       // reads the memory
  localparam logic [2:0] Latch = 3'd1;       // takes the code
  localparam logic [2:0] Substitute = 3'd2;  // a lamp's letter; and follows SBS and EBS
  localparam logic [2:0] LookUp = 3'd3;      // reads the font
  localparam logic [2:0] Shape = 3'd4;       // takes its dots, or draws a symbol that it lacks
  localparam logic [2:0] Load = 3'd6;        // into the shift register

  logic [6:0] column;
  logic [4:0] band;
  logic [3:0] dot_row;
  logic [3:0] phase;
  logic [2:0] dot;
  logic step, unused_second_line, band_end, line_end, sample, settle, line_start;

  assign dot = phase[2:0];

  raster #(.STANDARD(STANDARD), .STRETCHES(1'b0)) raster (
      .clk_i(dot_clk_i),
      .rst_i(dot_rst_i),
      .large_i(1'b0),
      .step_o(step),
      .phase_o(phase),
      .column_o(column),
      .band_o(band),
      .dot_row_o(dot_row),
      .second_line_o(unused_second_line),
      .band_end_o(band_end),
      .line_end_o(line_end),
      .sample_o(sample),
      .settle_o(settle),
      .line_start_o(line_start),
      .hsync_n_o,
      .vsync_n_o
  );

  m46_pkg::display_t display;

  synchronizer #(.WIDTH($bits(display))) display_synchronizer (
      .clk_i(dot_clk_i),
      .sample_i(sample),
      .async_i(display_i),
      .sync_o(display)
  );

  // Settled for each line while the beam flies back
  logic [10:0] row_address_q;
  logic [2:0] glyph_row_q;
  logic page_line_q, panel_line_q, lamp_line_q, cursor_line_q;
  logic row_blinking_q;  // the row starts after an SBS that no EBS has ended

  // The cell on its way
  logic on_cursor_q, blinking_q;
  logic [7:0] dots_q;
  logic [6:0] char_q;
  logic [4:0] next_dots_q;
  logic corner_q;  // ETX: the right and bottom edges
  logic matrix_q;  // SUB: every dot
  logic blank_q, inverted_q;
  logic [1:0] lit_level_q;

  logic [7:0] mode_lamps;
  logic [6:0] lamp_char, panel_char;
  logic [4:0] glyph_dots;
  logic lamp_lit, panel_lit, next_letter, read_font;

  assign read_o = step && phase == 4'(Fetch);
  assign next_letter = step && phase == 4'(Latch);
  assign read_font = step && phase == 4'(LookUp);
  assign mode_lamps =
      8'({display.lamps.ctrl, display.lamps.lock, display.lamps.remote, display.lamps.in_local});

  lamp_strip #(.LETTERS(6), .NAMES({"LOCAL REMOTELOCK  CTRL  ", {24{" "}}})) lamp_strip (
      .clk_i(dot_clk_i),
      .next_i(next_letter),
      .shown_i(lamp_line_q),
      .lamps_i(mode_lamps),
      .char_o(lamp_char),
      .lit_o(lamp_lit)
  );

  lamp_strip #(.LAMPS(16), .LETTERS(1), .NAMES("0123456789ABCDEF")) data_panel (
      .clk_i(dot_clk_i),
      .next_i(next_letter),
      .shown_i(panel_line_q),
      .lamps_i(display.lamps.panel),
      .char_o(panel_char),
      .lit_o(panel_lit)
  );

  font_rom font (
      .clk_i(dot_clk_i),
      .read_i(read_font),
      .address_i({char_q, glyph_row_q}),
      .data_o(glyph_dots)
  );

  always_ff @(posedge dot_clk_i) begin
    if (settle) begin
      glyph_row_q  <= dot_row[2:0] - 1'b1;
      page_line_q  <= band < video_pkg::STATUS_BAND;
      panel_line_q <= band == video_pkg::STATUS_BAND;
      lamp_line_q  <= band == video_pkg::LAMP_BAND;
      // The underline is dot row 8.
      cursor_line_q <= !display.blink_dark && display.cursor_row == 7'(band)
          && (display.block_cursor || dot_row[3]);
    end
  end

  always_ff @(posedge dot_clk_i) begin
    if (step) begin
      level_o <= lit_level_q & {2{dots_q[7]}};
      dots_q  <= dots_q << 1;
    end

    if (step && phase < video_pkg::FirstBlankPhase) begin
      case (dot)
        Latch: begin
          on_cursor_q <= cursor_line_q && column == display.cursor_column;
          char_q <= page_line_q ? code_i : ascii_pkg::SP;
          address_o <= address_o + 1'b1;
        end
        Substitute: begin
          if (lamp_line_q) char_q <= lamp_char;
          if (panel_line_q) char_q <= panel_char;
          if (char_q == m46_pkg::SBS) blinking_q <= 1'b1;
          if (char_q == m46_pkg::EBS) blinking_q <= 1'b0;
        end
        LookUp: begin
          blank_q <= m46_pkg::is_mark(char_q) || glyph_row_q == EmptyGlyphRow
              || (page_line_q && blinking_q && display.blink_dark);
          corner_q <= char_q == ascii_pkg::ETX;
          matrix_q <= char_q == ascii_pkg::SUB;
        end
        Shape: begin
          inverted_q <= page_line_q ? display.negative ^ on_cursor_q
              : (lamp_line_q && lamp_lit) || (panel_line_q && panel_lit);
          if (blank_q) next_dots_q <= '0;
          else if (matrix_q || (corner_q && glyph_row_q == BottomGlyphRow)) next_dots_q <= '1;
          else next_dots_q <= corner_q ? RightEdge : glyph_dots;
        end
        Load: begin
          dots_q <= {1'b0, next_dots_q, 2'b00} ^ {8{inverted_q}};
          lit_level_q <= page_line_q || inverted_q ? video_pkg::NORMAL : video_pkg::DIM;
        end
        default: ;
      endcase
    end else if (step && phase == video_pkg::LastBlankPhase) begin
      if (line_start) begin
        address_o  <= row_address_q;
        blinking_q <= row_blinking_q;
      end else if (line_end) begin
        if (band_end) begin
          row_address_q  <= m46_pkg::address_below(row_address_q);
          row_blinking_q <= blinking_q;
        end
        if (!page_line_q) begin
          row_address_q  <= '0;
          row_blinking_q <= 1'b0;
        end
      end
    end

    if (dot_rst_i) begin
      level_o <= video_pkg::BLACK;
      dots_q  <= '0;
    end
  end
endmodule
