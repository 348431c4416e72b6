// Lays the stream out on the screen as the beam goes, with no picture memory: all the logic on the
// dot clock. Every item takes at least one cell, so one word a cell is enough. Each scan line
// starts again from its row's first item, and each cell takes one small step a dot.
module stream_refresh (
    input logic dot_clk_i,
    input logic dot_rst_i,

    input stream_pkg::display_t display_i,  // from the core clock

    // Memory
    output logic       read_o,
    output logic [9:0] address_o,
    input  logic [6:0] word_i,

    output logic [1:0] level_o,  // video_pkg::level_e
    output logic       hsync_n_o,
    output logic       vsync_n_o
);
  localparam logic [6:0] LastSeenColumn = 7'd79, LastBeamColumn = 7'd99;
  localparam logic [3:0] LinesAboveGlyph = 4'd3;
  localparam logic [1:0] LastRowOfVerticalTab = 2'd3;
  localparam logic [6:0] BracketBar = 7'b1111111, BracketEnds = 7'b1000001;  // the cursor

  // What is done for a cell at each dot of the cell before it
  localparam logic [2:0] Fetch = 3'd0;       // reads the memory
  localparam logic [2:0] Latch = 3'd1;       // takes the word
  localparam logic [2:0] Classify = 3'd2;    // tells characters and layout codes apart
  localparam logic [2:0] Substitute = 3'd3;  // chooses the glyph, and how far to advance
  localparam logic [2:0] LookUp = 3'd4;      // reads the font, and advances
  localparam logic [2:0] AddCursor = 3'd5;
  localparam logic [2:0] Load = 3'd6;        // into the shift register
  localparam logic [2:0] NextCell = 3'd7;

  logic [6:0] column;
  logic [4:0] band;
  logic [3:0] dot_row;
  logic [2:0] dot;
  logic step, unused_shift, line_end, band_end;

  raster #(.STRETCHES(1'b0)) raster (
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

  stream_pkg::display_t display;

  synchronizer #(.WIDTH($bits(display))) display_synchronizer (
      .clk_i(dot_clk_i),
      .sample_i(line_end),
      .async_i(display_i),
      .sync_o(display)
  );

  // Settled for each line while the beam flies back
  logic [9:0] row_address_q;  // of the row's first item
  logic [6:0] brackets_q;     // the cursor's dots in this line
  logic [3:0] glyph_row_q;
  logic [1:0] tab_rows_q;     // that a vertical tab has already taken
  logic odd_line_q;           // the second of a dot row's two
  logic page_line_q, strip_line_q, row_ends_q;

  // Where the cell on its way is
  logic seen_q;     // not in the horizontal blanking
  logic in_row_q;   // in the page, and not past the row's last position
  logic in_strip_q;
  logic last_cell_q, before_tab_stop_q, on_cursor_q;

  // What it holds
  logic [6:0] char_q;
  logic [1:0] advance_q;  // in words: a layout code is passed only in its last cell
  logic character_q, tab_q, new_line_q, return_q, vertical_tab_q;
  logic own_symbol_q;       // the B9351 has a glyph for it that is not ASCII's
  logic in_vertical_tab_q;  // the row ended in one

  // How it looks
  logic [7:0] next_dots_q, dots_q;
  logic [1:0] lit_level_q;
  logic lamp_lit_q;

  logic next_letter, read_font;

  assign read_o = dot == Fetch;
  assign next_letter = dot == Latch;
  assign read_font = dot == LookUp;

  // A strip for each model. The # stands for the monitor's number.
  logic [13:0] lamp_chars;
  logic [1:0] lamps_lit;

  for (genvar sanders = 0; sanders < 2; sanders++) begin : g_model
    lamp_strip #(
        .NAMES(sanders == 0 ? "KEYBDRECV SEND FORMSERRORLINE POWERMON #"
                            : "KEYBDRECV SEND TYPE ERRORLINE CONV      ")
    ) lamp_strip (
        .clk_i(dot_clk_i),
        .restart_i(!in_strip_q),
        .next_i(next_letter),
        .lamps_i(8'(display.lamps)),
        .char_o(lamp_chars[7*sanders+:7]),
        .lit_o(lamps_lit[sanders])
    );
  end

  // The last three rows of every glyph are empty, and serve for the lines above and below it.
  logic [6:0] glyph_dots;

  stroke_rom font (
      .clk_i(dot_clk_i),
      .read_i(read_font),
      .address_i({char_q, glyph_row_q}),
      .data_o(glyph_dots)
  );

  always_ff @(posedge dot_clk_i) begin
    if (line_end) begin
      odd_line_q <= !odd_line_q && !band_end && band != video_pkg::NO_BAND;
      if (band == video_pkg::NO_BAND) begin
        row_address_q <= display.base;
        tab_rows_q    <= '0;
      end else if (row_ends_q) begin
        row_address_q <= address_o;
        tab_rows_q    <= in_vertical_tab_q ? tab_rows_q + 1'b1 : '0;
      end
    end else if (!seen_q && dot == NextCell) begin
      page_line_q  <= stream_pkg::is_on_screen(band);
      strip_line_q <= band == video_pkg::LAMP_BAND;
      row_ends_q   <= band_end;
      glyph_row_q  <= {dot_row[2:0], odd_line_q} - LinesAboveGlyph;
      // The brackets take dot rows 0 and 8, with their bars outermost.
      if (band != display.cursor.row || dot_row[2:0] != '0) brackets_q <= '0;
      else brackets_q <= odd_line_q == dot_row[3] ? BracketBar : BracketEnds;
    end
  end

  always_ff @(posedge dot_clk_i) begin
    if (step) begin
      level_o <= dots_q[7] ? lit_level_q : video_pkg::BLACK;
      dots_q  <= dots_q << 1;

      case (dot)
        Fetch: begin
          in_strip_q  <= seen_q && strip_line_q;
          last_cell_q <= column == stream_pkg::last_column(display.sanders);
          on_cursor_q <= seen_q && column == display.cursor.column;
          // The Sanders's last tab runs on into its 65th position.
          before_tab_stop_q <= column[2:0] == '1 && !(display.sanders && column[5:3] == '1);
        end
        Latch: char_q <= in_row_q ? word_i : ascii_pkg::NUL;
        Classify: begin
          character_q    <= stream_pkg::is_character(char_q);
          tab_q          <= char_q == ascii_pkg::HT;
          new_line_q     <= char_q == ascii_pkg::LF;
          return_q       <= char_q == ascii_pkg::CR;
          vertical_tab_q <= char_q == ascii_pkg::VT;
          case (8'(char_q))
            "!", "'", "\\", "^", "_": own_symbol_q <= !display.sanders;
            default: own_symbol_q <= 1'b0;
          endcase
          lamp_lit_q <= in_strip_q && lamps_lit[display.sanders];
          if (in_strip_q) char_q <= lamp_chars[7*display.sanders+:7];
        end
        Substitute: begin
          advance_q[1] <= last_cell_q && new_line_q;
          advance_q[0] <= character_q || (tab_q && before_tab_stop_q) || (last_cell_q
              && (tab_q || return_q || (vertical_tab_q && tab_rows_q == LastRowOfVerticalTab)));
          if (last_cell_q) in_vertical_tab_q <= vertical_tab_q;
          if (in_strip_q && char_q == ascii_pkg::code("#")) begin
            char_q <= ascii_pkg::code("1") + 7'(display.monitor);
          end
          if (own_symbol_q) char_q[6:4] <= '0;  // the font has those among the control codes
          if (display.sanders && last_cell_q && !in_strip_q) char_q <= ascii_pkg::NUL;
        end
        LookUp: address_o <= address_o + 10'(advance_q);
        AddCursor: next_dots_q <= {glyph_dots | (on_cursor_q ? brackets_q : 7'd0), 1'b0};
        Load: begin
          dots_q      <= next_dots_q ^ {8{lamp_lit_q}};
          lit_level_q <= in_strip_q && !lamp_lit_q ? video_pkg::DIM : video_pkg::NORMAL;
        end
        default: begin  // NextCell
          seen_q <= column == LastBeamColumn || (seen_q && column != LastSeenColumn);
          if (last_cell_q) in_row_q <= 1'b0;
          if (column == LastBeamColumn) begin
            in_row_q  <= page_line_q;
            address_o <= row_address_q;
          end
        end
      endcase
    end

    if (dot_rst_i) begin
      level_o     <= video_pkg::BLACK;
      dots_q      <= '0;
      next_dots_q <= '0;
      seen_q      <= 1'b0;
      in_row_q    <= 1'b0;
    end
  end
endmodule
